package io.vitalstream.estimator;

import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;

/** From counts to estimates. The names of the stores are stored format. */
final class EstimatorTopology {
    private static final String REFIT = "re-fit";

    private EstimatorTopology() {}

    static Topology build(String prefix, Publishing publishing, ReferenceSource reference, Today today) {
        Topology topology = new Topology()
                .addSource(
                        "counts", new StringDeserializer(), new ByteArrayDeserializer(), Topic.COUNTS.nameWith(prefix))
                .addProcessor(REFIT, () -> new Estimator(publishing, reference, today), "counts")
                .addStateStore(StreamsSupport.smallStore(PeriodCounts.STORE), REFIT)
                .addStateStore(StreamsSupport.smallStore(Publications.STORE), REFIT);
        for (Topic topic : List.of(Topic.TFR, Topic.SMR, Topic.DEATH_RATES, Topic.RATES, Topic.PRIORS, Topic.PERIODS)) {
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
