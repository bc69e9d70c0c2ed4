package io.vitalstream.files.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How many decimals a figure is printed to, and how it is rounded. */
public final class Printing {

    /** 6.25 that was worked out as 6.249999999999999 must still round up. */
    private static final MathContext EXACT_DIGITS = new MathContext(13);

    private static final Set<String> FINER_RATES = Set.of("divorce_rate", "monthly_divorce_rate");

    private Printing() {}

    /** Half up, which for a negative number is away from zero. */
    public static BigDecimal round(double value, int decimals) {
        return new BigDecimal(value).round(EXACT_DIGITS).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Of a row's figure. The rates by age are printed per 1,000 to one decimal, which is four of their own. */
    public static int decimals(Measure measure, Map<String, @Nullable Object> row) {
        return switch (measure) {
            case TFR -> 2;
            case SMR, LIFE_EXPECTANCY, LIFE_TABLE -> 1;
            case BIRTH_RATES, DEATH_RATES, PRIORS -> 4;
            case RATES -> ofRate(Rows.text(row, "measure"), Rows.text(row, "per"));
        };
    }

    /** What is per 1 is a count, or a kind of TFR. */
    private static int ofRate(String id, String per) {
        if (id.equals("natural_change")) {
            return 0;
        }
        return per.equals("1") || FINER_RATES.contains(id) ? 2 : 1;
    }
}
