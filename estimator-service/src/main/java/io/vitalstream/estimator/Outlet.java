package io.vitalstream.estimator;

import io.vitalstream.schemas.Topic;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Where estimates go. */
@FunctionalInterface
interface Outlet {

    /** A null message is a tombstone. */
    void send(Topic topic, String key, @Nullable SpecificRecord message);
}
