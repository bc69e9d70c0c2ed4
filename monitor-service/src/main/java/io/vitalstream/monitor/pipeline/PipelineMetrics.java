package io.vitalstream.monitor.pipeline;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.vitalstream.monitor.published.Published;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The whole pipeline, as the monitor sees it. A stage that has died cannot report its own lag. */
@Singleton
final class PipelineMetrics {

    void register(@Observes StartupEvent started, MeterRegistry registry, Pulse pulse, Published published) {
        Gauge.builder("vitalstream.backlog", () -> pulse.reading().backlog())
                .description("Registrations that are stored and not yet counted")
                .register(registry);
        Gauge.builder(
                        "vitalstream.kafka.reachable",
                        () -> pulse.reading().pipeline().equals("unreachable") ? 0 : 1)
                .description("1 while Kafka answers")
                .register(registry);
        for (String stage : List.of("aggregate", "estimator", "lifetable")) {
            Gauge.builder("vitalstream.stalled", () -> pulse.reading().stalled().contains(stage) ? 1 : 0)
                    .description("1 while a stage has work and does none of it")
                    .tag("stage", stage)
                    .register(registry);
        }
        Gauge.builder(
                        "vitalstream.last.registration.timestamp",
                        () -> Optional.ofNullable(pulse.reading().lastRegistrationAt())
                                .map(at -> (double) at.getEpochSecond())
                                .orElse(Double.NaN))
                .description("When the newest registration was stored")
                .baseUnit("seconds")
                .register(registry);
        Gauge.builder("vitalstream.dead.letters.open", published::deadLetters)
                .description("Dead letters that have not been sent again")
                .register(registry);
        Gauge.builder(
                        "vitalstream.periods.failed",
                        () -> published.statuses().stream()
                                .filter(status -> status.getFailure() != null)
                                .count())
                .description("Periods that the estimator cannot fit")
                .register(registry);
        Gauge.builder(
                        "vitalstream.unplaced.codes",
                        () -> published.statuses().stream()
                                .flatMap(status -> status.getUnplaced().keySet().stream())
                                .distinct()
                                .count())
                .description("Codes that have events and fit no unit of the area list")
                .register(registry);
    }
}
