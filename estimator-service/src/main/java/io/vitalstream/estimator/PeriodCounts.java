package io.vitalstream.estimator;

import io.vitalstream.avro.AreaCounts;
import io.vitalstream.avro.CountsCheckpoint;
import io.vitalstream.avro.PlanRecord;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.Period;
import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.CountsMapping;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Undecodable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** One period's latest counts, and whether they are whole. */
final class PeriodCounts {
    /** The counts topic's records, as they came. */
    static final String STORE = "counts-v1";

    private final String prefix;
    private final KeyValueStore<String, byte[]> store;
    private final Map<Integer, CountsCheckpoint> checkpoints = new HashMap<>();
    private final Map<AreaCode, Counts> decoded = new HashMap<>();
    private final Set<String> undecoded = new HashSet<>();
    private @Nullable CountingPlan decodedUnder;

    PeriodCounts(String period, KeyValueStore<String, byte[]> store) {
        this.prefix = period + "/";
        this.store = store;
        StreamsSupport.under(store, prefix + Keys.CHECKPOINT_MARK).values().forEach(this::noteCheckpoint);
    }

    /** Throws unless the record is one that the aggregator could have written. */
    static void check(String key, byte @Nullable [] value) {
        String period = Period.of(Keys.periodOf(key)).id();
        SpecificRecord message = value == null ? null : Messages.decode(value);
        boolean fits = message instanceof CountsCheckpoint checkpoint
                ? key.equals(Keys.checkpoint(period, checkpoint.getShard()))
                : (message == null || message instanceof AreaCounts)
                        && key.equals(Keys.counts(period, new AreaCode(key.substring(key.indexOf('/') + 1))));
        if (!fits) {
            throw new Undecodable("it is neither an area's counts nor a checkpoint, under its own key");
        }
    }

    void accept(String key, byte @Nullable [] value) {
        store.put(key, value);
        if (value != null && key.startsWith(prefix + Keys.CHECKPOINT_MARK)) {
            noteCheckpoint(value);
        } else {
            undecoded.add(key.substring(prefix.length()));
        }
    }

    /** The latest barrier that every shard has passed. */
    long barrier() {
        return IntStream.range(0, Keys.SHARDS)
                .mapToLong(shard ->
                        checkpoints.containsKey(shard) ? checkpoints.get(shard).getBarrier() : -1)
                .min()
                .orElseThrow();
    }

    /** The offsets of the registrations that every shard has counted up to; empty if they differ. */
    List<Long> cut() {
        List<List<Long>> cuts = checkpoints.values().stream()
                .map(CountsCheckpoint::getThrough)
                .distinct()
                .toList();
        return cuts.size() == 1 ? cuts.get(0) : List.of();
    }

    /**
     * Every code's counts, provided that all were made under this plan. While a new period is being added up, or a
     * window rolls, they are not, and a fit would set one part of the nation against another.
     */
    Optional<Map<AreaCode, Counts>> under(CountingPlan plan) {
        PlanRecord expected = CountsMapping.write(plan);
        if (!IntStream.range(0, Keys.SHARDS)
                .allMatch(shard -> checkpoints.containsKey(shard)
                        && checkpoints.get(shard).getPlan().equals(expected))) {
            return Optional.empty();
        }
        if (!plan.equals(decodedUnder)) {
            decoded.clear();
            decodedUnder = plan;
            StreamsSupport.under(store, prefix).keySet().stream()
                    .filter(code -> !code.startsWith(Keys.CHECKPOINT_MARK))
                    .forEach(undecoded::add);
        }
        for (Iterator<String> each = undecoded.iterator(); each.hasNext(); each.remove()) {
            String code = each.next();
            byte[] value = store.get(prefix + code);
            AreaCounts counts = value == null ? null : Messages.decode(value, AreaCounts.class);
            if (counts == null) {
                decoded.remove(new AreaCode(code));
            } else if (counts.getPlan().equals(expected)) {
                decoded.put(new AreaCode(code), CountsMapping.read(counts.getRows(), plan));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(Collections.unmodifiableMap(decoded));
    }

    /** Frees the decoded counts. The store still has them. */
    void release() {
        decoded.clear();
        decodedUnder = null;
    }

    private void noteCheckpoint(byte[] value) {
        CountsCheckpoint checkpoint = Messages.decode(value, CountsCheckpoint.class);
        checkpoints.put(checkpoint.getShard(), checkpoint);
    }
}
