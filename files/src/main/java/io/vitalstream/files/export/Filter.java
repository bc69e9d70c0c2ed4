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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses rows of a measure, by the values that some of its columns may have. {@code rate} stands for the
 * {@code measure} column of the plain rates.
 */
public record Filter(Map<String, List<String>> wanted) {

    public static final Filter ALL = new Filter(Map.of());

    private static final Set<String> SEXES = Set.of("male", "female");

    /**
     * Reads a query, whose values may be lists with commas. Refuses a value that no row can have, since an empty answer
     * would pass for "no such figure".
     */
    public static Filter of(Measure measure, CauseGroups causes, Map<String, String> query) {
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        query.forEach((name, given) -> {
            if (!name.equals("area")
                    && !(name.equals("rate")
                            ? measure == Measure.RATES
                            : measure.columns().contains(name))) {
                throw new InvalidField(name, measure.id() + " is not split by " + name);
            }
            // A plus sign that was not percent-encoded arrives as a space.
            List<String> values =
                    List.of(given.replace(", ", ",").replace(' ', '+').split(",", -1));
            List<String> allowed = allowed(measure, causes, name);
            for (String value : values) {
                if (!allowed.isEmpty() && !allowed.contains(value)) {
                    throw new InvalidField(name, "'" + value + "' is not one of " + String.join(", ", allowed));
                }
            }
            wanted.put(name, values);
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

    /** The value of a filter that may have only one. */
    public Optional<String> get(String name) {
        List<String> values = wanted.getOrDefault(name, List.of());
        if (values.size() > 1) {
            throw new InvalidField(name, "name only one");
        }
        return values.stream().findFirst();
    }

    /** Judges what it can by a message's key, to spare its decoding. A pooled unit is found by any of its codes. */
    public boolean takesKey(String key) {
        String[] parts = key.split("/", -1);
        if (parts.length < 3
                || !takes("level", parts[1])
                || (parts.length > 3 && SEXES.contains(parts[3]) && !takes("sex", parts[3]))) {
            return false;
        }
        List<String> areas = wanted.get("area");
        return areas == null
                || areas.contains(parts[2])
                || (parts[2].contains("+")
                        && Arrays.stream(parts[2].split("\\+")).anyMatch(areas::contains));
    }

    /** Judges the rest. */
    public boolean takesRow(Map<String, @Nullable Object> row) {
        for (String name : wanted.keySet()) {
            if (!name.equals("area") && !takes(name, Rows.text(row, name.equals("rate") ? "measure" : name))) {
                return false;
            }
        }
        return true;
    }

    private boolean takes(String name, String value) {
        List<String> values = wanted.get(name);
        return values == null || values.contains(value);
    }
}
