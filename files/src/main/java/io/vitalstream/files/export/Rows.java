package io.vitalstream.files.export;

import io.vitalstream.demography.figure.Reason;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the columns of an export's row. */
public final class Rows {

    private Rows() {}

    /** Empty where the row has no such column. */
    public static String text(Map<String, @Nullable Object> row, String column) {
        return Objects.toString(row.get(column), "");
    }

    public static Optional<Double> number(Map<String, @Nullable Object> row, String column) {
        return row.get(column) instanceof Number number ? Optional.of(number.doubleValue()) : Optional.empty();
    }

    public static List<String> flags(Map<String, @Nullable Object> row) {
        return row.get("flags") instanceof List<?> flags
                ? flags.stream().map(String::valueOf).toList()
                : List.of();
    }

    /** Why the method gives no figure, if it gives none. */
    public static Optional<Reason> reason(Map<String, @Nullable Object> row) {
        return flags(row).stream()
                .findFirst()
                .flatMap(flag -> Arrays.stream(Reason.values())
                        .filter(reason -> reason.name().equalsIgnoreCase(flag))
                        .findFirst());
    }
}
