package io.vitalstream.files.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.demography.InvalidField;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a sender can say about a file, where the file itself leaves a doubt.
 *
 * @param areaDigits 5 or 6, the length that the area codes had before any lost a leading zero
 */
public record ReadOptions(
        Optional<Charset> encoding, Optional<String> sheet, Optional<Integer> areaDigits, Mapping mapping) {
    public static final ReadOptions NONE =
            new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), Mapping.NONE);

    /** From the query parameters {@code encoding}, {@code sheet}, {@code area_digits} and {@code mapping}. */
    public static ReadOptions of(Map<String, String> query) {
        Function<String, Optional<String>> given = name -> Optional.ofNullable(query.get(name));
        return new ReadOptions(
                given.apply("encoding").map(ReadOptions::charset),
                given.apply("sheet"),
                given.apply("area_digits").map(ReadOptions::digits),
                given.apply("mapping")
                        .map(csv -> Mapping.read(new ByteArrayInputStream(csv.getBytes(UTF_8))))
                        .orElse(Mapping.NONE));
    }

    private static Charset charset(String name) {
        // Files that are called Shift_JIS come from Windows, whose form of it has 髙 and ①.
        if (name.matches("(?i)shift.?jis|sjis|cp932")) {
            return Text.WINDOWS_31J;
        }
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidField(
                    "encoding", "'" + name + "' is not an encoding, such as utf-8, windows-31j or euc-jp");
        }
    }

    private static int digits(String text) {
        if (!text.equals("5") && !text.equals("6")) {
            throw new InvalidField("area_digits", "'" + text + "' is neither 5 nor 6");
        }
        return Integer.parseInt(text);
    }
}
