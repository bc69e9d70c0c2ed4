package io.vitalstream.cli.client;

import io.vitalstream.cli.Console;
import io.vitalstream.cli.Failure;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Sends again what a service did not take. Registrations and reference loads are both safe to send twice. */
public record Retries(Duration patience) {

    public static final Retries USUAL = new Retries(Duration.ofMinutes(5));

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** One try. */
    @FunctionalInterface
    public interface Attempt {
        Outcome run() throws IOException, InterruptedException;
    }

    /** The patience runs from the first failure. */
    public Outcome of(String what, Attempt attempt) throws IOException, InterruptedException {
        Optional<Instant> deadline = Optional.empty();
        while (true) {
            try {
                return attempt.run();
            } catch (Api.Away away) {
                deadline = deadline.or(() -> Optional.of(Instant.now().plus(patience)));
                Duration pause = Collections.min(List.of(away.retryAfter(), LONGEST_PAUSE));
                if (Instant.now().plus(pause).isAfter(deadline.orElseThrow())) {
                    throw new Failure(
                            what + ": " + away.getMessage()
                                    + ". Some of it may be stored; sending it all again is safe",
                            away);
                }
                Console.say(what + ": " + away.getMessage() + " (sending it again in " + pause.toSeconds() + " s)");
                Thread.sleep(pause.toMillis());
            }
        }
    }
}
