package io.vitalstream.files.read;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.geography.AreaCode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row's fields, read strictly. Each method throws {@link InvalidField} with the field's name. */
public final class Row {
    private static final Pattern WHOLE = Pattern.compile("([0-9]{1,9})(?:\\.0+)?");
    private static final Pattern DECIMAL = Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?");

    private final Columns columns;
    private final long line;
    private final String[] values;

    Row(Columns columns, long line) {
        this.columns = columns;
        this.line = line;
        values = new String[columns.names().size()];
        Arrays.fill(values, "");
    }

    void set(int position, String value) {
        values[position] = value.strip();
    }

    public long line() {
        return line;
    }

    public boolean has(String field) {
        return !values[columns.position(field)].isEmpty();
    }

    public String text(String field) {
        String value = values[columns.position(field)];
        if (value.isEmpty()) {
            throw new InvalidField(field, "a value is required");
        }
        if (value.indexOf(Text.UNREADABLE) >= 0) {
            throw new InvalidField(field, "the text is not UTF-8; save the file as UTF-8");
        }
        return value;
    }

    /** Null for an empty or absent field. */
    public <T> @Nullable T optional(String field, Function<String, T> read) {
        return has(field) ? read.apply(field) : null;
    }

    public <E extends Enum<E>> @Nullable E optional(String field, Class<E> type) {
        return has(field) ? label(field, type) : null;
    }

    /** 0 or more. A data frame's 35.0 is 35. */
    public int whole(String field) {
        Matcher number = WHOLE.matcher(text(field));
        if (!number.matches()) {
            throw invalid(field, "is not a whole number from 0 to 999999999");
        }
        return Integer.parseInt(number.group(1));
    }

    /** From 0 to 1e12. */
    public double number(String field) {
        String text = text(field);
        if (!DECIMAL.matcher(text).matches() || Double.parseDouble(text) > 1e12) {
            throw invalid(field, "is not a number from 0 to 1e12, written without separators");
        }
        return Double.parseDouble(text);
    }

    public LocalDate date(String field) {
        String text = text(field);
        if (text.length() != 10
                || text.charAt(4) != '-'
                || text.charAt(7) != '-'
                || !AreaCode.isDigits(text.replace("-", ""), 8)) {
            throw invalid(field, "is not a date written as 2020-01-05");
        }
        try {
            return LocalDate.of(
                    Integer.parseInt(text, 0, 4, 10),
                    Integer.parseInt(text, 5, 7, 10),
                    Integer.parseInt(text, 8, 10, 10));
        } catch (DateTimeException e) {
            throw invalid(field, "is not a day of the calendar");
        }
    }

    public <E extends Enum<E>> E label(String field, Class<E> type) {
        return Labels.parse(type, text(field)).orElseThrow(() -> invalid(field, "is not one of " + Labels.list(type)));
    }

    public boolean yesOrNo(String field) {
        return switch (text(field).toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> true;
            case "no", "false" -> false;
            default -> throw invalid(field, "is neither yes nor no");
        };
    }

    /** A fault whose reason quotes the value, then goes on with the complaint. */
    public InvalidField invalid(String field, String complaint) {
        return new InvalidField(field, "'" + text(field) + "' " + complaint);
    }
}
