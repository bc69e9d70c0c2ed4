package io.vitalstream.estimator;

import io.vitalstream.platform.Settings;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.LocalState;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.StreamsHealth;
import io.vitalstream.platform.kafka.StreamsSupport;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Wires the topology to the service's clock, settings and reference data. */
@Singleton
final class EstimatorService {

    EstimatorService(Broker broker, Settings settings, @ConfigProperty(name = "kafka-streams.state.dir") Path state) {
        LocalState.claim(state.resolve(settings.topicPrefix() + "estimator"), broker.generation());
    }

    @Produces
    @Singleton
    Topology topology(Settings settings, Publishing publishing, ReferenceSource reference, Today today) {
        return EstimatorTopology.build(settings.topicPrefix(), publishing, reference, today, task -> {
            Thread thread = new Thread(task, "early-warning");
            thread.setDaemon(true);
            thread.start();
        });
    }

    @Produces
    @Singleton
    KafkaStreams.StateListener stateListener() {
        return StreamsSupport.exitOnError();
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
