package io.vitalstream.monitor;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.files.export.Measure;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The query of a request for figures. A null part selects everything. */
record Filter(
        @Nullable String area,
        @Nullable Level level,
        @Nullable Sex sex,
        @Nullable String cause) {

    /** Refuses a value that no row can have, since an empty answer would pass for "no such figure". */
    static Filter of(
            Measure measure,
            CauseGroups causes,
            @Nullable String area,
            @Nullable String level,
            @Nullable String sex,
            @Nullable String cause) {
        // A plus sign that was not percent-encoded arrives as a space.
        String causeId = cause == null ? null : cause.replace(' ', '+');
        if (causeId != null && causes.positionOf(causeId).isEmpty()) {
            throw new InvalidField(
                    "cause",
                    "'" + causeId + "' is not one of "
                            + causes.list().stream().map(CauseGroup::id).collect(Collectors.joining(", ")));
        }
        Filter filter = new Filter(
                area == null ? null : area.replace(' ', '+'),
                label("level", level, List.of(Level.values())),
                label("sex", sex, Sex.KNOWN),
                causeId);
        checkApplies(measure, "level", filter.level());
        checkApplies(measure, "sex", filter.sex());
        checkApplies(measure, "cause", filter.cause());
        return filter;
    }

    private static <E extends Enum<E>> @Nullable E label(String field, @Nullable String text, List<E> allowed) {
        if (text == null) {
            return null;
        }
        return allowed.stream()
                .filter(value -> Labels.of(value).equals(text))
                .findFirst()
                .orElseThrow(() -> new InvalidField(
                        field,
                        "'" + text + "' is not one of "
                                + allowed.stream().map(Labels::of).collect(Collectors.joining(", "))));
    }

    private static void checkApplies(Measure measure, String column, @Nullable Object value) {
        if (value != null && !measure.columns().contains(column)) {
            throw new InvalidField(column, measure.id() + " is not split by " + column);
        }
    }

    /** Judges by key, to spare the decoding. A pooled unit is found by any of its codes. */
    boolean takesKey(String key) {
        List<String> parts = List.of(key.split("/", -1));
        return parts.size() > 2
                && (level == null || parts.get(1).equals(Labels.of(level)))
                && (sex == null || parts.get(parts.size() - 1).equals(Labels.of(sex)))
                && (area == null || ("+" + parts.get(2) + "+").contains("+" + area + "+"));
    }

    boolean takesRow(Map<String, @Nullable Object> row) {
        return cause == null || cause.equals(row.get("cause"));
    }
}
