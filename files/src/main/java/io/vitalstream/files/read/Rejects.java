package io.vitalstream.files.read;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.vitalstream.files.CsvOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Writes refused rows under the standard column names, with their reasons, to be mended and sent again. */
public final class Rejects {
    static final String PREFIX = "refused_";

    private final CsvWriter csv;
    private long count;

    /** Begins with a byte-order mark, without which Japanese Excel misreads UTF-8. */
    public Rejects(Columns columns, Writer out) throws IOException {
        out.write('\uFEFF');
        csv = CsvOutput.to(out)
                .writeRecord(Stream.concat(
                                columns.names().stream(),
                                Stream.of("file", "line", "field", "reason", "text")
                                        .map(name -> PREFIX + name))
                        .toList());
    }

    /** Takes the refused rows of one file. */
    public BiConsumer<Refusal, Table.Rejected> of(String file) {
        return (refusal, row) -> {
            count++;
            csv.writeRecord(Stream.concat(
                            row.values().stream(),
                            Stream.of(
                                    file, Long.toString(refusal.line()), refusal.field(), refusal.reason(), row.text()))
                    .map(CsvOutput::inert)
                    .toList());
        };
    }

    public long count() {
        return count;
    }
}
