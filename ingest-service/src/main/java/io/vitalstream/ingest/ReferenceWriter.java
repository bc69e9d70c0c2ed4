package io.vitalstream.ingest;

import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.schemas.ReferenceLog;
import io.vitalstream.schemas.Topic;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Puts a reference load in force. */
@Singleton
final class ReferenceWriter {
    private final Publisher publisher;

    ReferenceWriter(Publisher publisher) {
        this.publisher = publisher;
    }

    /** Every service reads to the topic's end before it uses the data, so a stored load is in force. */
    void write(ReferenceLoad load) {
        String id = UUID.randomUUID().toString();
        Publisher.Batch batch = publisher.to(Topic.REFERENCE);
        for (byte[] chunk : ReferenceLog.chunks(id, load)) {
            batch.send(id, chunk);
            batch.awaitStored();
        }
    }
}
