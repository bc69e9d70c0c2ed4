package io.vitalstream.aggregate;

import io.vitalstream.avro.DeadLetter;
import io.vitalstream.avro.Deltas;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/** From registrations to each period's counts. Names of stores and of the repartition topic are stored format. */
final class AggregateTopology {
    private AggregateTopology() {}

    static Topology build(
            String prefix,
            Sharding sharding,
            Admission admission,
            Supplier<LatestBarrier> barrier,
            ReferenceSource reference,
            Today today) {
        StreamsBuilder builder = new StreamsBuilder()
                .addStateStore(largeStore(Pages.STORE))
                .addStateStore(StreamsSupport.smallStore(Outbox.STORE))
                .addStateStore(largeStore(Tallies.STORE))
                .addStateStore(StreamsSupport.smallStore(Tallies.JOURNAL))
                .addStateStore(StreamsSupport.smallStore(ShardNotes.STORE));

        // Read as bytes, so that a record that cannot be decoded reaches the ledger and becomes a dead letter.
        KStream<String, SpecificRecord> counted = builder.stream(
                        Topic.REGISTRATIONS.nameWith(prefix),
                        Consumed.with(Serdes.ByteArray(), Serdes.ByteArray()).withName("registrations"))
                .process(
                        () -> new Ledger(sharding, admission, barrier),
                        Named.as("count-once"),
                        Pages.STORE,
                        Outbox.STORE);

        counted.filter((key, message) -> message instanceof DeadLetter, Named.as("refused"))
                .to(
                        Topic.DEAD_LETTERS.nameWith(prefix),
                        Produced.with(Serdes.String(), anyMessage()).withName("dead-letters"));

        counted.filter((key, message) -> message instanceof Deltas, Named.as("accepted"))
                // A correction can move an event to another area, so its two halves travel apart, keyed by shard.
                .repartition(Repartitioned.with(Serdes.String(), anyMessage())
                        .withName("deltas-v1")
                        .withNumberOfPartitions(sharding.shards())
                        .withStreamPartitioner(
                                (topic, shard, deltas, count) -> Optional.of(Set.of(Integer.valueOf(shard)))))
                .process(
                        () -> new Shard(sharding, reference, today),
                        Named.as("tally-by-month"),
                        Tallies.STORE,
                        Tallies.JOURNAL,
                        ShardNotes.STORE)
                // By period, so that one estimator task sees the whole nation.
                .to(
                        Topic.COUNTS.nameWith(prefix),
                        Produced.with(Serdes.String(), anyMessage())
                                .withName("counts")
                                .withStreamPartitioner((topic, key, counts, count) ->
                                        Optional.of(Set.of(Keys.partitionOf(Keys.periodOf(key), count)))));
        return builder.build();
    }

    private static Serde<SpecificRecord> anyMessage() {
        return Messages.serde(SpecificRecord.class);
    }

    private static StoreBuilder<KeyValueStore<byte[], byte[]>> largeStore(String name) {
        return Stores.keyValueStoreBuilder(
                Stores.persistentKeyValueStore(name), Serdes.ByteArray(), Serdes.ByteArray());
    }
}
