package io.vitalstream.demography.rates;

import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ministry's standard populations for age-adjusted rates, in thousands, by five-year band from 0–4. */
enum ModelPopulation {
    OF_2015(
            RateId.AGE_ADJUSTED_DEATH_RATE,
            5026,
            5369,
            5711,
            6053,
            6396,
            6738,
            7081,
            7423,
            7766,
            8108,
            8451,
            8793,
            9135,
            9246,
            7892,
            6306,
            4720,
            3134,
            1548,
            423),
    OF_1985(
            RateId.AGE_ADJUSTED_DEATH_RATE_1985,
            8180,
            8338,
            8497,
            8655,
            8814,
            8972,
            9130,
            9289,
            9400,
            8651,
            7616,
            6581,
            5546,
            4511,
            3476,
            2441,
            1406,
            784);

    private final RateId rate;

    @SuppressWarnings("ImmutableEnumChecker") // An AgeSchedule cannot be changed.
    private final AgeSchedule people;

    ModelPopulation(RateId rate, int... thousands) {
        this.rate = rate;
        List<AgeBand> bands = AgeBand.fiveYearsTo(5 * (thousands.length - 1));
        people = AgeSchedule.of(IntStream.range(0, thousands.length)
                .boxed()
                .collect(Collectors.toMap(bands::get, i -> 1000.0 * thousands[i])));
    }

    RateId rate() {
        return rate;
    }

    AgeSchedule people() {
        return people;
    }
}
