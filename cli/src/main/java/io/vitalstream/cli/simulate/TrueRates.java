package io.vitalstream.cli.simulate;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.population.AgeBand;
import java.util.stream.IntStream;

/**
 * The rates that one area's simulated events are drawn from: national curves of roughly Japan's level, times a factor
 * for the prefecture and one for the area.
 *
 * @param tfr the sum of {@link #fertility} over all ages
 * @param maleRisk the factor on the national death rates of males
 */
public record TrueRates(double tfr, double maleRisk, double femaleRisk, double marriageRate, double divorceRate) {
    /** The oldest age that is simulated. An open band is spread over five years, so 100+ ends here. */
    static final int OLDEST = 104;

    /** The share of births that are of boys. */
    static final double BOYS = 0.513;

    /** Stillbirths for each birth. */
    static final double STILLBIRTHS = 0.02;

    /** Death rates are straight lines, on a log scale, between these ages. */
    private static final int[] AGES = {0, 1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110};

    private static final double[] MALE = {
        2e-3, 2.4e-4, 6e-5, 4e-4, 5e-4, 1e-3, 2.5e-3, 6.5e-3, 0.018, 0.048, 0.17, 0.45, 0.8
    };
    private static final double[] FEMALE = {
        1.7e-3, 2.2e-4, 5e-5, 2e-4, 3e-4, 6e-4, 1.5e-3, 3e-3, 7.2e-3, 0.023, 0.105, 0.37, 0.7
    };

    private static final double FERTILITY_SUM =
            IntStream.rangeClosed(15, 49).mapToDouble(TrueRates::bell).sum();

    static TrueRates of(long seed, AreaCode area) {
        Draws prefecture = new Draws(seed, "rates/" + area.text().substring(0, 2));
        Draws own = new Draws(seed, "rates/" + area);
        double risk = prefecture.factor(0.04) * own.factor(0.06);
        return new TrueRates(
                1.33 * prefecture.factor(0.09) * own.factor(0.09),
                risk * own.factor(0.03),
                risk * own.factor(0.03),
                0.0043 * prefecture.factor(0.1) * own.factor(0.15),
                0.0016 * prefecture.factor(0.1) * own.factor(0.15));
    }

    /** Births a year for each woman of this age. */
    double fertility(int age) {
        return age < 15 || age > 49 ? 0 : tfr * bell(age) / FERTILITY_SUM;
    }

    /** Deaths for each person-year at this age. */
    double mortality(Sex sex, int age) {
        double[] curve = sex == Sex.MALE ? MALE : FEMALE;
        int next = 1;
        while (next < AGES.length - 1 && AGES[next] <= age) {
            next++;
        }
        double along = (double) (age - AGES[next - 1]) / (AGES[next] - AGES[next - 1]);
        return (sex == Sex.MALE ? maleRisk : femaleRisk)
                * curve[next - 1]
                * Math.pow(curve[next] / curve[next - 1], along);
    }

    /** At birth, with a constant hazard within each year of age. */
    double lifeExpectancy(Sex sex) {
        double alive = 1;
        double years = 0;
        for (int age = 0; age <= AgeBand.OLDEST; age++) {
            double hazard = mortality(sex, age);
            years += alive * -Math.expm1(-hazard) / hazard;
            alive *= Math.exp(-hazard);
        }
        return years;
    }

    private static double bell(int age) {
        double deviations = (age - 31) / 5.0;
        return Math.exp(-deviations * deviations / 2);
    }
}
