package io.vitalstream.monitor.published;

import io.vitalstream.platform.kafka.Unavailable;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** The monitor is ready once it has read what had been published when it started. */
@Readiness
@Singleton
final class LoadedCheck implements HealthCheck {
    private static final String NAME = "published figures";

    private final Published published;

    LoadedCheck(Published published) {
        this.published = published;
    }

    @Override
    public HealthCheckResponse call() {
        try {
            published.awaitLoaded();
            return HealthCheckResponse.up(NAME);
        } catch (Unavailable e) {
            return HealthCheckResponse.named(NAME)
                    .down()
                    .withData("reason", e.getMessage())
                    .build();
        }
    }
}
