package io.vitalstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.avro.AreaCounts;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.schemas.CountsMapping;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.jspecify.annotations.Nullable;

/** Events by area, month, kind and sex: what the runs must agree on. */
final class Totals {
    static final List<Kind> KINDS = List.of(Kind.values());
    static final List<Sex> SEXES = List.of(Sex.values());

    /** With the year before it, this covers the whole input. */
    static final CountingPlan PLAN = ReferenceData.INITIAL.plan(Period.ROLLING_5Y, Input.TODAY);

    private record Cell(AreaCode area, YearMonth month, Kind kind, Sex sex) {}

    private final Map<Cell, Integer> counts = new HashMap<>();

    void add(AreaCode area, YearMonth month, Kind kind, Sex sex, int count) {
        if (count != 0) {
            counts.merge(new Cell(area, month, kind, sex), count, Integer::sum);
        }
    }

    /** The five years' counts in the counts topic. */
    static Map<AreaCode, Counts> published(Rig rig) {
        Map<String, byte @Nullable []> latest = new HashMap<>();
        try (KafkaConsumer<byte[], byte[]> consumer = Reading.of(rig, List.of(Topic.COUNTS))) {
            Reading.toEnd(consumer, record -> latest.put(new String(record.key(), UTF_8), record.value()));
        }
        Map<AreaCode, Counts> byCode = new HashMap<>();
        latest.forEach((key, value) -> {
            if (value != null
                    && Keys.periodOf(key).equals(Period.ROLLING_5Y.id())
                    && Messages.decode(value) instanceof AreaCounts area) {
                byCode.put(new AreaCode(area.getArea()), CountsMapping.read(area.getRows(), PLAN));
            }
        });
        return byCode;
    }

    static Totals ours(Rig rig) {
        Totals totals = new Totals();
        YearMonth first = PLAN.window().first().minusMonths(CountingPlan.EARLIER_MONTHS);
        published(rig)
                .forEach((area, counts) -> KINDS.forEach(kind -> SEXES.forEach(sex -> {
                    int[] months = counts.get(CountsRow.monthly(kind, sex));
                    for (int month = 0; month < months.length; month++) {
                        totals.add(area, first.plusMonths(month), kind, sex, months[month]);
                    }
                })));
        return totals;
    }

    static Totals flinks(Rig rig) {
        Totals totals = new Totals();
        try (KafkaConsumer<byte[], byte[]> consumer =
                Reading.of(rig.bootstrap(), Rig.partitions(FlinkJob.OUTPUT, Topic.COUNTS.partitions()))) {
            Reading.toEnd(consumer, record -> FlinkCells.add(new String(record.value(), UTF_8), totals));
        }
        return totals;
    }

    long events() {
        return counts.values().stream().mapToLong(Integer::longValue).sum();
    }

    boolean agreeWith(Totals other) {
        return counts.equals(other.counts);
    }
}
