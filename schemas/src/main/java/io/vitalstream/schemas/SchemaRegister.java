package io.vitalstream.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vitalstream.avro.AlertRecord;
import io.vitalstream.avro.AreaChangesLoad;
import io.vitalstream.avro.AreaCounts;
import io.vitalstream.avro.AreasLoad;
import io.vitalstream.avro.Barrier;
import io.vitalstream.avro.BoundariesLoad;
import io.vitalstream.avro.CauseGroupsLoad;
import io.vitalstream.avro.CountsCheckpoint;
import io.vitalstream.avro.DeadLetter;
import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.avro.Deltas;
import io.vitalstream.avro.LifeTableEstimate;
import io.vitalstream.avro.LifeTablesLoad;
import io.vitalstream.avro.MonthOfDays;
import io.vitalstream.avro.PeriodLoad;
import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.avro.PlanRecord;
import io.vitalstream.avro.PopulationLoad;
import io.vitalstream.avro.PriorsEstimate;
import io.vitalstream.avro.RatesEstimate;
import io.vitalstream.avro.ReferenceChunk;
import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.avro.ReleaseChunk;
import io.vitalstream.avro.ReleaseRecord;
import io.vitalstream.avro.SmrEstimate;
import io.vitalstream.avro.SpansEstimate;
import io.vitalstream.avro.StandardLoad;
import io.vitalstream.avro.TfrEstimate;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;

/** Every schema that a message can have been written with, by fingerprint: the current ones and all released. */
public final class SchemaRegister {
    /** The types that are written as whole messages. */
    static final List<Class<? extends SpecificRecord>> MESSAGES = List.of(
            RegistrationRecord.class,
            DeadLetter.class,
            ReferenceChunk.class,
            AreasLoad.class,
            AreaChangesLoad.class,
            PopulationLoad.class,
            StandardLoad.class,
            LifeTablesLoad.class,
            BoundariesLoad.class,
            CauseGroupsLoad.class,
            PeriodLoad.class,
            Barrier.class,
            Deltas.class,
            PlanRecord.class,
            AreaCounts.class,
            CountsCheckpoint.class,
            TfrEstimate.class,
            SmrEstimate.class,
            DeathRatesEstimate.class,
            PriorsEstimate.class,
            LifeTableEstimate.class,
            RatesEstimate.class,
            PeriodStatus.class,
            ReleaseRecord.class,
            ReleaseChunk.class,
            MonthOfDays.class,
            SpansEstimate.class,
            AlertRecord.class);

    private static final Map<Long, Schema> BY_FINGERPRINT = index();

    private SchemaRegister() {}

    /** By CRC-64-AVRO fingerprint of the canonical form. */
    public static Map<Long, Schema> all() {
        return BY_FINGERPRINT;
    }

    /** The fingerprint's eight bytes in hexadecimal, in the order that a message has them. */
    public static String hex(long fingerprint) {
        return HexFormat.of().toHexDigits(Long.reverseBytes(fingerprint));
    }

    static Schema current(Class<? extends SpecificRecord> type) {
        return SpecificData.getForClass(type).getSchema(type);
    }

    /** One schema a line. A line is never changed or removed: stored messages name it. */
    static List<Schema> released() {
        try (InputStream in = requireNonNull(SchemaRegister.class.getResourceAsStream("released.jsonl"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> new Schema.Parser().parse(line))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<Long, Schema> index() {
        Map<Long, Schema> index = new LinkedHashMap<>();
        Stream.concat(MESSAGES.stream().map(SchemaRegister::current), released().stream())
                .forEach(schema -> index.putIfAbsent(SchemaNormalization.parsingFingerprint64(schema), schema));
        return Collections.unmodifiableMap(index);
    }
}
