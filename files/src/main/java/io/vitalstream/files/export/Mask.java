package io.vitalstream.files.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for small counts. No row of any measure can be had without passing through it.
 *
 * <p>A masked row keeps only what names it, and its Bayes estimate. The rest goes, because each would give the count
 * back: the crude figure times the exposure is the count, and a posterior's standard error or interval fixes α + k. A
 * column that is added later is masked unless it is listed here.
 *
 * @param threshold counts under this, 0 among them, are withheld
 */
public record Mask(int threshold) {

    public static final Mask NONE = new Mask(0);

    /** Comes first among a masked row's flags, unless the row is withheld for a reason of its own. */
    public static final String FLAG = "masked";

    private static final Set<String> HARMLESS = Set.of(
            "level",
            "area",
            "name",
            "region",
            "measure",
            "sex",
            "age",
            "band",
            "cause",
            "month",
            "cohort",
            "per",
            "standard",
            "a_source",
            "flags",
            "period",
            "basis",
            "years",
            "population_date",
            "computed_at",
            "id",
            "kind",
            "week",
            "first_day",
            "last_day",
            "raised_at");

    private static final Set<String> ESTIMATES = Set.of("estimate", "e");

    public boolean hides(double count) {
        return threshold > 0 && count < threshold;
    }

    /** The count, or null if it is masked. */
    public @Nullable Long shown(long count) {
        return hides((double) count) ? null : count;
    }

    Map<String, @Nullable Object> apply(Line line) {
        Map<String, @Nullable Object> row = line.values();
        if (hides(line.smallestCount())) {
            row.replaceAll((column, value) ->
                    HARMLESS.contains(column) || (line.isSturdy() && ESTIMATES.contains(column)) ? value : null);
            List<String> flags = new ArrayList<>(Rows.flags(row));
            flags.add(Rows.reason(row).isPresent() ? 1 : 0, FLAG);
            row.put("flags", flags);
        }
        return row;
    }
}
