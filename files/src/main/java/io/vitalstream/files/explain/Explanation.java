package io.vitalstream.files.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** The worked calculation of one figure. */
public record Explanation(String title, List<Step> steps, List<String> flags) {

    /**
     * One stage.
     *
     * @param table a header row and then the rows; empty if the step has none
     */
    public record Step(String heading, String text, List<List<String>> table, List<Sum> sums) {}

    /** Something to key into a calculator, and what it should give. */
    public record Sum(String name, String expression, double value) {}

    /** Eight significant digits, which is enough for a calculator to agree to six. */
    static String number(double value) {
        return new BigDecimal(value)
                .round(new MathContext(8))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** For a terminal. */
    public static String toText(List<Explanation> explanations) {
        return explanations.stream().map(Explanation::text).collect(Collectors.joining("\n\n"));
    }

    private String text() {
        StringBuilder out = new StringBuilder(title).append('\n');
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            out.append('\n').append(i + 1).append(". ").append(step.heading()).append('\n');
            if (!step.text().isEmpty()) {
                out.append(step.text().replaceAll("(.{1,100})(?: |$)", "   $1\n"));
            }
            for (List<String> row : step.table()) {
                out.append(' ');
                for (int column = 0; column < row.size(); column++) {
                    out.append(" "
                                    .repeat(2
                                            + width(step.table(), column)
                                            - row.get(column).length()))
                            .append(row.get(column));
                }
                out.append('\n');
            }
            step.sums()
                    .forEach(sum -> out.append(
                            "   %s = %s = %s\n".formatted(sum.name(), sum.expression(), number(sum.value()))));
        }
        return flags.isEmpty() ? out.toString() : out + "\nFlags: " + String.join(", ", flags) + "\n";
    }

    private static int width(List<List<String>> table, int column) {
        return table.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }
}
