package io.vitalstream.files.read;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.period.JapanTime;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Dates as Japanese offices write them. One that could be read two ways is refused. */
public final class Dates {
    /** Both eras own the day on which Meiji and Taishō ended, since papers of that day have either. */
    private record Era(String name, String letter, LocalDate first, LocalDate last) {}

    private static final List<Era> ERAS = List.of(
            new Era("明治", "m", LocalDate.of(1873, 1, 1), LocalDate.of(1912, 7, 30)),
            new Era("大正", "t", LocalDate.of(1912, 7, 30), LocalDate.of(1926, 12, 25)),
            new Era("昭和", "s", LocalDate.of(1926, 12, 25), LocalDate.of(1989, 1, 7)),
            new Era("平成", "h", LocalDate.of(1989, 1, 8), LocalDate.of(2019, 4, 30)),
            new Era("令和", "r", LocalDate.of(2019, 5, 1), LocalDate.of(2199, 12, 31)));

    /** Meiji began in 1868, but its first five years were of the lunar calendar. */
    private static final int MEIJI_FIRST_YEAR = 1868;

    private static final String MONTH_AND_DAY = " ?[-/.年] ?([0-9]{1,2}) ?[-/.月] ?([0-9]{1,2}) ?日?";
    private static final Pattern WESTERN = Pattern.compile("(?:西暦)?([0-9]{4})" + MONTH_AND_DAY);
    private static final Pattern PACKED = Pattern.compile("([0-9]{4})([0-9]{2})([0-9]{2})");
    private static final Pattern JAPANESE =
            Pattern.compile("(明治?|大正?|昭和?|平成?|令和?|[mtshr])[ .]?(元|[0-9]{1,2})" + MONTH_AND_DAY);
    private static final Pattern DAY_FIRST = Pattern.compile("([0-9]{1,2})[- ]([a-z]{3,9})\\.?[- ,]+([0-9]{4})");
    private static final Pattern MONTH_FIRST = Pattern.compile("([a-z]{3,9})\\.? ([0-9]{1,2}),? ([0-9]{4})");
    private static final Pattern AMBIGUOUS =
            Pattern.compile("[0-9]{1,2} ?[-/.年] ?(?:[0-9]{1,2}|[a-z]{3,9}) ?[-/.月] ?[0-9]{1,4}日?|[0-9]{6}");
    private static final Pattern ZONED =
            Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}[t ][0-9:.]+(?:z|[-+][0-9]{2}:[0-9]{2})");
    private static final Pattern WEEKDAY_AND_TIME = Pattern.compile(
            "(?: ?\\([月火水木金土日]\\))?(?:[ t][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\\.[0-9]+)?)?(?: ?[ap]m)?| ?(?:午前|午後)?[0-9]{1,2}時(?:[0-9]{1,2}分)?頃?)?$");
    private static final Pattern NUMERALS = Pattern.compile("[〇一二三四五六七八九十]+");

    private Dates() {}

    /** Throws {@link DateTimeException}, whose message goes on from the quoted text. */
    public static LocalDate parse(String written) {
        if (written.length() == 10 && written.charAt(4) == '-' && written.charAt(7) == '-') {
            int year = number(written, 0, 4);
            int month = number(written, 5, 7);
            int day = number(written, 8, 10);
            if (year >= 0 && month >= 0 && day >= 0) {
                return day(year, month, day);
            }
        }
        String text = Words.word(written);
        if (ZONED.matcher(text).matches()) {
            return inJapan(text);
        }
        text = NUMERALS.matcher(WEEKDAY_AND_TIME.matcher(text).replaceFirst(""))
                .replaceAll(numeral -> digits(numeral.group()));
        Matcher date = WESTERN.matcher(text);
        if (date.matches() || date.usePattern(PACKED).matches()) {
            return day(number(date, 1), number(date, 2), number(date, 3));
        }
        if (date.usePattern(JAPANESE).matches()) {
            return inEra(date);
        }
        if (date.usePattern(DAY_FIRST).matches()) {
            return day(number(date, 3), month(date.group(2)), number(date, 1));
        }
        if (date.usePattern(MONTH_FIRST).matches()) {
            return day(number(date, 3), month(date.group(1)), number(date, 2));
        }
        if (date.usePattern(AMBIGUOUS).matches()) {
            throw new DateTimeException(
                    "is ambiguous: put the year first, with four digits or its era, as in 2020/1/5 or R2.1.5");
        }
        throw new DateTimeException(
                text.matches("[0-9]{5}(\\.[0-9]+)?")
                        ? "may be a spreadsheet's day number: format the column as dates, and save again"
                        : "is not a date such as 2020-01-05, 2020/1/5, 20200105 or 令和2年1月5日");
    }

    private static LocalDate inEra(Matcher date) {
        String name = date.group(1);
        Era era = ERAS.stream()
                .filter(known -> known.name().startsWith(name) || known.letter().equals(name))
                .findFirst()
                .orElseThrow();
        int firstYear =
                era.letter().equals("m") ? MEIJI_FIRST_YEAR : era.first().getYear();
        LocalDate day = day(
                firstYear + (date.group(2).equals("元") ? 0 : number(date, 2) - 1), number(date, 3), number(date, 4));
        if (day.isBefore(era.first()) || day.isAfter(era.last())) {
            throw new DateTimeException("would be " + day + ", but " + era.name()
                    + (day.isBefore(era.first()) ? " is read from " + era.first() : " ended on " + era.last()));
        }
        return day;
    }

    private static LocalDate inJapan(String text) {
        try {
            return JapanTime.dateOf(
                    OffsetDateTime.parse(text.toUpperCase(Locale.ROOT).replace(' ', 'T'))
                            .toInstant());
        } catch (DateTimeParseException e) {
            throw new DateTimeException("is not a day and time of the calendar", e);
        }
    }

    private static LocalDate day(int year, int month, int day) {
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw new DateTimeException("is not a day of the calendar", e);
        }
    }

    /** 0, which is no month, for a name that is not one. */
    private static int month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> Labels.of(month).startsWith(name))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    /** 二十三 and 二三 are both 23. */
    private static String digits(String numeral) {
        String places = numeral.replaceFirst("^十", "一十").replaceFirst("十$", "〇").replaceFirst("(?<=^.)十", "");
        return places.chars()
                .mapToObj(c -> c == '十' ? "?" : Integer.toString("〇一二三四五六七八九".indexOf(c)))
                .collect(Collectors.joining());
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    /** -1 unless that part of the text is all ASCII digits. */
    private static int number(String text, int from, int to) {
        int number = 0;
        for (int i = from; i < to; i++) {
            char digit = text.charAt(i);
            if (digit < '0' || digit > '9') {
                return -1;
            }
            number = 10 * number + (digit - '0');
        }
        return number;
    }
}
