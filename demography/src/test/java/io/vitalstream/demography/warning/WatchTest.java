package io.vitalstream.demography.warning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Nationality;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two towns that each have 20 deaths a day, half of them notified at once and half 7 days later. */
class WatchTest {
    /** A Monday. */
    private static final LocalDate TODAY = LocalDate.of(2023, 6, 12);

    private static final AreaCode TOWN = new AreaCode("01201");
    private static final AreaCode OTHER = new AreaCode("02201");

    private final Map<AreaCode, Map<YearMonth, DayCounts.Builder>> months = new HashMap<>();
    private ReferenceData reference = listing(TOWN, OTHER);

    private static ReferenceData listing(AreaCode... codes) {
        return ReferenceData.INITIAL.with(new ReferenceLoad.Areas(Stream.of(codes)
                .map(code -> new Area(
                        code, code.text(), new Named(code.text().substring(0, 2), "p"), Map.of(), null, null, true))
                .toList()));
    }

    private void add(AreaCode area, LocalDate day, int delay, int deaths) {
        months.computeIfAbsent(area, unused -> new HashMap<>())
                .computeIfAbsent(YearMonth.from(day), DayCounts.Builder::new)
                .add(
                        new Event(
                                area,
                                day,
                                day.plusDays(delay),
                                new Detail.Death(Sex.MALE, 90, null, null, null),
                                Nationality.JAPANESE,
                                false),
                        deaths);
    }

    private void usual(AreaCode area, LocalDate from, LocalDate until) {
        from.datesUntil(until).forEach(day -> List.of(0, 7).forEach(delay -> add(area, day, delay, 10)));
    }

    private void usualYears(int years) {
        List.of(TOWN, OTHER).forEach(area -> usual(area, TODAY.minusYears(years), TODAY.plusDays(1)));
    }

    private Watch.Findings look() {
        Map<AreaCode, List<DayCounts>> byCode = new HashMap<>();
        months.forEach((area, builders) -> byCode.put(
                area,
                builders.values().stream()
                        .flatMap(builder -> builder.build().stream())
                        .toList()));
        return new Watch().look(byCode, reference, TODAY);
    }

