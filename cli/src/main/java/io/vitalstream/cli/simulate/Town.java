package io.vitalstream.cli.simulate;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.StillbirthType;
import java.time.YearMonth;

/** Draws the events that happen to one area's people. */
final class Town {
    private static final int AGES = TrueRates.OLDEST + 1;

    private final AreaCode code;
    private final TrueRates rates;
    private final Causes causes;
    private final double people;

    /** Expected births a year, by mother's age. */
    private final Weights births;

    /** Expected deaths a year: males by age, then females. */
    private final Weights deaths;

    Town(long seed, AreaCode code, Residents residents) {
        this.code = code;
        rates = TrueRates.of(seed, code);
        causes = new Causes(seed, code);
        people = residents.total();
        births =
                new Weights(50, age -> rates.fertility(age) * residents.female().sum(AgeBand.single(age)));
        deaths = new Weights(2 * AGES, position -> {
            Sex sex = Sex.KNOWN.get(position / AGES);
            int age = position % AGES;
            AgeBand band = age == TrueRates.OLDEST ? new AgeBand(age, AgeBand.OPEN) : AgeBand.single(age);
            return rates.mortality(sex, age) * residents.of(sex).sum(band);
        });
    }

    AreaCode code() {
        return code;
    }

    TrueRates rates() {
        return rates;
    }

    /** The mean number of events in a month. Deaths peak in January, and births a little in August. */
    double expected(Kind kind, YearMonth month) {
        double yearly = switch (kind) {
            case BIRTH -> births.total() * season(month, 8, 0.04);
            case DEATH -> deaths.total() * season(month, 1, 0.13);
            case STILLBIRTH -> births.total() * TrueRates.STILLBIRTHS;
            case MARRIAGE -> people * rates.marriageRate();
            case DIVORCE -> people * rates.divorceRate();
        };
        return yearly * month.lengthOfMonth() / month.lengthOfYear();
    }

    Detail draw(Kind kind, Draws draws) {
        return switch (kind) {
            case BIRTH -> new Detail.Birth(childSex(draws), draws.pick(births));
            case DEATH -> death(draws);
            case STILLBIRTH -> stillbirth(draws);
            case MARRIAGE, DIVORCE -> new Detail.Union(kind);
        };
    }

    private Detail death(Draws draws) {
        int position = draws.pick(deaths);
        int age = position % AGES;
        Integer days = null;
        if (age == 0) {
            days = draws.chance(0.35) ? draws.between(0, 6) : draws.between(7, draws.chance(0.15) ? 27 : 364);
        }
        IcdCode cause = causes.draw(age, draws);
        return new Detail.Death(
                Sex.KNOWN.get(position / AGES), draws.chance(0.0003) && age > 0 ? null : age, days, cause, null);
    }

    private Detail stillbirth(Draws draws) {
        boolean induced = draws.chance(0.52);
        int weeks = !induced && draws.chance(0.26) ? draws.between(22, 41) : draws.between(12, 21);
        return new Detail.Stillbirth(
                weeks < 16 ? Sex.UNKNOWN : childSex(draws),
                draws.pick(births),
                weeks,
                induced ? StillbirthType.INDUCED : StillbirthType.SPONTANEOUS);
    }

    private static Sex childSex(Draws draws) {
        return draws.chance(TrueRates.BOYS) ? Sex.MALE : Sex.FEMALE;
    }

    private static double season(YearMonth month, int peak, double amplitude) {
        return 1 + amplitude * Math.cos(2 * Math.PI * (month.getMonthValue() - peak) / 12);
    }
}
