package io.vitalstream.files.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import io.vitalstream.files.registrations.RegistrationRows;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {

    private static final String HEADER = "id,kind,occurred_on,notified_on,area\n";
    private static final String ROW = "a,birth,2020-01-05,2020-01-06,01101\n";

    private final List<Registration> taken = new ArrayList<>();
    private final Refusals refused = new Refusals();

    private void read(byte[] file) {
        RegistrationRows.table(List.of(), LocalDate.of(2023, 6, 15), taken::add, refused)
                .read(new ByteArrayInputStream(file), ReadOptions.NONE);
    }

    private static void repeat(OutputStream out, String text, long bytes) throws IOException {
        byte[] block = text.repeat(65_536 / text.length()).getBytes(UTF_8);
        for (long written = 0; written < bytes; written += block.length) {
            out.write(block);
        }
    }

    private static byte[] gzip(String start, String filler, long bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(start.getBytes(UTF_8));
            repeat(out, filler, bytes);
        }
        return packed.toByteArray();
    }

    @Test
    void gzipThatUnpacksWithoutEndIsStoppedAfterItsGoodRows() throws IOException {
        byte[] bomb = gzip(HEADER + ROW, "\n", 64 * Limits.MIB);

        assertThatThrownBy(() -> read(bomb))
                .isInstanceOf(UnreadableFile.class)
                .hasMessageContaining("over 500 times its size");
        assertThat(taken).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "xl/sharedStrings.xml, <si/>, 65, over 64 MiB",
        "xl/worksheets/sheet1.xml, <c>row></c>, 9, over 8 MiB",
        "xl/worksheets/sheet1.xml, </row>, 64, 500 times"
    })
    void workbookIsMeasuredBeforeItIsParsed(String part, String filler, int mib, String reason) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(reason.contains("times") ? 9 : 1);
            zip.putNextEntry(new ZipEntry(part));
            repeat(zip, filler, (reason.contains("times") ? 2L : 1L) * mib * Limits.MIB);
        }

        assertThatThrownBy(() -> read(file.toByteArray()))
                .isInstanceOf(UnreadableFile.class)
                .hasMessageContaining(reason);
    }

    @Test
    void longRowIsRefusedWhetherItHasOneFieldOrMany() {
        for (String row : List.of("x".repeat(Limits.LONGEST_ROW + 1), ("x".repeat(1000) + ",").repeat(1100))) {
            assertThatThrownBy(() -> read((HEADER + ROW + row + "\n").getBytes(UTF_8)))
                    .isInstanceOf(UnreadableFile.class)
                    .hasMessageContainingAll("after line 2", "1048576 characters");
        }
    }

    @Test
    void deepJsonSpoilsOnlyItsOwnLine() {
        read(("{\"id\":" + "[".repeat(Limits.JSON_DEPTH) + "]".repeat(Limits.JSON_DEPTH)
                        + "}\n{\"id\":\"a\",\"kind\":\"void\"}")
                .getBytes(UTF_8));

        assertThat(refused.listed())
                .singleElement()
                .asString()
                .contains("line 1", "nesting depth is over the limit of 50");
        assertThat(taken).hasSize(1);
    }

    @Test
    void everyRefusalIsCountedAndOnlyTheFirstAreListed() {
        read((HEADER + "a,b,c,d,e\n".repeat(Refusals.MOST_LISTED + 7)).getBytes(UTF_8));

        assertThat(refused.count()).isEqualTo(Refusals.MOST_LISTED + 7);
        assertThat(refused.listed()).hasSize(Refusals.MOST_LISTED);
    }

    @ParameterizedTest
    @CsvSource({"BOUNDARIES, {, 32 MiB", "AREAS, 'code,name', 64 MiB"})
    void referenceFileHasASmallerLimit(ReferenceKind kind, String start, String limit) {
        byte[] file = (start + "\n" + (" ".repeat(1023) + "\n").repeat(65 * 1024)).getBytes(UTF_8);

        assertThatThrownBy(() -> ReferenceFile.read(
                        kind, new ByteArrayInputStream(file), ReadOptions.NONE, ReferenceData.INITIAL))
                .isInstanceOf(UnreadableFile.class)
                .hasMessageContaining("over the limit of " + limit);
    }
}
