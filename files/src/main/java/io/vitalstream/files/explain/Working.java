package io.vitalstream.files.explain;

import io.vitalstream.avro.FigureRecord;
import io.vitalstream.avro.Provenance;
import io.vitalstream.avro.Subject;
import io.vitalstream.demography.Labels;
import io.vitalstream.files.Language;
import io.vitalstream.files.export.Mask;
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

    private final Mask mask;
    private final Language language;
    private boolean masked;

    Working(Mask mask, Language language) {
        this.mask = mask;
        this.language = language;
    }

    /** Begins the step whose heading and text have this name among the phrases. */
    Working step(String name, @Nullable Object... values) {
        steps.add(new Explanation.Step(
                word(name + ".heading", values), word(name + ".text", values), new ArrayList<>(), new ArrayList<>()));
        return this;
    }

    String word(String name, @Nullable Object... values) {
        return language.say(
                "explain." + name, Arrays.stream(values).map(Working::text).toArray(String[]::new));
    }

    boolean hides(double count) {
        return mask.hides(count);
    }

    /** Says that the working has this count of the area's own. Every later step gives it back, so none is shown if it is masked. */
    Working shows(double count) {
        masked |= hides(count);
        return this;
    }

    Working header(String name) {
        last().table().add(List.of(word(name + ".columns").split(";", -1)));
        return this;
    }

    /** Adds a row to the step's table. */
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
        return step("interval", word("limits." + source), figure.getLower(), figure.getUpper());
    }

    Working withheld(String reason) {
        return step("withheld", reason, language.say("flag." + reason));
    }

    /** The terms joined by plus signs. */
    static String terms(DoubleStream terms) {
        return terms.mapToObj(Explanation::number).collect(Collectors.joining(" + "));
    }

    Explanation of(String figure, Subject subject, Provenance provenance, List<String> flags) {
        String title = word(
                "title",
                figure,
                subject.getName(),
                language.say("level." + Labels.of(subject.getLevel())),
                subject.getArea(),
                provenance.getPeriod(),
                provenance.getFirstMonth(),
                provenance.getLastMonth(),
                language.say("basis." + provenance.getBasis()),
                provenance.getYears(),
                provenance.getPopulationDate());
        if (masked) {
            steps.clear();
            step("masked", mask.threshold());
        }
        return new Explanation(title, List.copyOf(steps), flags);
    }

    private Explanation.Step last() {
        return steps.get(steps.size() - 1);
    }

    private static String text(@Nullable Object cell) {
        return cell instanceof Double number ? Explanation.number(number) : Objects.toString(cell, "-");
    }
}
