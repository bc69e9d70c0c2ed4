package io.vitalstream.estimator;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.LongStream;

/** How long figures take. */
final class FitMetrics {
    static final Timer REFIT = timer("vitalstream.refit", "One fit of a period, with its publishing");
    static final Timer FROM_REGISTRATION = timer(
            "vitalstream.registration.to.estimate",
            "From the storing of a fit's oldest new registration to the end of that fit");

    private FitMetrics() {}

    private static Timer timer(String name, String description) {
        return Timer.builder(name)
                .description(description)
                .serviceLevelObjectives(LongStream.of(100, 250, 500, 1000, 2000, 5000, 10_000, 30_000, 60_000, 300_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(Metrics.globalRegistry);
    }
}