    private Series deaths(String area) {
        return look().series().stream()
                .filter(series -> series.place().code().equals(area) && series.what() == Tracked.DEATHS)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"2023-02-13, 2023-W07", "2021-01-03, 2020-W53", "2019-12-30, 2020-W01", "1969-12-28, 1969-W52"})
    void weeksAreIsos(LocalDate day, String label) {
        assertThat(Weeks.label(Weeks.of(day))).isEqualTo(label);
        assertThat(Weeks.parse(label)).isEqualTo(Weeks.of(day));
        assertThatThrownBy(() -> Weeks.parse("2023-W53")).isInstanceOf(InvalidField.class);
    }

    @Test
    void latestWeekIsHalfNotifiedAndItsNowcastIsWhole() {
        usualYears(1);

        Reading week = deaths("01").week(Weeks.of(TODAY) - 1);

        // Monday's late half came today, after the last whole day of notifications.
        assertThat(week.reported()).isEqualTo(80);
        Nowcast nowcast = week.nowcast().orElseThrow();
        assertThat(nowcast.completeness()).isCloseTo(0.5, within(1e-9));
        assertThat(nowcast.value()).isCloseTo(140, within(1e-6));
        // 70 are missing, with a variance of 141.
        assertThat(List.of(nowcast.lower(), nowcast.upper())).containsExactly(119, 165);
        assertThat(week.notes()).containsExactly(Reading.Note.SHORT_HISTORY);
    }

    @Test
    void rollingPeriodLacksWhatItsLastDaysLack() {
        usualYears(1);

        Reading year = deaths("00").months(YearMonth.of(2022, 7), YearMonth.of(2023, 6));

        // Two towns' late halves of the six days before today.
        assertThat(year.nowcast().orElseThrow().value() - year.reported()).isCloseTo(120, within(1e-6));
    }

    @Test
    void fewWeeksOfDataGiveNoNowcast() {
        usual(TOWN, TODAY.minusDays(60), TODAY);

        assertThat(deaths("01").week(Weeks.of(TODAY) - 1).notes()).contains(Reading.Note.DELAYS_UNKNOWN);
    }

    @Test
    void pastSurgeIsRaisedAndGoesWithItsDeaths() {
        usualYears(4);
        assertThat(look().alerts()).isEmpty();

        // The nation expects 280, and a Poisson count of that mean passes 324 in 0.5% of weeks.
        add(TOWN, LocalDate.of(2023, 2, 15), 1, 50);
        assertThat(look().alerts())
                .extracting(alert -> alert.place().code() + " " + alert.measure() + " "
                        + alert.week().orElseThrow() + " " + alert.observed())
                .containsExactly(
                        "00 deaths 2023-W07 330.0", "01 deaths 2023-W07 190.0", "01 deaths_85_plus 2023-W07 190.0");

        add(TOWN, LocalDate.of(2023, 2, 15), 1, -50);
        assertThat(look().alerts()).isEmpty();
    }

    @Test
    void shortHistoryRaisesNothingEvenWithAStrayOldRecord() {
        usualYears(2);
        add(TOWN, LocalDate.of(2010, 1, 1), 0, 1);
        add(TOWN, LocalDate.of(2023, 2, 15), 1, 500);

        assertThat(look().alerts()).isEmpty();
    }

    @Test
    void fourDeathsWhereNoneIsExpectedRaiseNothing() {
        usualYears(4);
        LocalDate day = LocalDate.of(2023, 2, 15);
        DayCounts.Builder february = months.get(TOWN).get(YearMonth.from(day));

        february.add(15, Tracked.DEATHS_0_14, 0, 4);
        assertThat(look().alerts()).isEmpty();

        february.add(15, Tracked.DEATHS_0_14, 0, 1);
        assertThat(look().alerts()).extracting(Alert::measure).containsOnly("deaths_0_14");
    }

    @Test
    void silenceIsRaisedOnceAtItsWidestLevel() {
        AreaCode third = new AreaCode("01202");
        reference = listing(TOWN, third, OTHER);
        usual(TOWN, TODAY.minusYears(1), TODAY.plusDays(1));
        usual(third, TODAY.minusYears(1), TODAY.minusDays(17));
        usual(OTHER, TODAY.minusYears(1), TODAY.minusDays(17));

        assertThat(look().alerts())
                .allMatch(alert ->
                        alert.type() == Alert.Type.SILENT && alert.first().equals(TODAY.minusDays(10)))
                .extracting(alert -> alert.place().code())
                .containsExactlyInAnyOrder("01202", "02");
    }

    @Test
    void newYearsClosingIsNoSilence() {
        usual(TOWN, TODAY.minusYears(1), LocalDate.of(2022, 12, 22));
        usual(TOWN, LocalDate.of(2023, 1, 4), TODAY.plusDays(1));

        assertThat(look().alerts()).isEmpty();
    }

    @Test
    void mergerIsNeitherASurgeNorASilence() {
        AreaCode absorbed = new AreaCode("01301");
        LocalDate merger = TODAY.minusMonths(3);
        reference = reference.with(new ReferenceLoad.AreaChanges(List.of(new AreaChange(merger, absorbed, TOWN))));
        usualYears(4);
        usual(absorbed, TODAY.minusYears(4), merger);
        usual(TOWN, merger, TODAY.plusDays(1));

        assertThat(look().alerts()).isEmpty();
        assertThat(deaths("01").week(Weeks.of(merger) - 9).reported()).isEqualTo(280);
    }

    @Test
    void nationHasUnknownResidenceAndNotThoseAbroad() {
        LocalDate day = TODAY.minusWeeks(30);
        add(TOWN, day, 0, 300);
        add(AreaCode.UNKNOWN, day, 0, 2);
        add(AreaCode.ABROAD, day, 0, 7);

        assertThat(deaths("00").week(Weeks.of(day)).reported()).isEqualTo(302);
        assertThat(deaths("01").week(Weeks.of(day)).reported()).isEqualTo(300);
    }
}
