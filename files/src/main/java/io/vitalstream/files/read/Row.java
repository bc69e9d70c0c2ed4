package io.vitalstream.files.read;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.population.AgeBand;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row's fields. Each method throws {@link InvalidField} with the field's name for a value that it cannot read. */
public final class Row {
    /** An area's name is in every one of its records. */
    private static final int LONGEST_VALUE = 1000;

    private static final Pattern DECIMAL = Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?");
    private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}(?:[, ][0-9]{3})+(?:\\.[0-9]+)?");
    private static final Pattern POINT_OR_GROUP = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Pattern SHORTENED = Pattern.compile("[0-9]\\.[0-9]+E\\+[0-9]{2}");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"|'([0-9]+)");

    /** The unit that may follow a field's number. Any other is refused: 3日 is not an age of 3. */
    private static final Map<String, Pattern> UNITS = Map.of(
            "age", Pattern.compile("^満|[歳才]$"),
            "mother_age", Pattern.compile("^満|[歳才]$"),
            "age_days", Pattern.compile("日$"),
            "gestation_weeks", Pattern.compile("^満|週(?:[0-6]日)?$"),
            "population", Pattern.compile("人$"),
            "year", Pattern.compile("年$"));

    private final Columns columns;
    private final AreaCodes areaCodes;
    private final long line;
    private final String[] values;
    private final boolean decimalComma;

    /** A bit for each value that needs no tidying or checking, as nearly all do not. */
    private long simple;

    /** A file with semicolons between its columns may have commas for decimal points. */
    Row(Columns columns, AreaCodes areaCodes, long line, boolean decimalComma) {
        this.columns = columns;
        this.areaCodes = areaCodes;
        this.line = line;
        this.decimalComma = decimalComma;
        values = new String[columns.names().size()];
        Arrays.fill(values, "");
    }

    void set(int position, String value) {
        boolean asItIs = isSimple(value);
        values[position] = asItIs ? value : Words.trim(value);
        simple = asItIs ? simple | (1L << position) : simple & ~(1L << position);
    }

    private static boolean isSimple(String value) {
        if (value.isEmpty() || value.length() > LONGEST_VALUE || value.charAt(0) == '=' || value.charAt(0) == '\'') {
            return false;
        }
        for (int i = 0; i < value.length(); i++) {
            if (!Words.isPlain(value.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private @Nullable String ifSimple(String field) {
        int position = columns.position(field);
        return (simple & (1L << position)) == 0 ? null : values[position];
    }

    public Row set(String field, String value) {
        set(columns.position(field), value);
        return this;
    }

    public long line() {
        return line;
    }

    /** Every field as it was written, in the order of the columns. */
    public List<String> values() {
        return List.of(values);
    }

    /** As it was written, or empty. */
    public String raw(String field) {
        return values[columns.position(field)];
    }

    /** False for an empty field, and for a mark such as 不詳 or a dash. */
    public boolean has(String field) {
        String value = raw(field);
        return !value.isEmpty() && !Words.meansUnknown(value);
    }

    /** As it was written. */
    public String name(String field) {
        String value = raw(field);
        if (value.isEmpty()) {
            throw new InvalidField(field, "a value is required");
        }
        if (value.length() > LONGEST_VALUE) {
            throw new InvalidField(field, "the value is over " + LONGEST_VALUE + " characters long");
        }
        if (value.indexOf(Text.UNREADABLE) >= 0) {
            throw new InvalidField(
                    field,
                    "the text has bytes that do not fit the file's encoding; save the file as UTF-8, or give --encoding");
        }
        return value;
    }

    /** With full-width forms made plain, and without what a spreadsheet needs to keep digits as text. */
    public String text(String field) {
        String value = ifSimple(field);
        return value == null ? unwrapped(Words.plain(name(field))) : value;
    }

    /** A code that may be empty or unreadable, for a look ahead. */
    String peek(String field) {
        String value = raw(field);
        return value.length() > LONGEST_VALUE ? "" : withoutPoint(unwrapped(Words.plain(value)));
    }

    private static String unwrapped(String text) {
        if (!text.startsWith("=") && !text.startsWith("'")) {
            return text;
        }
        Matcher kept = KEPT_AS_TEXT.matcher(text);
        return kept.matches() ? Objects.requireNonNullElse(kept.group(1), kept.group(2)) : text;
    }

    /** Letter case matters in an id, and width does not. */
    public String id(String field) {
        String value = ifSimple(field);
        String id = value == null ? unwrapped(Words.narrow(name(field))) : value;
        if (id.indexOf('+') > 0 && SHORTENED.matcher(id).matches()) {
            throw invalid(
                    field,
                    "has lost digits in a spreadsheet, and would be taken for other ids; keep the column as text");
        }
        return id;
    }

    /** Null for a field that is empty or unknown. */
    public <T> @Nullable T optional(String field, Function<String, T> read) {
        return has(field) ? read.apply(field) : null;
    }

    public <E extends Enum<E>> @Nullable E optional(String field, Class<E> type) {
        return has(field) ? label(field, type) : null;
    }

    /** 0 or more. A data frame's 35.0 is 35. */
    public int whole(String field) {
        String text = text(field);
        if (text.length() < 10 && !text.isEmpty() && AreaCode.isDigits(text, text.length())) {
            return Integer.parseInt(text);
        }
        double number = parse(field).orElse(-1);
        if (number < 0 || number >= 1e9 || number != Math.rint(number)) {
            throw invalid(field, "is not a whole number from 0 to 999999999");
        }
        return (int) number;
    }

    /** 0, or from 1e-12 to 1e12, which keeps every square and quotient finite. It may have thousands separators. */
    public double number(String field) {
        double number = parse(field).orElse(-1);
        if (number != 0 && (number < 1e-12 || number > 1e12)) {
            throw invalid(field, "is neither 0 nor a number from 1e-12 to 1e12");
        }
        return number;
    }

    /** True for the dash by which Japanese tables say that there were none. */
    public boolean isNil(String field) {
        return peek(field).equals("-");
    }

    private OptionalDouble parse(String field) {
        Pattern unit = UNITS.get(field);
        String text = unit == null
                ? text(field)
                : unit.matcher(text(field)).replaceAll("").strip();
        if (decimalComma && POINT_OR_GROUP.matcher(text).matches()) {
            throw invalid(
                    field,
                    "is ambiguous in a file with semicolons: the mark could be a decimal point or a thousands separator");
        }
        if (GROUPED.matcher(text).matches()) {
            text = text.replace(",", "").replace(" ", "");
        } else if (decimalComma) {
            text = text.replace(',', '.');
        }
        return DECIMAL.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    public LocalDate date(String field) {
        try {
            return Dates.parse(text(field));
        } catch (DateTimeException e) {
            throw invalid(field, String.valueOf(e.getMessage()));
        }
    }

    public AgeBand band(String field) {
        String text = text(field);
        if (text.matches(
                "[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}月[0-9]{1,2}日|[0-9]{1,2}-[A-Za-z]{3}|[A-Za-z]{3}-[0-9]{2}")) {
            throw invalid(
                    field, "is a band that a spreadsheet turned into a date; keep the column as text, or write 5～9歳");
        }
        return parseBand(text)
                .orElseThrow(() -> invalid(field, "is not an age (7), a band (5-9) or an open band (100+)"));
    }

    /** Reads 5-9, 5～9歳, 5歳～9歳, 100+ or 100歳以上. */
    public static Optional<AgeBand> parseBand(String text) {
        String band = Words.plain(text)
                .replaceAll("[ 歳才]|\\.0+$", "")
                .replace('~', '-')
                .replaceFirst("(以上|-)$", "+");
        try {
            return band.matches("[0-9]{1,3}(-[0-9]{1,3}|\\+)?") ? Optional.of(AgeBand.parse(band)) : Optional.empty();
        } catch (InvalidField backwardsOrTooOld) {
            return Optional.empty();
        }
    }

    public <E extends Enum<E>> E label(String field, Class<E> type) {
        return Words.parse(type, text(field)).orElseThrow(() -> invalid(field, "is not one of " + Labels.list(type)));
    }

    /** The {@code sex} of a table that has no unknown one. */
    public Sex knownSex() {
        return Words.parse(Sex.class, text("sex"))
                .filter(Sex.KNOWN::contains)
                .orElseThrow(() -> invalid("sex", "is neither male nor female"));
    }

    public AreaCode municipality(String field) {
        return areaCodes.read(field, withoutPoint(text(field)));
    }

    /** A data frame writes a column of codes with a gap in it as 31201.0. */
    private static String withoutPoint(String code) {
        return code.endsWith(".0") ? code.substring(0, code.length() - 2) : code;
    }

    /** A municipality, or unknown or abroad. */
    public AreaCode residence(String field) {
        String text = text(field);
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "unknown", "不詳", "不明" -> AreaCode.UNKNOWN;
            case "abroad", "外国", "国外", "海外" -> AreaCode.ABROAD;
            default -> areaCodes.read(field, withoutPoint(text));
        };
    }

    public boolean yesOrNo(String field) {
        return switch (text(field).toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1", "はい" -> true;
            case "no", "n", "false", "0", "いいえ" -> false;
            default -> throw invalid(field, "is neither yes nor no");
        };
    }

    /** A fault whose reason quotes the value, then goes on with the complaint. */
    public InvalidField invalid(String field, String complaint) {
        return new InvalidField(field, "'" + raw(field) + "' " + complaint);
    }
}
