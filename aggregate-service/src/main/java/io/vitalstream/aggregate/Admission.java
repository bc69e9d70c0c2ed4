package io.vitalstream.aggregate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.period.JapanTime;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import io.vitalstream.schemas.Undecodable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks a record as ingest would have, since any producer can write to the topic.
 *
 * @param fixedToday the date that the services are held at, if they are
 */
record Admission(int partitions, Optional<LocalDate> fixedToday) {

    Registration admit(byte @Nullable [] key, byte @Nullable [] value, int partition, long storedAt) throws NotCounted {
        Registration registration = decode(value);
        if (!Arrays.equals(key, registration.id().getBytes(UTF_8))) {
            throw new NotCounted(
                    NotCounted.Fault.WRONG_KEY,
                    key == null ? "the record has no key; it must be the id" : "the key is not the id");
        }
        // Each partition has a ledger of its own, so an id in two partitions would be counted twice.
        int home = Keys.partitionOf(requireNonNull(key), partitions);
        if (partition != home) {
            throw new NotCounted(
                    NotCounted.Fault.WRONG_PARTITION,
                    "the id belongs in partition " + home + "; use the murmur2 partitioner");
        }
        // Judged by when the broker stored it, so that a replay years later decides the same. A day allows for skew.
        LocalDate stored = JapanTime.dateOf(Instant.ofEpochMilli(storedAt)).plusDays(1);
        LocalDate latest = fixedToday.filter(stored::isBefore).orElse(stored);
        Optional<LocalDate> future = registration.event().map(Event::notifiedOn).filter(latest::isBefore);
        if (future.isPresent()) {
            throw new NotCounted(
                    NotCounted.Fault.FUTURE_DATE, "notified_on: " + future.get() + " is after the record was stored");
        }
        return registration;
    }

    private static Registration decode(byte @Nullable [] value) throws NotCounted {
        if (value == null) {
            throw new NotCounted(
                    NotCounted.Fault.UNDECODABLE, "the record has no value; send a void to withdraw an id");
        }
        try {
            return RegistrationMapping.read(Messages.decode(value, RegistrationRecord.class));
        } catch (Undecodable e) {
            throw new NotCounted(NotCounted.Fault.UNDECODABLE, "the value is not a registration: " + e.getMessage());
        } catch (InvalidField e) {
            throw new NotCounted(NotCounted.Fault.INVALID, e.field() + ": " + e.getMessage());
        }
    }
}
