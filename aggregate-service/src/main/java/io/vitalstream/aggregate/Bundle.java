package io.vitalstream.aggregate;

import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.record.TimestampType;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/** The records that {@link Bundling} has put into one. It is known by its class, which no producer can send. */
final class Bundle implements Header {
    private List<ConsumerRecord<byte[], byte[]>> records;

    Bundle(List<ConsumerRecord<byte[], byte[]>> records) {
        this.records = records;
    }

    /** The records that one stands for: those in its bundle, or else itself. */
    static List<ConsumerRecord<byte[], byte[]>> unpack(Record<byte[], byte[]> record, RecordMetadata source) {
        for (Header header : record.headers()) {
            if (header instanceof Bundle bundle) {
                List<ConsumerRecord<byte[], byte[]>> records = bundle.records;
                // The stores' caches keep the headers of the record that wrote to them.
                bundle.records = List.of();
                return records;
            }
        }
        return List.of(new ConsumerRecord<>(
                source.topic(),
                source.partition(),
                source.offset(),
                record.timestamp(),
                TimestampType.LOG_APPEND_TIME,
                0,
                0,
                record.key(),
                record.value(),
                record.headers(),
                Optional.empty()));
    }

    @Override
    public String key() {
        return "bundle";
    }

    @Override
    public byte[] value() {
        return new byte[0];
    }
}
