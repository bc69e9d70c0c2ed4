package io.vitalstream.files.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.chrono.JapaneseDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020/1/5                  | 2020-01-05
            2020.01.05                | 2020-01-05
            20200105                  | 2020-01-05
            2020年1月5日              | 2020-01-05
            ２０２０／１／５          | 2020-01-05
            2020年1月5日（日）        | 2020-01-05
            2020-01-05 0:00:00        | 2020-01-05
            令和2年1月5日 午後3時20分 | 2020-01-05
            2020-01-04T15:00:00Z      | 2020-01-05
            5-Jan-2020                | 2020-01-05
            January 5, 2020           | 2020-01-05
            R2.1.5                    | 2020-01-05
            r02/01/05                 | 2020-01-05
            令2.1.5                   | 2020-01-05
            令和二年十二月二十日      | 2020-12-20
            令和元年5月1日            | 2019-05-01
            平成31年4月30日           | 2019-04-30
            昭和64年1月7日            | 1989-01-07
            大正15年12月25日          | 1926-12-25
            明治36年1月2日            | 1903-01-02
            """)
    void dateIsRead(String text, LocalDate date) {
        assertThat(Dates.parse(text)).isEqualTo(date);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            令和2年2月30日   | not a day of the calendar
            20210229         | not a day of the calendar
            平成31年5月1日   | 平成 ended on 2019-04-30
            令和元年4月30日  | 令和 is read from 2019-05-01
            R0.6.1           | 令和 is read from
            1/5/20           | ambiguous
            20/1/5           | ambiguous
            13/1/2020        | ambiguous
            2年1月5日        | ambiguous
            200105           | ambiguous
            43835            | day number
            2020年1月        | not a date
            """)
    void dateIsRefused(String text, String reason) {
        assertThatThrownBy(() -> Dates.parse(text))
                .isInstanceOf(DateTimeException.class)
                .hasMessageContaining(reason);
    }

    @Property(seed = "14", tries = 500)
    void everyDayReadsBackFromTheJdksJapaneseCalendar(@ForAll @IntRange(min = 0, max = 56_000) int days) {
        LocalDate day = LocalDate.of(1873, 1, 1).plusDays(days);
        assertThat(Dates.parse(day.toString())).isEqualTo(day);
        for (String pattern : List.of("Gy年M月d日", "GGGGGy.M.d")) {
            assertThat(Dates.parse(
                            DateTimeFormatter.ofPattern(pattern, Locale.JAPAN).format(JapaneseDate.from(day))))
                    .isEqualTo(day);
        }
    }
}
