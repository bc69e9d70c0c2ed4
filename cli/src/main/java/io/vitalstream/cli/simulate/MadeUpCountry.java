package io.vitalstream.cli.simulate;

import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.LogNormalDistribution;

/** A simulated country of Japan's shape: 47 prefectures, and 1,896 units of 200 to 900,000 people. */
public final class MadeUpCountry {
    private static final int PREFECTURES = 47;
    private static final int UNITS = 1896;
    private static final int SMALLEST = 200;
    private static final int LARGEST = 900_000;
    private static final int WARDS = 8;
    private static final LogNormalDistribution SIZES = LogNormalDistribution.of(Math.log(25_000), 1.45);

    /** The relative size of 0–4 to 100+: few children, two baby booms, and more women than men in old age. */
    private static final double[] MEN = {
        23, 26, 27, 29, 30, 30, 32, 37, 42, 49, 43, 39, 37, 40, 43, 32, 22, 13, 4.8, 0.9, 0.1
    };

    private static final double[] WOMEN = {
        22, 25, 26, 27, 29, 29, 31, 36, 40, 48, 43, 39, 37, 42, 48, 39, 32, 24, 13, 4, 0.7
    };

    private MadeUpCountry() {}

    public static Country of(long seed, LocalDate populationDate) {
        Draws draws = new Draws(seed, "country");
        List<List<Integer>> sizes = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(PREFECTURES)
                .toList();
        Weights pull = new Weights(PREFECTURES, prefecture -> draws.factor(0.5));
        // From the largest down, and at first in turns, so that every prefecture has cities.
        for (int rank = 0; rank < UNITS; rank++) {
            double size = rank == UNITS - 1 ? SMALLEST : SIZES.inverseSurvivalProbability((rank + 0.5) / UNITS);
            sizes.get(rank < WARDS * PREFECTURES ? rank % PREFECTURES : draws.pick(pull))
                    .add((int) Math.max(SMALLEST, Math.min(LARGEST, size)));
        }
        List<Area> areas = new ArrayList<>();
        NavigableMap<AreaCode, Residents> people = new TreeMap<>();
        for (int prefecture = 0; prefecture < PREFECTURES; prefecture++) {
            for (int position = 0; position < sizes.get(prefecture).size(); position++) {
                Area area = area(prefecture + 1, position);
                areas.add(area);
                people.put(area.code(), residents(sizes.get(prefecture).get(position), draws));
            }
        }
        return new Country(areas, List.of(), new Population(populationDate, people));
    }

    /** Two prefectures in five have a designated city, whose wards are their first units. */
    private static Area area(int number, int position) {
        String prefecture = String.format(Locale.ROOT, "%02d", number);
        boolean ward = number % 5 < 2 && position < WARDS;
        String code = prefecture + ((ward ? 101 : 201) + position);
        Map<Level, Named> groups = new EnumMap<>(Level.class);
        groups.put(
                Level.HEALTH_CENTRE,
                named("health centre", String.format(Locale.ROOT, "%sH%02d", prefecture, position / 4 + 1)));
        groups.put(
                Level.MEDICAL_AREA,
                named("medical area", String.format(Locale.ROOT, "%s%02d", prefecture, position / WARDS + 1)));
        if (ward) {
            groups.put(Level.CITY, named("city", prefecture + "100"));
        }
        return new Area(
                new AreaCode(code),
                named(ward ? "ward" : "town", code).name(),
                named("prefecture", prefecture),
                groups,
                null,
                null,
                true);
    }

    private static Named named(String what, String code) {
        return new Named(code, "Simulated " + what + " " + code);
    }

    /** Small places are older. */
    private static Residents residents(int size, Draws draws) {
        double ageing = 0.012 * Math.log(150_000.0 / size) + Math.log(draws.factor(0.01));
        IntToDoubleFunction tilt = band -> Math.exp(ageing * band);
        double perWeight =
                size / new Weights(MEN.length, band -> (MEN[band] + WOMEN[band]) * tilt.applyAsDouble(band)).total();
        Function<double[], AgeSchedule> schedule = shape -> {
            Map<AgeBand, Double> people = new HashMap<>();
            for (int band = 0; band < shape.length; band++) {
                people.put(
                        new AgeBand(5 * band, band == shape.length - 1 ? AgeBand.OPEN : 5 * band + 5),
                        Math.rint(shape[band] * tilt.applyAsDouble(band) * perWeight));
            }
            return AgeSchedule.of(people);
        };
        return new Residents(schedule.apply(MEN), schedule.apply(WOMEN));
    }
}
