package io.vitalstream.platform;

import io.quarkus.runtime.StartupEvent;
import io.vitalstream.demography.period.JapanTime;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

/** Gives a service its clock, and ties its life to its parent's if asked to. */
@Singleton
public final class Lifecycle {

    @Produces
    @Singleton
    Today today(Settings settings) {
        Optional<LocalDate> fixed = settings.today();
        return () -> fixed.orElseGet(() -> JapanTime.dateOf(Instant.now()));
    }

    void watchParent(@Observes @Priority(1) StartupEvent started, Settings settings) {
        if (settings.stopWithParent()) {
            ParentWatch.start();
        }
    }
}
