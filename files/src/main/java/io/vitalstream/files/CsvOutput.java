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
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
