package io.vitalstream.demography.cause;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.registration.IcdCode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A named set of ICD-10 codes.
 *
 * @param ranges inclusive, as in {@code I01-I02.0}; none for all causes
 */
public record CauseGroup(String id, String name, List<Range> ranges) {

    /** Every death, whether its cause is known or not. */
    public static final CauseGroup ALL = new CauseGroup("all", "全死因", List.of());

    /** Takes codes and ranges separated by spaces or commas, such as {@code I61 I69.1} or {@code C00-C96}. */
    public static CauseGroup of(String id, String name, String codes) {
        return new CauseGroup(
                id,
                name,
                Arrays.stream(codes.strip().replaceAll(" *- *", "-").split("[ ,;]+", -1))
                        .map(Range::parse)
                        .toList());
    }

    /** The ranges, as {@link #of} reads them. */
    public String codes() {
        return ranges.stream().map(Range::toString).collect(Collectors.joining(" "));
    }

    public boolean contains(@Nullable IcdCode cause) {
        if (ranges.isEmpty() || cause == null) {
            return ranges.isEmpty();
        }
        for (Range range : ranges) {
            if (range.contains(cause)) {
                return true;
            }
        }
        return false;
    }

    /** From one code through another, with the subdivisions of both. */
    public record Range(IcdCode first, IcdCode last) {
        public Range {
            if (first.text().compareTo(last.text()) > 0 && !first.text().startsWith(last.text())) {
                throw new InvalidField("cause", "the range " + first + "-" + last + " runs backwards");
            }
        }

        static Range parse(String text) {
            int dash = text.indexOf('-');
            return new Range(
                    IcdCode.parse(dash < 0 ? text : text.substring(0, dash)), IcdCode.parse(text.substring(dash + 1)));
        }

        /** A code too coarse to tell, such as I02 against a range that ends at I02.0, is outside. */
        boolean contains(IcdCode cause) {
            String code = cause.text();
            // The letter settles most, and every death is tried against every range.
            return code.charAt(0) >= first.text().charAt(0)
                    && code.charAt(0) <= last.text().charAt(0)
                    && code.compareTo(first.text()) >= 0
                    && (code.startsWith(last.text())
                            || (code.compareTo(last.text()) < 0 && !last.text().startsWith(code)));
        }

        @Override
        public String toString() {
            return first.equals(last) ? first.toString() : first + "-" + last;
        }
    }
}
