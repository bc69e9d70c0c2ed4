package io.vitalstream.ingest;

import io.vitalstream.files.read.ReadOptions;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a request can say about the file in its body. The file's format is judged by its content. */
public final class Upload {
    /** Many clients name UTF-8 or Latin-1 whatever they send, so those two say nothing. */
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?(?!utf-?8|iso-8859-1|us-ascii)([\\w-]+)");

    @HeaderParam("Content-Type")
    @Nullable
    String contentType;

    @HeaderParam("Content-Length")
    @Nullable
    String contentLength;

    @QueryParam("encoding")
    @Nullable
    String encoding;

    @QueryParam("sheet")
    @Nullable
    String sheet;

    @QueryParam("area_digits")
    @Nullable
    String areaDigits;

    @QueryParam("mapping")
    @Nullable
    String mapping;

    ReadOptions options() {
        Map<String, String> given = new HashMap<>();
        Matcher charset = CHARSET.matcher(String.valueOf(contentType));
        given.put("encoding", encoding == null && charset.find() ? charset.group(1) : encoding);
        given.put("sheet", sheet);
        given.put("area_digits", areaDigits);
        given.put("mapping", mapping);
        return ReadOptions.of(given);
    }

    /** Empty if the sender did not say. */
    OptionalLong length() {
        return contentLength != null && contentLength.matches("[0-9]{1,18}")
                ? OptionalLong.of(Long.parseLong(contentLength))
                : OptionalLong.empty();
    }
}
