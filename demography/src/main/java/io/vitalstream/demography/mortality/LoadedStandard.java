package io.vitalstream.demography.mortality;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.reference.StandardRates;
import io.vitalstream.demography.study.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A standard that was loaded for the period, applied in its own age bands. */
final class LoadedStandard implements Standard {
    private final Study study;
    private final Sex sex;
    private final List<StandardRates> loaded;
    private final Map<AgeBand, double[]> exposure = new HashMap<>();

    LoadedStandard(Study study, Sex sex, List<StandardRates> loaded) {
        this.study = study;
        this.sex = sex;
        this.loaded = loaded;
    }

    @Override
    public Expected expected(CauseGroup cause) {
        return loaded.stream()
                .filter(rates -> rates.sex() == sex && rates.cause().equals(cause.id()))
                .findFirst()
                .map(rates -> apply(rates.rates()))
                .orElseGet(() -> new Missing(Reason.CAUSE_NOT_IN_STANDARD));
    }

    private Expected apply(AgeSchedule rates) {
        // The rate at 85–89 applied to everyone over 85 would expect far too few deaths.
        if (rates.openFrom() > study.population().openFrom(sex)) {
            return new Missing(Reason.STANDARD_FINER_THAN_POPULATION);
        }
        List<AgeBand> bands =
                IntStream.range(0, rates.size()).mapToObj(rates::band).toList();
        double[] expected = new double[study.units().size()];
        for (int i = 0; i < bands.size(); i++) {
            Standard.accumulate(
                    expected,
                    rates.value(i),
                    exposure.computeIfAbsent(bands.get(i), band -> study.exposure(sex, band)));
        }
        return new ByUnit(expected, rates, Standard.flags(study.population(), sex, bands));
    }
}
