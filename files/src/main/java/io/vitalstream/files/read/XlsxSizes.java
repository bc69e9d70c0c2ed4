package io.vitalstream.files.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks an xlsx file once, into nothing, before it is parsed. The sizes that a zip declares need not be true. */
final class XlsxSizes {

    /** The last four bytes of a row's end tag, with or without a namespace's prefix before them. */
    private static final int ROW_END = ('r' << 24) | ('o' << 16) | ('w' << 8) | '>';

    private final long packed;
    private long unpacked;

    private XlsxSizes(long packed) {
        this.packed = packed;
    }

    static void check(Path file) throws IOException {
        XlsxSizes sizes = new XlsxSizes(Files.size(file));
        try (ZipFile zip =
                Workbook.guarded(() -> ZipFile.builder().setPath(file).get())) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream in = Workbook.guarded(() -> zip.getInputStream(part))) {
                    sizes.measure(part.getName(), in);
                }
            }
        }
    }

    private void measure(String name, InputStream in) throws IOException {
        boolean sheet = name.toLowerCase(Locale.ROOT).contains("worksheets/");
        long held = 0;
        int last = 0;
        boolean inEndTag = false;
        byte[] block = new byte[1 << 16];
        for (int length = in.read(block); length >= 0; length = in.read(block)) {
            for (int i = 0; i < length; i++) {
                last = (last << 8) | (block[i] & 0xFF);
                held = sheet && inEndTag && last == ROW_END ? 0 : held + 1;
                inEndTag = (inEndTag && block[i] != '>') || (last & 0xFFFF) == (('<' << 8) | '/');
            }
            long most = sheet ? Limits.XLSX_ROW : Limits.XLSX_PART;
            if (held > most) {
                throw new UnreadableFile((sheet ? "a row of " : "") + "the workbook's " + name + " unpacks to over "
                        + Limits.inWords(most) + "; save the sheet as CSV");
            }
            unpacked += length;
            Containers.checkUnpacked(unpacked, packed, Limits.XLSX_UNPACKED);
        }
    }
}
