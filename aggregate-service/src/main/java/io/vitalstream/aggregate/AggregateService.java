package io.vitalstream.aggregate;

import io.vitalstream.platform.Settings;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.Backlog;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.Follower;
import io.vitalstream.platform.kafka.LocalState;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.StreamsHealth;
import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Wires the topology to the service's clock, settings and followed topics. */
@Singleton
final class AggregateService {
    private volatile LatestBarrier barrier = LatestBarrier.NONE;
    private final Follower barriers;

    AggregateService(
            Broker broker,
            Backlog backlog,
            Settings settings,
            @ConfigProperty(name = "kafka-streams.state.dir") Path state) {
        LocalState.claim(state.resolve(settings.topicPrefix() + "aggregate"), broker.generation());
        Thread first = new Thread(new FirstBarrier(broker, backlog), "first-barrier");
        first.setDaemon(true);
        first.start();
        barriers = Follower.start(
                broker,
                List.of(Topic.BARRIERS),
                (topic, record) -> barrier = LatestBarrier.read(record.offset(), record.value()));
    }

    @Produces
    @Singleton
    Topology topology(Settings settings, ReferenceSource reference, Today today) {
        return AggregateTopology.build(
                settings.topicPrefix(),
                new Sharding(Topic.REGISTRATIONS.partitions(), Keys.SHARDS),
                new Admission(Topic.REGISTRATIONS.partitions(), settings.today()),
                () -> barrier,
                reference,
                today);
    }

    @Produces
    @Singleton
    KafkaStreams.StateListener stateListener() {
        return StreamsSupport.exitOnError();
    }

    @PreDestroy
    void close() {
        barriers.close();
    }

    @Produces
    @Singleton
    @Liveness
    HealthCheck live(KafkaStreams streams) {
        return () -> StreamsHealth.live(streams.state());
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck ready(KafkaStreams streams) {
        return () -> StreamsHealth.ready(streams.state());
    }
}
