package io.vitalstream.lifetable;

import io.quarkus.runtime.Quarkus;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.transactions.KafkaTransactions;
import io.vitalstream.platform.Settings;
import io.vitalstream.schemas.Topic;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Answers each batch of death rates with their life tables in one transaction, so a crash never replays old ones. */
@Singleton
public final class LifeTableChannel {
    static final String IN = "death-rates";
    static final String OUT = "life-tables";

    private static final Logger LOG = Logger.getLogger(LifeTableChannel.class);

    private final KafkaTransactions<ProducerRecord<String, byte[]>> transactions;
    private final LifeTableRecords records;

    LifeTableChannel(
            @Channel(OUT) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    KafkaTransactions<ProducerRecord<String, byte[]>> transactions,
            Settings settings) {
        this.transactions = transactions;
        records = new LifeTableRecords(Topic.LIFE_TABLES.nameWith(settings.topicPrefix()));
    }

    @Incoming(IN)
    Uni<Void> answer(Message<ConsumerRecords<String, byte[]>> batch) {
        return transactions
                .withTransaction(batch, emitter -> {
                    batch.getPayload().forEach(rates -> emitter.send(records.answer(rates)));
                    return Uni.createFrom().voidItem();
                })
                .call(() -> Uni.createFrom().completionStage(batch.ack()))
                // Going on would commit past this batch. A restart resumes from the last commit, with a new producer.
                .onFailure()
                .recoverWithUni(cause -> {
                    LOG.error("A transaction failed, so the service stops", cause);
                    Quarkus.asyncExit(1);
                    return Uni.createFrom().nothing();
                });
    }
}
