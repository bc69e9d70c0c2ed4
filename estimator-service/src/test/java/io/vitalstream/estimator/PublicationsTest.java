package io.vitalstream.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.schemas.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;

class PublicationsTest {
    private final List<String> sent = new ArrayList<>();
    private final Publications publications =
            new Publications("2020", store(), (topic, key, message) -> sent.add(key), 0.0005);

    private static KeyValueStore<String, byte[]> store() {
        KeyValueStore<String, byte[]> store = Stores.keyValueStoreBuilder(
                        Stores.inMemoryKeyValueStore("store"), Serdes.String(), Serdes.ByteArray())
                .withLoggingDisabled()
                .build();
        store.init(new MockProcessorContext<>().getStateStoreContext(), store);
        return store;
    }

    /** Five areas with one figure; only the first has these counts of its own. */
    private static Stream<Candidate> areas(long firstCounts, double figure) {
        return IntStream.range(0, 5)
                .mapToObj(area -> new Candidate(
                        Topic.TFR,
                        "area" + area,
                        new Signature.Builder()
                                .fact(area == 0 ? firstCounts : 0)
                                .watch(figure)
                                .build(),
                        PeriodStatus::new));
    }

    @Test
    void newsIsNeverPutOffAndDriftThatIsGoesOutLater() {
        publications.publish("tfr", areas(1, 1.0), false);
        sent.clear();

        Publications.Pass pass = publications.begin("tfr", areas(2, 1.1), false, 1);
        assertThat(pass.advance(() -> true)).isTrue();
        assertThat(pass.leftSome()).isTrue();
        assertThat(sent).hasSize(2).startsWith("area0");

        publications.publish("tfr", areas(2, 1.1), false);
        assertThat(sent).containsExactlyInAnyOrder("area0", "area1", "area2", "area3", "area4");
    }

    @Test
    void passThatRunsOutOfTimeGoesOnWhereItStopped() {
        Publications.Pass pass = publications.begin("tfr", areas(1, 1.0), false, 0);

        assertThat(pass.advance(() -> false)).isFalse();
        assertThat(sent).containsExactly("area0");
        assertThat(pass.advance(() -> true)).isTrue();
        assertThat(sent).containsExactly("area0", "area1", "area2", "area3", "area4");
    }
}
