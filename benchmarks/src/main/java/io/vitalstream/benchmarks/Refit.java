package io.vitalstream.benchmarks;

import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.fertility.Fertility;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.lifetable.AgeMortality;
import io.vitalstream.demography.mortality.Mortality;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.study.Study;
import io.vitalstream.schemas.EstimateMapping;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;

/** One exact fit of five years, on one thread: every place's TFR, SMRs and death rates, as messages with their intervals. */
final class Refit {
    private static final int WARM_UP = 10;
    private static final int TIMED = 9;

    private Refit() {}

    static void measure(Input input, Map<AreaCode, Counts> byCode, Results results) {
        ReferenceData reference = input.country().reference();
        for (int run = 0; run < WARM_UP + TIMED; run++) {
            long start = System.nanoTime();
            int records = fit(Study.of(reference, Totals.PLAN, byCode, Input.TODAY)
                            .orElseThrow())
                    .size();
            if (run >= WARM_UP) {
                results.add("refit_ms", 1000 * Results.secondsSince(start));
            } else if (run == 0) {
                results.add("refit_records", records);
            }
        }
    }

    private static List<SpecificRecord> fit(Study study) {
        Provenance provenance = EstimateMapping.provenance(study, Instant.EPOCH);
        List<SpecificRecord> messages = new ArrayList<>();
        Fertility fertility = new Fertility(study);
        study.places().forEach(place -> messages.add(EstimateMapping.write(provenance, fertility.at(place))));
        for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
            Mortality ratios = new Mortality(study, sex);
            AgeMortality byAge = new AgeMortality(study, sex);
            for (Place place : study.places()) {
                messages.add(EstimateMapping.write(provenance, ratios.at(place)));
                messages.add(EstimateMapping.write(provenance, byAge.at(place)));
            }
        }
        return messages;
    }
}
