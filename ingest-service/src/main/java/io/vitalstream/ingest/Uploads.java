package io.vitalstream.ingest;

import io.vitalstream.files.read.Format;
import io.vitalstream.platform.http.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** What the routes that take a file have in common. */
final class Uploads {
    private static final Logger LOG = Logger.getLogger(Uploads.class);

    private Uploads() {}

    static Format format(@Nullable String contentType) {
        return Optional.ofNullable(contentType)
                .flatMap(Format::ofMediaType)
                .orElseThrow(() ->
                        new Problem(415, "Set Content-Type to text/csv, application/json or application/x-ndjson"));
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
