package io.vitalstream.lifetable;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.LifeTableMapping;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Undecodable;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;

/** Makes the record that answers one record of death rates, under the same key and in the same partition. */
record LifeTableRecords(String topic) {
    private static final Logger LOG = Logger.getLogger(LifeTableRecords.class);

    /** A tombstone answers a tombstone, and a record that holds no death rates, so that no old table is left standing. */
    ProducerRecord<String, byte[]> answer(ConsumerRecord<String, byte[]> rates) {
        byte[] table;
        try {
            table = rates.value() == null
                    ? null
                    : Messages.encode(
                            LifeTableMapping.tableOf(Messages.decode(rates.value(), DeathRatesEstimate.class)));
        } catch (Undecodable | IllegalArgumentException e) {
            LOG.errorf(
                    "No table for offset %d of %s-%d: %s",
                    rates.offset(), rates.topic(), rates.partition(), e.getMessage());
            table = null;
        }
        ProducerRecord<String, byte[]> answer = new ProducerRecord<>(topic, rates.partition(), rates.key(), table);
        answer.headers()
                .add(Keys.SOURCE_OFFSET_HEADER, Long.toString(rates.offset()).getBytes(UTF_8));
        return answer;
    }
}
