package io.vitalstream.estimator;

import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import java.util.List;
import java.util.concurrent.Executor;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.Stores;

/** From counts to estimates. The names of the stores are stored format. */
final class EstimatorTopology {
    private static final String REFIT = "re-fit";

    private EstimatorTopology() {}

    static Topology build(
            String prefix, Publishing publishing, ReferenceSource reference, Today today, Executor background) {
        Inflow inflow = new Inflow();
        Topology topology = new Topology()
                .addSource(
                        "counts", new StringDeserializer(), new ByteArrayDeserializer(), Topic.COUNTS.nameWith(prefix))
                .addProcessor(REFIT, () -> new Estimator(publishing, reference, today, background, inflow), "counts")

                // Only with a store on disk does Kafka Streams keep its id across a restart. With a new id, a crashed
                // transaction would hold every subscriber up until it timed out.
                .addStateStore(
                        Stores.keyValueStoreBuilder(
                                Stores.persistentKeyValueStore(AlertBook.STORE), Serdes.String(), Serdes.ByteArray()),
                        REFIT)
                .addStateStore(StreamsSupport.smallStore(PeriodCounts.STORE), REFIT)
                .addStateStore(StreamsSupport.smallStore(Publications.STORE), REFIT);
        for (Topic topic : List.of(
                Topic.TFR,
                Topic.SMR,
                Topic.DEATH_RATES,
                Topic.RATES,
                Topic.PRIORS,
                Topic.PERIODS,
                Topic.WEEKS,
                Topic.ALERTS)) {
            topology.addSink(
                    sinkOf(topic),
                    topic.nameWith(prefix),
                    new StringSerializer(),
                    Messages.serde(SpecificRecord.class).serializer(),
                    REFIT);
        }
        return topology;
    }

    static String sinkOf(Topic topic) {
        return "to-" + topic.nameWith("");
    }
}
