package io.vitalstream.platform.kafka;

import io.quarkus.runtime.StartupEvent;
import io.vitalstream.platform.Settings;
import io.vitalstream.schemas.Client;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.common.errors.RetriableException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Keeps a service from starting on topics that would lose data or give wrong figures. */
@Singleton
public final class TopicCheck {
    private static final Logger LOG = Logger.getLogger(TopicCheck.class);
    private static final Duration PAUSE = Duration.ofSeconds(2);

    /** Before anything reads or writes. Kafka and its topics may be starting too, so they are given some time. */
    void check(
            @Observes @Priority(2) StartupEvent started,
            Broker broker,
            Settings settings,
            @ConfigProperty(name = "quarkus.application.name") String application) {
        Client service = Client.valueOf(application.replace("vitalstream-", "").toUpperCase(Locale.ROOT));
        Instant deadline = Instant.now().plus(settings.startPatience());
        List<String> faults = faults(broker, service, deadline);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("The topics are not safe to use: " + String.join("; ", faults));
        }
    }

    private static List<String> faults(Broker broker, Client service, Instant deadline) {
        while (true) {
            try {
                return broker.faultsOf(service.topics());
            } catch (ExecutionException | TimeoutException e) {
                String reason =
                        e instanceof TimeoutException ? "Kafka does not answer" : String.valueOf(e.getMessage());
                boolean mayPass = e instanceof TimeoutException || e.getCause() instanceof RetriableException;
                if (!mayPass || Instant.now().isAfter(deadline)) {
                    throw new IllegalStateException(
                            "The topics cannot be checked (" + reason
                                    + "). See KAFKA_BOOTSTRAP_SERVERS and the credentials, or make the topics with: vitalstream topics create",
                            e);
                }
                LOG.warnf("Waiting for the topics: %s", reason);
                LockSupport.parkNanos(PAUSE.toNanos());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Unavailable("the service is stopping", e);
            }
        }
    }
}
