package io.vitalstream.cli.simulate;

import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.IcdCode;
import java.util.List;
import java.util.stream.IntStream;

/** One area's mix of causes of death. The weights are made up to resemble Japan's, and reach all 19 cause groups. */
final class Causes {
    /** The first age of each column of weights. */
    private static final int[] AGES = {0, 1, 15, 40, 65, 85};

    private static final String WEIGHTS = """
            P07.0 30  0  0  0  0  0
            Q24.9 35 12  1  0  0  0
            R95    8  0  0  0  0  0
            C16.9  0  0  1  4  4  2
            C18.9  0  0  1  4  3  2
            C20    0  0  1  3  2  1
            C22.0  0  1  0  2  3  1
            C25.9  0  0  0  4  4  1
            C34.9  0  0  1  7  9  3
            C91.0  1 22  9 16 12  6
            I21.9  0  0  1  3  3  2
            I50.9  1  2  1  2  4  9
            I25.9  2  3  5  7  6  5
            I60.9  0  1  2  3  1  1
            I61.9  0  1  1  4  3  2
            I63.9  0  0  0  1  3  4
            I69.3  0  0  0  0  1  1
            J18.9  2  3  1  1  5  8
            J69.0  0  0  0  0  3  5
            K74.6  0  0  1  4  1  1
            N18.9  0  0  0  1  2  3
            G30.9  0  0  0  0  2  4
            R54    0  0  0  0  2 21
            V89.2  1  8  6  1  1  0
            W79    4 12  5  3  2  3
            X70    0  9 46  9  1  0
            A41.9  8 13  8 10 11  7
            R99    8 13  9 11 12  8
            """;

    private static final List<List<String>> ROWS =
            WEIGHTS.lines().map(line -> List.of(line.split(" +"))).toList();
    private static final List<IcdCode> CODES =
            ROWS.stream().map(row -> IcdCode.parse(row.get(0))).toList();

    private final List<Weights> byAge;

    /** Each cause is a little more or less common in each area. */
    Causes(long seed, AreaCode area) {
        Draws draws = new Draws(seed, "causes/" + area);
        double[] local = ROWS.stream().mapToDouble(row -> draws.factor(0.1)).toArray();
        byAge = IntStream.range(0, AGES.length)
                .mapToObj(column -> new Weights(
                        ROWS.size(),
                        row -> local[row] * Integer.parseInt(ROWS.get(row).get(column + 1))))
                .toList();
    }

    IcdCode draw(int age, Draws draws) {
        int column = AGES.length - 1;
        while (AGES[column] > age) {
            column--;
        }
        return CODES.get(draws.pick(byAge.get(column)));
    }
}
