package io.vitalstream.files.export;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.rates.Cell;
import io.vitalstream.demography.rates.RateId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses rows of a measure, by the values that some of its columns must have. {@code rate} stands for the {@code measure} column of the plain rates. */
public record Filter(Map<String, String> wanted) {

    /** Refuses a value that no row can have, since an empty answer would pass for "no such figure". */
    public static Filter of(Measure measure, CauseGroups causes, Map<String, String> query) {
        Map<String, String> wanted = new LinkedHashMap<>();
        query.forEach((name, given) -> {
            // A plus sign that was not percent-encoded arrives as a space.
            String value = given.replace(' ', '+');
            if (!name.equals("area")
                    && !(name.equals("rate")
                            ? measure == Measure.RATES
                            : measure.columns().contains(name))) {
                throw new InvalidField(name, measure.id() + " is not split by " + name);
            }
            List<String> allowed = allowed(measure, causes, name);
            if (!allowed.isEmpty() && !allowed.contains(value)) {
                throw new InvalidField(name, "'" + value + "' is not one of " + String.join(", ", allowed));
            }
            wanted.put(name, value);
        });
        return new Filter(wanted);
    }

    private static List<String> allowed(Measure measure, CauseGroups causes, String name) {
        return switch (name) {
            case "level" -> Arrays.stream(Level.values()).map(Labels::of).toList();
            case "sex" ->
                measure == Measure.RATES || measure == Measure.PRIORS
                        ? List.of(Cell.ALL, "male", "female")
                        : List.of("male", "female");
            case "cause" -> causes.list().stream().map(CauseGroup::id).toList();
            case "rate" -> Arrays.stream(RateId.values()).map(Labels::of).toList();
            default -> List.of();
        };
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(wanted.get(name));
    }

    /** Judges level and area by a message's key, to spare its decoding. A pooled unit is found by any of its codes. */
    public boolean takesKey(String key) {
        List<String> parts = List.of(key.split("/", -1));
        return parts.size() > 2
                && get("level").map(parts.get(1)::equals).orElse(true)
                && get("area")
                        .map(area -> ("+" + parts.get(2) + "+").contains("+" + area + "+"))
                        .orElse(true);
    }

    /** Judges the rest. */
    public boolean takesRow(Map<String, @Nullable Object> row) {
        for (Map.Entry<String, String> filter : wanted.entrySet()) {
            String column = filter.getKey().equals("rate") ? "measure" : filter.getKey();
            if (!column.equals("area") && !filter.getValue().equals(String.valueOf(row.get(column)))) {
                return false;
            }
        }
        return true;
    }
}
