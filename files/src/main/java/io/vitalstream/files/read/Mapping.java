package io.vitalstream.files.read;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.files.CsvOutput;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An office's own column names and codes. It is a table with the columns {@code column}, {@code field}, {@code value}
 * and {@code meaning}:
 *
 * <pre>
 * 受付番号,id,,        the column 受付番号 holds the id
 * 性,sex,1,male        the column 性 holds the sex, and 1 in it means male
 * 区分,ignore,,        the column 区分 is to be dropped
 * ,kind,,death         there is no such column; every row is a death
 * </pre>
 */
public final class Mapping {
    public static final Mapping NONE = new Mapping(List.of());

    static final String IGNORE = "ignore";

    private static final Columns COLUMNS = new Columns(List.of("column", "field"), List.of("value", "meaning"));

    private record Entry(String column, String field, String value, String meaning) {}

    private final List<Entry> entries;
    private final Map<String, String> fields = new HashMap<>();
    private final Map<List<String>, String> meanings = new HashMap<>();
    private final Map<String, String> constants = new HashMap<>();

    private Mapping(List<Entry> entries) {
        this.entries = entries;
        for (Entry entry : entries) {
            if (entry.column().isEmpty() && entry.value().isEmpty()) {
                once(constants, entry.field(), entry.meaning(), entry.field());
            }
            if (!entry.column().isEmpty()) {
                once(fields, Words.heading(entry.column()), entry.field(), entry.column());
            }
            if (!entry.value().isEmpty()) {
                once(
                        meanings,
                        List.of(entry.field(), Words.word(entry.value())),
                        entry.meaning(),
                        entry.field() + " " + entry.value());
            }
        }
    }

    private static <K> void once(Map<K, String> map, K key, String value, String what) {
        if (!map.computeIfAbsent(key, unused -> value).equals(value)) {
            throw new InvalidField("mapping", "the mapping gives '" + what + "' two meanings");
        }
    }

    /** Throws {@link InvalidField} for any fault in it. */
    public static Mapping read(InputStream in) {
        List<Entry> entries = new ArrayList<>();
        Refusals refusals = new Refusals();
        try {
            new Table(
                            COLUMNS,
                            row -> entries.add(new Entry(
                                    row.raw("column"),
                                    Words.word(row.text("field")),
                                    row.raw("value"),
                                    row.raw("meaning"))),
                            refusals)
                    .read(in, ReadOptions.NONE);
        } catch (UnreadableFile e) {
            throw new InvalidField("mapping", "the mapping cannot be read: " + e.getMessage());
        }
        if (refusals.count() > 0) {
            throw new InvalidField(
                    "mapping",
                    "the mapping cannot be read: " + refusals.listed().get(0));
        }
        return new Mapping(entries);
    }

    /** As {@link #read} takes it. */
    public String toCsv() {
        StringWriter out = new StringWriter();
        CsvWriter csv = CsvOutput.to(out).writeRecord(COLUMNS.names());
        entries.forEach(entry -> csv.writeRecord(
                CsvOutput.inert(entry.column()),
                entry.field(),
                CsvOutput.inert(entry.value()),
                CsvOutput.inert(entry.meaning())));
        return out.toString();
    }

    /** A misspelt field would otherwise leave its column unread. */
    void checkAgainst(Columns columns) {
        for (Entry entry : entries) {
            if (!entry.field().equals(IGNORE) && !columns.names().contains(entry.field())) {
                throw new UnreadableFile("the mapping has the field '" + entry.field() + "', which is not one of "
                        + String.join(", ", columns.names()));
            }
        }
    }

    /** By a heading in the form that {@link Words#heading} gives. */
    @Nullable
    String fieldOf(String heading) {
        return fields.get(heading);
    }

    boolean hasMeanings() {
        return !meanings.isEmpty();
    }

    String meaning(String field, String value) {
        return meanings.getOrDefault(List.of(field, Words.word(value)), value);
    }

    Map<String, String> constants() {
        return constants;
    }
}
