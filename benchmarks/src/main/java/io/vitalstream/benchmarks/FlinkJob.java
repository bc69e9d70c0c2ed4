package io.vitalstream.benchmarks;

import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.schemas.LedgerEntry;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.api.common.serialization.SimpleStringSchema;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.api.java.tuple.Tuple3;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * The aggregator's job in Apache Flink: the highest revision of each id, retractions, counts by area, month and cell,
 * checkpointed state, and exactly-once output. Its cells lack the day and the delay, and like the aggregator in a
 * replay it publishes once, at the end. It takes the broker, a folder and a {@link Backend}.
 */
public final class FlinkJob {
    static final String OUTPUT = "benchmark.flink-counts";

    enum Backend {
        HASHMAP,
        ROCKSDB
    }

    private FlinkJob() {}

    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment flink = StreamExecutionEnvironment.createLocalEnvironment(
                Runtime.getRuntime().availableProcessors(), settings(Path.of(args[1]), args[2]));
        flink.fromSource(
                        KafkaSource.<Tuple2<String, byte[]>>builder()
                                .setBootstrapServers(args[0])
                                .setTopics(Rig.name(Topic.REGISTRATIONS))
                                .setStartingOffsets(OffsetsInitializer.earliest())
                                .setBounded(OffsetsInitializer.latest())
                                .setProperty("isolation.level", "read_committed")
                                .setProperty("max.poll.records", "8000")
                                .setDeserializer(new Decode())
                                .build(),
                        WatermarkStrategy.noWatermarks(),
                        "registrations")
                .keyBy(entry -> entry.f0, Types.STRING)
                .flatMap(new CountOnce())
                .keyBy(change -> change.f0, Types.LONG)
                .process(new Tally())
                .sinkTo(KafkaSink.<String>builder()
                        .setBootstrapServers(args[0])
                        .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
                        .setTransactionalIdPrefix("flink-" + UUID.randomUUID())
                        .setProperty("transaction.timeout.ms", "900000")
                        .setProperty("compression.type", "lz4")
                        .setProperty("batch.size", "131072")
                        .setProperty("linger.ms", "10")
                        .setRecordSerializer(KafkaRecordSerializationSchema.<String>builder()
                                .setTopic(OUTPUT)
                                .setValueSerializationSchema(new SimpleStringSchema())
                                .build())
                        .build());
        flink.execute();
        System.exit(0);
    }

    private static Configuration settings(Path folder, String backend) {
        Map<String, String> settings = new HashMap<>(Map.of(
                "state.backend.type", backend,
                "execution.checkpointing.interval", "30s",
                "execution.checkpointing.min-pause", "30s",
                "execution.checkpointing.incremental", "true",
                "execution.checkpointing.dir",
                        folder.resolve("checkpoints").toUri().toString(),
                "state.backend.rocksdb.localdir", folder.resolve("rocksdb").toString(),
                "state.backend.rocksdb.use-bloom-filter", "true",
                "state.backend.rocksdb.timer-service.factory", "HEAP",
                "taskmanager.memory.managed.size", "1536m",
                "pipeline.object-reuse", "true"));
        settings.putAll(Map.of(
                "pipeline.generic-types", "false",
                "restart-strategy.type", "none",
                "rest.bind-address", "127.0.0.1",
                "rest.bind-port", "0",
                "jobmanager.bind-host", "127.0.0.1",
                "taskmanager.bind-host", "127.0.0.1",
                "heartbeat.timeout", "600s"));
        return Configuration.fromMap(settings);
    }

    /** To an id and its {@link LedgerEntry}, by the aggregator's own code. */
    private static final class Decode implements KafkaRecordDeserializationSchema<Tuple2<String, byte[]>> {
        private static final long serialVersionUID = 1L;

        @Override
        public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Tuple2<String, byte[]>> out) {
            Registration registration =
                    RegistrationMapping.read(Messages.decode(record.value(), RegistrationRecord.class));
            out.collect(Tuple2.of(registration.id(), LedgerEntry.of(registration)));
        }

        @Override
        public TypeInformation<Tuple2<String, byte[]>> getProducedType() {
            return Types.TUPLE(Types.STRING, PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO);
        }
    }

    /** To changes: the area and month, the cell, and the number to add. */
    @SuppressWarnings("NullAway.Init") // Flink calls open first.
    private static final class CountOnce
            extends RichFlatMapFunction<Tuple2<String, byte[]>, Tuple3<Long, Long, Integer>> {
        private static final long serialVersionUID = 1L;

        private transient ValueState<byte[]> ledger;

        @Override
        public void open(OpenContext context) {
            ledger = getRuntimeContext()
                    .getState(new ValueStateDescriptor<>(
                            "ledger", PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO));
        }

        @Override
        public void flatMap(Tuple2<String, byte[]> arriving, Collector<Tuple3<Long, Long, Integer>> out)
                throws IOException {
            byte[] standing = ledger.value();
            if (LedgerEntry.judge(arriving.f1, standing) == LedgerEntry.Verdict.STANDS) {
                Optional.ofNullable(standing)
                        .flatMap(LedgerEntry::cell)
                        .ifPresent(cell -> out.collect(FlinkCells.change(cell, -1)));
                LedgerEntry.cell(arriving.f1).ifPresent(cell -> out.collect(FlinkCells.change(cell, 1)));
                ledger.update(arriving.f1);
            }
        }
    }

    /** To a line for each area and month: its number, then each cell's number and count. */
    @SuppressWarnings("NullAway.Init") // Flink calls open first.
    private static final class Tally extends KeyedProcessFunction<Long, Tuple3<Long, Long, Integer>, String> {
        private static final long serialVersionUID = 1L;

        private transient MapState<Long, Integer> counts;

        @Override
        public void open(OpenContext context) {
            counts = getRuntimeContext().getMapState(new MapStateDescriptor<>("counts", Types.LONG, Types.INT));
        }

        @Override
        public void processElement(Tuple3<Long, Long, Integer> change, Context context, Collector<String> out)
                throws Exception {
            Integer before = counts.get(change.f1);
            counts.put(change.f1, change.f2 + (before == null ? 0 : before));
            if (before == null) {
                context.timerService().registerEventTimeTimer(Long.MAX_VALUE - 1);
            }
        }

        @Override
        public void onTimer(long time, OnTimerContext context, Collector<String> out) throws Exception {
            StringBuilder line = new StringBuilder().append(context.getCurrentKey());
            counts.entries()
                    .forEach(cell ->
                            line.append(' ').append(cell.getKey()).append(' ').append(cell.getValue()));
            out.collect(line.toString());
        }
    }
}
