package io.vitalstream.cli;

import io.vitalstream.cli.offline.LocalFiles;
import io.vitalstream.files.read.Mapping;
import io.vitalstream.files.read.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves in doubt. They are not for the reference files given beside it. */
final class FileOptions {
    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "A table of the office's own column names and codes: column,field[,value,meaning].")
    @Nullable
    Path mapping;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as euc-jp. Default: judged from the file.")
    @Nullable
    String encoding;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook. Default: the one that has the table.")
    @Nullable
    String sheet;

    @Option(
            names = "--area-digits",
            paramLabel = "5|6",
            description = "The length of the area codes before any lost a leading zero. Default: judged from the file.")
    @Nullable
    String areaDigits;

    /** As the ingest service takes them. */
    Map<String, String> query() throws IOException {
        Map<String, String> query = new LinkedHashMap<>();
        Optional.ofNullable(encoding).ifPresent(name -> query.put("encoding", name));
        Optional.ofNullable(sheet).ifPresent(name -> query.put("sheet", name));
        Optional.ofNullable(areaDigits).ifPresent(digits -> query.put("area_digits", digits));
        if (mapping != null) {
            try (InputStream in = LocalFiles.open(mapping)) {
                query.put("mapping", Mapping.read(in).toCsv());
            }
        }
        return query;
    }

    ReadOptions read() throws IOException {
        return ReadOptions.of(query());
    }
}
