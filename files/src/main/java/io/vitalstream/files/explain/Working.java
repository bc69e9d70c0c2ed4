package io.vitalstream.files.explain;

import io.vitalstream.avro.FigureRecord;
import io.vitalstream.avro.Provenance;
import io.vitalstream.avro.Subject;
import io.vitalstream.demography.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Builds an {@link Explanation} a step at a time. */
final class Working {
    private final List<Explanation.Step> steps = new ArrayList<>();

    Working step(String heading, String text) {
        steps.add(new Explanation.Step(heading, text, new ArrayList<>(), new ArrayList<>()));
        return this;
    }

    /** Adds a row to the step's table. The first is its header. */
    Working row(@Nullable Object... cells) {
        last().table().add(Arrays.stream(cells).map(Working::text).toList());
        return this;
    }

    /** Each {@code %s} of the expression takes an operand. */
    Working sum(String name, double value, String expression, Object... operands) {
        last().sums()
                .add(new Explanation.Sum(
                        name,
                        String.format(
                                Locale.ROOT,
                                expression,
                                Arrays.stream(operands).map(Working::text).toArray()),
                        value));
        return this;
    }

    Working interval(String source, FigureRecord figure) {
        return step("95% interval", source + ": " + text(figure.getLower()) + " to " + text(figure.getUpper()) + ".");
    }

    Working withheld(String reason) {
        return step("No figure", "It is withheld, for the reason " + reason + ".");
    }

    /** The terms joined by plus signs. */
    static String terms(DoubleStream terms) {
        return terms.mapToObj(Explanation::number).collect(Collectors.joining(" + "));
    }

    Explanation of(String figure, Subject subject, Provenance provenance, List<String> flags) {
        String title = "%s of %s (%s %s)\n%s: %s to %s, %s basis, Y = %s years, population of %s"
                .formatted(
                        figure,
                        subject.getName(),
                        Labels.of(subject.getLevel()),
                        subject.getArea(),
                        provenance.getPeriod(),
                        provenance.getFirstMonth(),
                        provenance.getLastMonth(),
                        provenance.getBasis(),
                        text(provenance.getYears()),
                        provenance.getPopulationDate());
        return new Explanation(title, List.copyOf(steps), flags);
    }

    private Explanation.Step last() {
        return steps.get(steps.size() - 1);
    }

    private static String text(@Nullable Object cell) {
        return cell instanceof Double number ? Explanation.number(number) : Objects.toString(cell, "-");
    }
}
