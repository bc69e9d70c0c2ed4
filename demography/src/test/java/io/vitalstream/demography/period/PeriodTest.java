package io.vitalstream.demography.period;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.InvalidField;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodTest {

    @ParameterizedTest
    @CsvSource({
        "2018-2022, 2026-12-20, 2018-01, 2022-12, 60, 2020-10-01",
        "2020, 2026-12-20, 2020-01, 2020-12, 12, 2020-10-01",
        "2019-2020, 2026-12-20, 2019-01, 2020-12, 24, 2020-04-01",
        "rolling-5y, 2023-06-30, 2018-07, 2023-06, 60, 2021-04-01",
        "rolling-3y, 2023-06-15, 2020-07, 2023-06, 35.5, 2022-04-01",
        "2023, 2023-02-07, 2023-01, 2023-12, 1.25, 2023-10-01",
        "2024, 2023-12-31, 2024-01, 2024-12, 0, 2024-10-01"
    })
    void windowHasItsMonthsExposureAndPopulationDate(
            String id, LocalDate today, YearMonth first, YearMonth last, double months, LocalDate populationDate) {
        Window window = Period.of(id).windowIn(YearMonth.from(today));
        assertThat(window.first()).isEqualTo(first);
        assertThat(window.last()).isEqualTo(last);
        assertThat(window.years(today)).isCloseTo(months / 12, within(1e-12));
        assertThat(window.populationDate()).isEqualTo(populationDate);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "20",
                "2022-2018",
                "2020-2020",
                "rolling-4y",
                "1800",
                "1950-2020",
                ".medical-area",
                "2020.medical-area.medical-area",
                "２０２０",
                "2020/x"
            })
    void otherIdsAreRefused(String id) {
        assertThatThrownBy(() -> Period.of(id)).isInstanceOf(InvalidField.class);
    }

    @Test
    void officialBasisEndsOnFourteenJanuaryAfterTheEventsOwnYear() {
        LocalDate event = LocalDate.of(2019, 12, 31);
        assertThat(Basis.OFFICIAL.counts(event, LocalDate.of(2020, 1, 14))).isTrue();
        assertThat(Basis.OFFICIAL.counts(event, LocalDate.of(2020, 1, 15))).isFalse();
        assertThat(Basis.LIVE.counts(event, LocalDate.of(2025, 1, 15))).isTrue();
    }

    @Test
    void theDayTurnsAtMidnightInTokyo() {
        assertThat(JapanTime.dateOf(Instant.parse("2023-06-30T14:59:59Z"))).isEqualTo("2023-06-30");
        assertThat(JapanTime.dateOf(Instant.parse("2023-06-30T15:00:00Z"))).isEqualTo("2023-07-01");
    }
}
