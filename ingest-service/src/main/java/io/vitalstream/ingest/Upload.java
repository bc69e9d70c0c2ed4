package io.vitalstream.ingest;

import io.vitalstream.files.read.ReadOptions;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** What a request can say about the file in its body. The file's format is judged by its content. */
public final class Upload {
    private static final Logger LOG = Logger.getLogger(Upload.class);

    /** Many clients name UTF-8 or Latin-1 whatever they send, so those two say nothing. */
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?(?!utf-?8|iso-8859-1|us-ascii)([\\w-]+)");

    @HeaderParam("Content-Type")
    @Nullable
    String contentType;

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

    /** Reads what is left. A client that is still sending would otherwise see a broken connection, not the answer. */
    static void drain(InputStream body) {
        try {
            body.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            LOG.debug("The client went away", e);
        }
    }
}
