package io.vitalstream.files.read;

import java.util.List;
import java.util.regex.Pattern;

/** The forms that text can come in. */
public enum Format {
    /** With commas, tabs or semicolons. */
    CSV,
    /** An array of objects, or objects one after another. */
    JSON,
    /** One object a line. A broken line spoils no other. */
    NDJSON;

    private static final Pattern JSON_START =
            Pattern.compile("\\s*(?:(?://|#|```).*\\s+)?(?:\\[\\s*[{\\]]|\\{\\s*[\"}])");
    private static final Pattern OBJECT_LINE = Pattern.compile("\\{.*}\\s*");

    /** Judges by the start of the text, since names and media types mislead. */
    static Format of(String start) {
        if (!JSON_START.matcher(start).lookingAt()) {
            return CSV;
        }
        // The second line is looked at too, in case the first is the broken one.
        List<String> lines =
                start.lines().filter(line -> !line.isBlank()).limit(2).toList();
        boolean objectLine = OBJECT_LINE.matcher(lines.get(0).strip()).matches()
                || (lines.size() > 1
                        && !lines.get(0).strip().startsWith("[")
                        && lines.get(0).length() > 1
                        && OBJECT_LINE.matcher(lines.get(1)).matches());
        return objectLine ? NDJSON : JSON;
    }
}
