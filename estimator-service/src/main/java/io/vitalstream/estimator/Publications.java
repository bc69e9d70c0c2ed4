package io.vitalstream.estimator;

import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import java.util.Map;
import java.util.function.Predicate;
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
     * Brings all a part's records up to date. One that is no longer among the candidates gets a tombstone.
     *
     * @param exact true to publish any difference at all
     */
    void publish(String part, Stream<Candidate> candidates, boolean exact) {
        Replacement replacement = new Replacement(part, exact);
        candidates.forEach(replacement::take);
        replacement.end();
    }

    /** {@link #publish}, a candidate at a time. Nothing else may publish the part meanwhile. */
    final class Replacement {
        private final String prefix;
        private final boolean exact;
        private final Map<String, byte[]> standing;

        Replacement(String part, boolean exact) {
            this.exact = exact;
            prefix = Keys.of(period, part, "");
            standing = StreamsSupport.under(store, prefix);
        }

        void take(Candidate candidate) {
            byte[] before = standing.remove(nameOf(candidate));
            Signature signature = candidate.signature();
            if (before == null || !(exact ? signature.isExactly(before) : signature.isNear(before, tolerance))) {
                send(prefix + nameOf(candidate), candidate);
            }
        }

        void end() {
            for (String name : standing.keySet()) {
                int slash = name.indexOf('/');
                outlet.send(Topic.valueOf(name.substring(0, slash)), name.substring(slash + 1), null);
                store.delete(prefix + name);
            }
        }
    }

    /** Publishes a record if its own counts, its flags or its period have changed. */
    void offerNews(String part, Candidate candidate) {
        offer(part, candidate, candidate.signature()::hasFactsOf);
    }

    /** Publishes a record if it has news, or has drifted past the tolerance. */
    void offer(String part, Candidate candidate) {
        offer(part, candidate, before -> candidate.signature().isNear(before, tolerance));
    }

    private void offer(String part, Candidate candidate, Predicate<byte[]> canStand) {
        String name = Keys.of(period, part, nameOf(candidate));
        byte[] before = store.get(name);
        if (before == null || !canStand.test(before)) {
            send(name, candidate);
        }
    }

    private void send(String name, Candidate candidate) {
        outlet.send(candidate.topic(), candidate.key(), candidate.message().get());
        store.put(name, candidate.signature().bytes());
    }

    private static String nameOf(Candidate candidate) {
        return Keys.of(candidate.topic().name(), candidate.key());
    }
}
