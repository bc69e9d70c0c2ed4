package io.vitalstream.ingest;

import io.vitalstream.avro.DeadLetter;
import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import io.vitalstream.schemas.Topic;
import io.vitalstream.schemas.Undecodable;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the dead letters that have not been sent again. There can be millions, so they are streamed. */
@Singleton
final class DeadLetters {

    /**
     * One of them.
     *
     * @param position its offset among the dead letters
     */
    record Letter(long position, Instant at, DeadLetter content) {

        /** The partition and offset of the record that it is about. A rebuild gives it the same. */
        String id() {
            return Keys.of(Integer.toString(content.getPartition()), Long.toString(content.getOffset()));
        }

        Optional<Registration> registration() {
            try {
                return Optional.ofNullable(content.getValue())
                        .map(value -> RegistrationMapping.read(
                                Messages.decode(Messages.bytes(value), RegistrationRecord.class)));
            } catch (Undecodable | InvalidField notOne) {
                return Optional.empty();
            }
        }

        /** Why sending it again would only make another dead letter, if it would. */
        Optional<String> obstacle(LocalDate today) {
            Optional<Registration> registration = registration();
            if (registration.isEmpty()) {
                return Optional.of("it holds no valid registration; its sender must send a sound one");
            }
            if (content.getFault().equals("conflict")) {
                return Optional.of("it conflicts with the revision that stands; send it with a higher revision");
            }
            return registration
                    .get()
                    .event()
                    .map(Event::notifiedOn)
                    .filter(today::isBefore)
                    .map(day -> "its date, " + day + ", is after today");
        }
    }

    private final Broker broker;

    DeadLetters(Broker broker) {
        this.broker = broker;
    }

    /** Oldest first. */
    void forEach(Consumer<Letter> action) {
        long end = broker.endOffset(Topic.DEAD_LETTERS);
        Set<String> resent = new HashSet<>();
        read(end, letter -> {
            if (letter.content().getResentAt() != null) {
                resent.add(letter.id());
            }
        });
        read(end, letter -> {
            if (!resent.contains(letter.id())) {
                action.accept(letter);
            }
        });
    }

    private void read(long end, Consumer<Letter> action) {
        broker.read(
                Topic.DEAD_LETTERS,
                0,
                end,
                record -> action.accept(new Letter(
                        record.offset(),
                        Instant.ofEpochMilli(record.timestamp()),
                        Messages.decode(Objects.requireNonNullElse(record.value(), new byte[0]), DeadLetter.class))));
    }
}
