package io.vitalstream.demography.mortality;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.study.Study;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The deaths of all units over their exposure, in bands from 0–4 to 100+, or to the population's open band.
 *
 * <p>Deaths of unknown age, and any in a band where nobody is exposed, are spread pro rata over the other ages, so
 * that all units together expect exactly the deaths that they have.
 */
final class OwnStandard implements Standard {
    private final Study study;
    private final Sex sex;
    private final List<AgeBand> bands;
    private final double[][] exposure;
    private final double[] nationalExposure;
    private final Set<Flag> flags;

    /** The deaths in the nation's count that have no exposure. */
    private final List<Counts> leftOut;

    OwnStandard(Study study, Sex sex) {
        this.study = study;
        this.sex = sex;
        bands = AgeBand.fiveYearsTo(Math.min(100, study.population().openFrom(sex) / 5 * 5));
        exposure = bands.stream().map(band -> study.exposure(sex, band)).toArray(double[][]::new);
        nationalExposure = Arrays.stream(exposure).mapToDouble(OwnStandard::sum).toArray();
        flags = Standard.flags(study.population(), sex, bands);
        leftOut = Stream.concat(
                        Stream.of(study.counts().unknownResidence()),
                        IntStream.range(0, study.units().size())
                                .filter(unit -> !study.population().has(unit))
                                .mapToObj(study.counts()::of))
                .toList();
    }

    @Override
    public Expected expected(CauseGroup cause) {
        double[] deaths = nationalDeaths(cause);
        double[] pattern = agePattern(deaths);
        if (sum(pattern) == 0) {
            pattern = agePattern(nationalDeaths(CauseGroup.ALL));
        }
        if (sum(pattern) == 0 && sum(deaths) > 0 && sum(nationalExposure) > 0) {
            return new Missing(Reason.NO_KNOWN_AGES);
        }
        double[] expected = new double[study.units().size()];
        Map<AgeBand, Double> rates = new HashMap<>();
        for (int band = 0; band < bands.size(); band++) {
            double rate = pattern[band] > 0 ? pattern[band] * (sum(deaths) / sum(pattern)) / nationalExposure[band] : 0;
            rates.put(bands.get(band), rate);
            Standard.accumulate(expected, rate, exposure[band]);
        }
        return new ByUnit(expected, AgeSchedule.of(rates), flags);
    }

    /** Along {@link DeathAges}, over the units that have a population. */
    private double[] nationalDeaths(CauseGroup cause) {
        CountsRow row = CountsRow.deaths(sex, cause);
        double[] deaths = Arrays.stream(study.counts().national().get(row))
                .asDoubleStream()
                .toArray();
        for (Counts counts : leftOut) {
            int[] byAge = counts.get(row);
            Arrays.setAll(deaths, age -> deaths[age] - byAge[age]);
        }
        return deaths;
    }

    private double[] agePattern(double[] deaths) {
        double[] pattern = new double[bands.size()];
        for (int age = 0; age < DeathAges.KNOWN; age++) {
            int band = Math.min(DeathAges.band(age).from() / 5, pattern.length - 1);
            pattern[band] += nationalExposure[band] > 0 ? deaths[age] : 0;
        }
        return pattern;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
