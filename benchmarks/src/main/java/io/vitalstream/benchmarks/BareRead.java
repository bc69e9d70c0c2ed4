package io.vitalstream.benchmarks;

import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import org.apache.kafka.clients.consumer.KafkaConsumer;

/** The limit for any replay: it decodes each registration and does no more. It takes the broker and the count to expect. */
public final class BareRead {

    private BareRead() {}

    public static void main(String[] args) {
        long[] decoded = {0};
        try (KafkaConsumer<byte[], byte[]> consumer =
                Reading.of(args[0], Rig.partitions(Rig.name(Topic.REGISTRATIONS), Topic.REGISTRATIONS.partitions()))) {
            Reading.toEnd(consumer, record -> {
                if (!Messages.decode(record.value(), RegistrationRecord.class)
                        .getId()
                        .isEmpty()) {
                    decoded[0]++;
                }
            });
        }
        if (decoded[0] != Long.parseLong(args[1])) {
            throw new IllegalStateException("read " + decoded[0] + " registrations of " + args[1]);
        }
    }
}
