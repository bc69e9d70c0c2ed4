package io.vitalstream.ingest;

import io.quarkus.runtime.configuration.MemorySize;
import io.vitalstream.files.read.Limits;
import io.vitalstream.files.read.Metered;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.Unavailable;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Bounds what is being read at once, and so the memory and the threads that requests hold while Kafka is away. */
@Singleton
final class Intake {

    private static final int MOST_REQUESTS = 128;

    /** A body of unknown length, or over {@link #SMALL}, is a file. */
    private static final int MOST_FILES = 8;

    private static final long SMALL = 16 * 1024;

    private final Semaphore requests = new Semaphore(MOST_REQUESTS);
    private final Semaphore files = new Semaphore(MOST_FILES);
    private final long largestBody;

    Intake(@ConfigProperty(name = "ingest.largest-body") MemorySize largestBody) {
        this.largestBody = largestBody.asLongValue();
    }

    /** Lets the reader have the body, up to the limit. Past it, a read throws {@link UnreadableFile}. */
    Receipt admit(Upload upload, InputStream body, Function<InputStream, Receipt> reader) {
        String tooLarge = "the body is over " + Limits.inWords(largestBody)
                + " (INGEST_LARGEST_BODY); split the file, or gzip it";
        if (upload.length().orElse(0) > largestBody) {
            throw new Problem(413, tooLarge);
        }
        InputStream bounded = new Metered(body, count -> {
            if (count > largestBody) {
                throw new UnreadableFile(tooLarge);
            }
        });
        return within(
                requests,
                MOST_REQUESTS + " requests",
                () -> upload.length().orElse(Long.MAX_VALUE) > SMALL
                        ? within(files, MOST_FILES + " files", () -> reader.apply(bounded))
                        : reader.apply(bounded));
    }

    private static Receipt within(Semaphore limit, String what, Supplier<Receipt> work) {
        if (!limit.tryAcquire()) {
            throw new Unavailable(what + " are being read, which is the limit");
        }
        try {
            return work.get();
        } finally {
            limit.release();
        }
    }
}
