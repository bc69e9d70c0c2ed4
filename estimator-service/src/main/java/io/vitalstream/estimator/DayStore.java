package io.vitalstream.estimator;

import io.vitalstream.avro.CountsCheckpoint;
import io.vitalstream.avro.MonthOfDays;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.warning.DayCounts;
import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Undecodable;
import io.vitalstream.schemas.WarningMapping;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Every code's latest days, and whether the shards have finished sending them. */
final class DayStore {
    private static final String PREFIX = Keys.WEEKS + "/";

    private final KeyValueStore<String, byte[]> store;
    private final Map<AreaCode, Map<YearMonth, DayCounts>> byCode = new HashMap<>();
    private final Map<Integer, Long> barriers = new HashMap<>();
    private final Set<Integer> sending = new HashSet<>();

    DayStore(KeyValueStore<String, byte[]> store) {
        this.store = store;
        StreamsSupport.under(store, PREFIX).forEach(this::take);
        sending.clear();
    }

    /** Returns the month that changed; empty for a checkpoint. Throws unless the aggregator could have written it. */
    Optional<YearMonth> accept(String key, byte @Nullable [] value) {
        Optional<YearMonth> month = take(key.substring(PREFIX.length()), value);
        store.put(key, value);
        return month;
    }

    private Optional<YearMonth> take(String name, byte @Nullable [] value) {
        if (name.startsWith(Keys.CHECKPOINT_MARK) && value != null) {
            CountsCheckpoint checkpoint = Messages.decode(value, CountsCheckpoint.class);
            barriers.put(checkpoint.getShard(), checkpoint.getBarrier());
            sending.remove(checkpoint.getShard());
            return Optional.empty();
        }
        if (!name.matches("[^/]+/[0-9]{4}-(0[1-9]|1[0-2])")) {
            throw new Undecodable("it is neither an area's month nor a checkpoint");
        }
        AreaCode code = new AreaCode(name.substring(0, name.indexOf('/')));
        YearMonth month = YearMonth.parse(name.substring(name.indexOf('/') + 1));
        byCode.computeIfAbsent(code, unused -> new HashMap<>())
                .compute(
                        month,
                        (unused, before) -> value == null
                                ? null
                                : WarningMapping.read(month, Messages.decode(value, MonthOfDays.class)));
        sending.add(Keys.partitionOf(code.text(), Keys.SHARDS));
        return Optional.of(month);
    }

    /** The latest barrier that every shard has passed. */
    long barrier() {
        return IntStream.range(0, Keys.SHARDS)
                .mapToLong(shard -> barriers.getOrDefault(shard, -1L))
                .min()
                .orElseThrow();
    }

    boolean isWhole() {
        return barrier() >= 0 && sending.isEmpty();
    }

    /** A copy that another thread may read. */
    Map<AreaCode, List<DayCounts>> snapshot() {
        return byCode.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, code -> List.copyOf(code.getValue().values())));
    }
}
