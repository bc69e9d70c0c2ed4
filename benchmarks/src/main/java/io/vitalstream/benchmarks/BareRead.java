package io.vitalstream.benchmarks;

import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.KafkaConsumer;

/**
 * The limit for any replay: it decodes each registration and does no more. It takes the broker, the count to expect, and
 * the decoder: {@code avro} or {@code ours}.
 */
public final class BareRead {

    private BareRead() {}

    public static void main(String[] args) {
        Function<byte[], RegistrationRecord> decoder =
                args[2].equals("avro") ? BareRead::byAvro : bytes -> Messages.decode(bytes, RegistrationRecord.class);
        long[] decoded = {0};
        try (KafkaConsumer<byte[], byte[]> consumer =
                Reading.of(args[0], Rig.partitions(Rig.name(Topic.REGISTRATIONS), Topic.REGISTRATIONS.partitions()))) {
            Reading.toEnd(consumer, record -> {
                if (!decoder.apply(record.value()).getId().isEmpty()) {
                    decoded[0]++;
                }
            });
        }
        if (decoded[0] != Long.parseLong(args[1])) {
            throw new IllegalStateException("read " + decoded[0] + " registrations of " + args[1]);
        }
    }

    private static RegistrationRecord byAvro(byte[] bytes) {
        try {
            return RegistrationRecord.getDecoder().decode(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
