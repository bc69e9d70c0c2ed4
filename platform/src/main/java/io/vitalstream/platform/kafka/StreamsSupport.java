package io.vitalstream.platform.kafka;

import io.quarkus.runtime.Quarkus;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/** What the two Kafka Streams services share. */
public final class StreamsSupport {
    private StreamsSupport() {}

    /** Ends the service when its topology has died, so that whatever runs it starts it again. */
    public static KafkaStreams.StateListener exitOnError() {
        return (now, before) -> {
            if (now == KafkaStreams.State.ERROR) {
                Quarkus.asyncExit(1);
            }
        };
    }

    /** A store held in memory and logged to Kafka. Of the writes to one key between commits, only the last is logged. */
    public static StoreBuilder<KeyValueStore<String, byte[]>> smallStore(String name) {
        return Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(name), Serdes.String(), Serdes.ByteArray())
                .withCachingEnabled()
                .withLoggingEnabled(Map.of(TopicConfig.SEGMENT_BYTES_CONFIG, "33554432"));
    }

    /** The entries whose keys begin with the prefix, under the rest of their keys. */
    public static NavigableMap<String, byte[]> under(KeyValueStore<String, byte[]> store, String prefix) {
        NavigableMap<String, byte[]> found = new TreeMap<>();
        try (KeyValueIterator<String, byte[]> entries = store.prefixScan(prefix, new StringSerializer())) {
            entries.forEachRemaining(entry -> found.put(entry.key.substring(prefix.length()), entry.value));
        }
        return found;
    }
}
