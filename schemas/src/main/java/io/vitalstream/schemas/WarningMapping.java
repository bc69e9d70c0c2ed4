package io.vitalstream.schemas;

import io.vitalstream.avro.AlertRecord;
import io.vitalstream.avro.BaselineRecord;
import io.vitalstream.avro.MonthOfDays;
import io.vitalstream.avro.NowcastRecord;
import io.vitalstream.avro.SpanRecord;
import io.vitalstream.avro.SpansEstimate;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.warning.Alert;
import io.vitalstream.demography.warning.Baseline;
import io.vitalstream.demography.warning.DayCounts;
import io.vitalstream.demography.warning.Nowcast;
import io.vitalstream.demography.warning.Reading;
import io.vitalstream.demography.warning.Series;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The early warning's input and findings, to and from their messages. */
public final class WarningMapping {
    private WarningMapping() {}

    public static MonthOfDays write(DayCounts counts) {
        int[] entries = counts.entries();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * entries.length);
        bytes.asIntBuffer().put(entries);
        return new MonthOfDays(bytes, counts.isSimulated());
    }

    public static DayCounts read(YearMonth month, MonthOfDays message) {
        IntBuffer packed = message.getEntries().asIntBuffer();
        int[] entries = new int[packed.remaining()];
        packed.get(entries);
        return new DayCounts(month, entries, message.getSimulated());
    }

    /** The readings are by the names of their spans. */
    public static SpansEstimate write(Series series, Map<String, Reading> readings) {
        return new SpansEstimate(
                EstimateMapping.subject(series.place(), Optional.empty()),
                Labels.of(series.what()),
                readings.entrySet().stream()
                        .map(span -> write(span.getKey(), span.getValue()))
                        .toList(),
                flags(series.place(), series.isSimulated()));
    }

    private static SpanRecord write(String span, Reading reading) {
        return new SpanRecord(
                span,
                reading.first(),
                reading.last(),
                reading.reported(),
                reading.nowcast().map(WarningMapping::write).orElse(null),
                reading.baseline().map(WarningMapping::write).orElse(null),
                reading.notes().stream().sorted().map(Labels::of).toList());
    }

    /** Rounded, since every notification moves every nowcast a little, and each change is published. */
    public static NowcastRecord write(Nowcast nowcast) {
        return new NowcastRecord(
                Math.round(1e4 * nowcast.completeness()) / 1e4,
                Math.round(10 * nowcast.value()) / 10.0,
                nowcast.lower(),
                nowcast.upper());
    }

    private static BaselineRecord write(Baseline baseline) {
        return new BaselineRecord(Math.round(100 * baseline.expected()) / 100.0, baseline.lower(), baseline.upper());
    }

    /** As it is when it is first raised. The scope is {@link Keys#WEEKS}, or a period's id. */
    public static AlertRecord write(String scope, Alert alert, Instant at) {
        String id = Keys.of(Keys.estimate(scope, alert.place()), alert.measure());
        return new AlertRecord(
                alert.week().map(week -> Keys.of(id, week)).orElse(id),
                Labels.of(alert.type()),
                EstimateMapping.subject(alert.place(), Optional.empty()),
                alert.measure(),
                alert.week().orElse(null),
                alert.first(),
                alert.last(),
                alert.observed(),
                Math.round(100 * alert.expected()) / 100.0,
                alert.limits().map(WarningMapping::write).orElse(null),
                at,
                null,
                0,
                flags(alert.place(), alert.simulated()));
    }

    private static List<String> flags(Place place, boolean simulated) {
        return Symbols.labels(Flag.union(place.flags(), simulated ? Set.of(Flag.SIMULATED) : Set.of()));
    }
}
