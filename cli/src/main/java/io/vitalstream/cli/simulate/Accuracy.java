package io.vitalstream.cli.simulate;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Interval;
import io.vitalstream.files.CsvOutput;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Errors and coverage against known true figures, by measure and size of municipality. */
public final class Accuracy {
    private static final NavigableMap<Double, String> SIZES = new TreeMap<>(Map.of(
            0.0,
            "under 3000",
            3e3,
            "3000 to 9999",
            1e4,
            "10000 to 29999",
            3e4,
            "30000 to 99999",
            1e5,
            "100000 or more"));

    /** One figure with its 95% interval. */
    record Guess(double value, Interval interval) {
        static Optional<Guess> of(Figure figure) {
            return figure instanceof Figure.Known known
                    ? Optional.of(new Guess(known.value(), known.interval()))
                    : Optional.empty();
        }
    }

    private static final class Score {
        int count;
        double errors;
        double squares;
        int covered;

        void add(Guess guess, double truth) {
            count++;
            errors += guess.value() - truth;
            squares += (guess.value() - truth) * (guess.value() - truth);
            covered += guess.interval().lower() <= truth
                            && truth <= guess.interval().upper()
                    ? 1
                    : 0;
        }

        List<String> cells() {
            return List.of(
                    Integer.toString(count),
                    String.format(Locale.ROOT, "%.4f", errors / count),
                    String.format(Locale.ROOT, "%.4f", Math.sqrt(squares / count)),
                    String.format(Locale.ROOT, "%.3f", (double) covered / count));
        }
    }

    private final Map<List<String>, NavigableMap<Double, Score>> scores = new LinkedHashMap<>();

    /** A figure that was withheld is not scored, and shows in the smaller count. */
    void add(String measure, String method, double people, Optional<Guess> guess, double truth) {
        NavigableMap<Double, Score> bySize =
                scores.computeIfAbsent(List.of(measure, method), unused -> new TreeMap<>());
        guess.ifPresent(present -> bySize.computeIfAbsent(SIZES.floorKey(people), unused -> new Score())
                .add(present, truth));
    }

    public void write(Writer out) {
        CsvWriter csv =
                CsvOutput.to(out).writeRecord("measure", "method", "people", "figures", "bias", "rmse", "coverage");
        scores.forEach((name, bySize) -> bySize.forEach((size, score) ->
                csv.writeRecord(Stream.of(name, List.of(requireNonNull(SIZES.get(size))), score.cells())
                        .flatMap(List::stream)
                        .toList())));
    }
}
