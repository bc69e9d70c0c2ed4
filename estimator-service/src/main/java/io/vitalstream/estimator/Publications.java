package io.vitalstream.estimator;

import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.streams.state.KeyValueStore;

/** Remembers what one period has published, and lets through only what differs from it enough to matter. */
final class Publications {
    /** From period/part/topic/key to the {@link Signature} of the record that stands there. */
    static final String STORE = "published-v1";

    private final String period;
    private final KeyValueStore<String, byte[]> store;
    private final Outlet outlet;
    private final double tolerance;

    Publications(String period, KeyValueStore<String, byte[]> store, Outlet outlet, double tolerance) {
        this.period = period;
        this.store = store;
        this.outlet = outlet;
        this.tolerance = tolerance;
    }

    /**
     * Brings a part's records up to date. One that is no longer among the candidates gets a tombstone.
     *
     * @param exact true to publish any difference at all
     */
    void publish(String part, Stream<Candidate> candidates, boolean exact) {
        String prefix = Keys.of(period, part, "");
        Map<String, byte[]> standing = StreamsSupport.under(store, prefix);
        candidates.forEachOrdered(candidate -> {
            String name = Keys.of(candidate.topic().name(), candidate.key());
            byte[] before = standing.remove(name);
            Signature signature = candidate.signature();
            if (before == null || !(exact ? signature.isExactly(before) : signature.isNear(before, tolerance))) {
                outlet.send(
                        candidate.topic(), candidate.key(), candidate.message().get());
                store.put(prefix + name, signature.bytes());
            }
        });
        for (String name : standing.keySet()) {
            int slash = name.indexOf('/');
            outlet.send(Topic.valueOf(name.substring(0, slash)), name.substring(slash + 1), null);
            store.delete(prefix + name);
        }
    }
}
