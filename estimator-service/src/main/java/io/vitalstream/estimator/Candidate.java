package io.vitalstream.estimator;

import io.vitalstream.schemas.Topic;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;

/**
 * A record that may be worth publishing.
 *
 * @param message made only if it is
 */
record Candidate(Topic topic, String key, Signature signature, Supplier<SpecificRecord> message) {}
