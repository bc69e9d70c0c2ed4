package io.vitalstream.files.export;

import io.vitalstream.avro.LevelSymbol;
import io.vitalstream.avro.RateRecord;
import io.vitalstream.avro.Subject;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.mortality.Smr;
import io.vitalstream.schemas.EstimateMapping;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Export rows for figures that come from a table, with no period or population behind them. */
public final class BareRows {
    private BareRows() {}

    /** A municipality's, with its prefecture as region. */
    public static Map<String, @Nullable Object> smr(
            String area, String name, String sex, String cause, Estimate ratio) {
        RateRecord rate = EstimateMapping.rate(ratio, Smr.SCALE);
        return Line.of(new Subject(LevelSymbol.MUNICIPALITY, area, name, area.substring(0, 2)))
                .put("sex", sex)
                .put("cause", cause)
                .rate("observed", "expected", rate)
                .flags(
                        rate.getWithheld(),
                        ratio.flags().stream().map(Labels::of).toList())
                .values();
    }
}
