package io.vitalstream.files.export;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.rates.Cell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a measure that differ between two versions of a message, in their count or in their printed figure. */
public record Differences(Measure measure, Filter filter, Mask mask) {

    private static final List<String> NAMING =
            List.of("measure", "level", "area", "name", "sex", "age", "cause", "month", "cohort");

    /** The same for every measure. {@code measure} is its name, or for the plain rates the rate's. */
    public static final List<String> COLUMNS = Stream.concat(
                    NAMING.stream(), Stream.of("events_before", "events_after", "before", "after", "change"))
            .toList();

    public Differences {
        if (measure == Measure.PRIORS) {
            throw new InvalidField("measure", "priors move with every event; compare the figures instead");
        }
    }

    /** Rows are compared once they are masked, so that a row's being listed gives nothing away. */
    public Stream<Map<String, @Nullable Object>> between(
            Optional<SpecificRecord> before, Optional<SpecificRecord> after) {
        Map<List<String>, Map<String, @Nullable Object>> old = byName(before);
        Map<List<String>, Map<String, @Nullable Object>> current = byName(after);
        return Stream.concat(old.keySet().stream(), current.keySet().stream())
                .distinct()
                .flatMap(name ->
                        compare(old.getOrDefault(name, Map.of()), current.getOrDefault(name, Map.of())).stream());
    }

    private Map<List<String>, Map<String, @Nullable Object>> byName(Optional<SpecificRecord> message) {
        Map<List<String>, Map<String, @Nullable Object>> rows = new LinkedHashMap<>();
        message.stream()
                .flatMap(present -> measure.rows(present, mask))
                .filter(filter::takesRow)
                .forEach(row -> rows.put(
                        NAMING.stream()
                                .filter(column -> !column.equals("name"))
                                .map(column -> Rows.text(row, column))
                                .toList(),
                        row));
        return rows;
    }

    private Optional<Map<String, @Nullable Object>> compare(
            Map<String, @Nullable Object> before, Map<String, @Nullable Object> after) {
        Map<String, @Nullable Object> named = after.isEmpty() ? before : after;
        int decimals = Printing.decimals(measure, named);
        Optional<Double> was = Rows.number(before, measure.valueColumn());
        Optional<Double> is = Rows.number(after, measure.valueColumn());
        if (before.isEmpty() == after.isEmpty()
                && events(before)
                        .map(count -> Printing.round(count, 0))
                        .equals(events(after).map(count -> Printing.round(count, 0)))
                && was.map(value -> Printing.round(value, decimals))
                        .equals(is.map(value -> Printing.round(value, decimals)))) {
            return Optional.empty();
        }
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        NAMING.forEach(column ->
                row.put(column, named.getOrDefault(column, column.equals("measure") ? measure.id() : Cell.ALL)));
        row.put("events_before", events(before).orElse(null));
        row.put("events_after", events(after).orElse(null));
        row.put("before", was.orElse(null));
        row.put("after", is.orElse(null));
        row.put("change", was.flatMap(old -> is.map(value -> value - old)).orElse(null));
        return Optional.of(row);
    }

    private Optional<Double> events(Map<String, @Nullable Object> row) {
        return measure.eventsColumn().flatMap(column -> Rows.number(row, column));
    }
}
