package io.vitalstream.estimator;

import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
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
        begin(part, candidates, exact, Integer.MAX_VALUE).advance(() -> true);
    }

    /**
     * The same, a little at a time. It must be dropped if the part is published in another way meanwhile.
     *
     * @param mostDrifted how many records to send whose figures have only drifted
     */
    Pass begin(String part, Stream<Candidate> candidates, boolean exact, int mostDrifted) {
        return new Pass(Keys.of(period, part, ""), candidates.iterator(), exact, mostDrifted);
    }

    /** One going through a part's candidates. */
    final class Pass {
        private final String prefix;
        private final Iterator<Candidate> candidates;
        private final boolean exact;
        private final int mostDrifted;
        private final Map<String, byte[]> standing;
        private final List<Candidate> drifted = new ArrayList<>();

        private Pass(String prefix, Iterator<Candidate> candidates, boolean exact, int mostDrifted) {
            this.mostDrifted = mostDrifted;
            this.prefix = prefix;
            this.candidates = candidates;
            this.exact = exact;
            standing = StreamsSupport.under(store, prefix);
        }

        /** Returns true once it is through. */
        boolean advance(BooleanSupplier inTime) {
            while (candidates.hasNext()) {
                offer(candidates.next());
                if (!inTime.getAsBoolean()) {
                    return false;
                }
            }
            for (String name : standing.keySet()) {
                int slash = name.indexOf('/');
                outlet.send(Topic.valueOf(name.substring(0, slash)), name.substring(slash + 1), null);
                store.delete(prefix + name);
            }
            // At random, so that under a steady flow no area's turn is put off for ever.
            Collections.shuffle(drifted);
            drifted.stream().limit(mostDrifted).forEach(this::send);
            return true;
        }

        /** True if some records that have only drifted are left for the next fit. */
        boolean leftSome() {
            return drifted.size() > mostDrifted;
        }

        private void offer(Candidate candidate) {
            byte[] before = standing.remove(nameOf(candidate));
            Signature signature = candidate.signature();
            if (before == null || !(exact ? signature.isExactly(before) : signature.hasFactsOf(before))) {
                send(candidate);
            } else if (!signature.isNear(before, tolerance)) {
                drifted.add(candidate);
            }
        }

        private void send(Candidate candidate) {
            outlet.send(candidate.topic(), candidate.key(), candidate.message().get());
            store.put(prefix + nameOf(candidate), candidate.signature().bytes());
        }

        private static String nameOf(Candidate candidate) {
            return Keys.of(candidate.topic().name(), candidate.key());
        }
    }
}
