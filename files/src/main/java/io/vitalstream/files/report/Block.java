package io.vitalstream.files.report;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Printing;
import io.vitalstream.files.export.Rows;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Some neighbouring columns of a table: one column of an export, spread over the values of others.
 *
 * @param title the name of its heading among the phrases
 * @param sex only rows of this sex; empty for any
 * @param across the columns whose values each get a column of the table
 * @param scale what the values are multiplied by
 * @param decimals empty for as many as the row's figure has
 */
record Block(
        String title,
        Measure measure,
        String column,
        String sex,
        List<String> across,
        int scale,
        OptionalInt decimals) {

    /** The plain rates whose numerator is no count of events. */
    private static final Pattern WEIGHTED =
            Pattern.compile("natural_change_rate|.*_sex_ratio|gross_reproduction_rate|.*tfr.*|age_adjusted.*");

    static Block of(String title, Measure measure, String column) {
        return new Block(title, measure, column, "", List.of(), 1, OptionalInt.empty());
    }

    Block ofSex(String only) {
        return new Block(title, measure, column, only, across, scale, decimals);
    }

    Block across(String... columns) {
        return new Block(title, measure, column, sex, List.of(columns), scale, decimals);
    }

    Block perThousand() {
        return new Block(title, measure, column, sex, across, 1000, OptionalInt.of(1));
    }

    Block to(int places) {
        return new Block(title, measure, column, sex, across, scale, OptionalInt.of(places));
    }

    boolean takes(Map<String, @Nullable Object> row) {
        return (sex.isEmpty() || sex.equals(row.get("sex")))
                && !(column.equals("numerator")
                        && WEIGHTED.matcher(Rows.text(row, "measure")).matches());
    }

    /** A rounded number, or a {@link Symbol}. */
    Object print(Map<String, @Nullable Object> row) {
        Optional<Double> value = Rows.number(row, column);
        if (value.isEmpty()) {
            // With nobody to be at risk, the crude figure cannot occur. It is still masked first, or the dot would show
            // a 0.
            boolean impossible = !Rows.flags(row).contains(Mask.FLAG)
                    && (Rows.reason(row).equals(Optional.of(Reason.NO_EXPOSURE))
                            || Rows.flags(row).contains(Labels.of(Flag.CRUDE_WITHHELD)));
            return impossible ? Symbol.CANNOT_OCCUR : Symbol.UNKNOWN;
        }
        boolean noEvents = measure.eventsColumn()
                .flatMap(events -> Rows.number(row, events))
                .equals(Optional.of(0.0));
        if (value.get() == 0 && noEvents && !Rows.text(row, "measure").startsWith("natural_change")) {
            return Symbol.NONE;
        }
        return Printing.round(value.get() * scale, decimals.orElseGet(() -> Printing.decimals(measure, row)));
    }
}
