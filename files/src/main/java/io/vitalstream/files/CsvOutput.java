package io.vitalstream.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.math.BigDecimal;

/** How the project writes CSV. */
public final class CsvOutput {
    private CsvOutput() {}

    /** Rows end in a line feed, and go straight to the writer. */
    public static CsvWriter to(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    }

    /** Every digit that tells the number from its neighbours, with no exponent and no trailing zero. */
    public static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
    public static String inert(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    /** Takes that apostrophe off again. */
    public static String unguarded(String text) {
        return text.startsWith("'") && isFormula(text) ? text.substring(1) : text;
    }

    private static boolean isFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && "=+-@\t\r".indexOf(text.charAt(first)) >= 0;
    }
}
