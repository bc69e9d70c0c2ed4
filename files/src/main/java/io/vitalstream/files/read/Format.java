package io.vitalstream.files.read;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipException;

/** The forms that a table can come in. */
public enum Format {
    CSV("text/csv"),
    /** An array of objects, or objects one after another. */
    JSON("application/json"),
    /** One object a line. A broken line spoils no other. */
    NDJSON("application/x-ndjson");

    private static final int LOOK_AHEAD = 64 * 1024;

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** From a Content-Type header, whose parameters are ignored. */
    public static Optional<Format> ofMediaType(String header) {
        String type = header.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
        return switch (type) {
            case "text/csv", "application/csv" -> Optional.of(CSV);
            case "application/json", "application/geo+json" -> Optional.of(JSON);
            case "application/x-ndjson", "application/ndjson", "application/jsonl" -> Optional.of(NDJSON);
            default -> Optional.empty();
        };
    }

    /** Judges by content, since names mislead: NDJSON is an object on the first line, and JSON any other bracket. */
    public static Format of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                BufferedReader text = Text.of(in)) {
            char[] start = new char[LOOK_AHEAD];
            int length = 0;
            for (int read = 0;
                    read >= 0 && length < start.length;
                    read = text.read(start, length, start.length - length)) {
                length += read;
            }
            String first = new String(start, 0, length)
                    .strip()
                    .lines()
                    .findFirst()
                    .orElse("")
                    .strip();
            if (first.startsWith("{") && first.endsWith("}")) {
                return NDJSON;
            }
            return first.startsWith("{") || first.startsWith("[") ? JSON : CSV;
        } catch (UnreadableFile | ZipException | EOFException damaged) {
            // Reading it as a table meets the same fault, and reports it with its line.
            return CSV;
        }
    }
}
