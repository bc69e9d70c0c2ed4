package io.vitalstream.files.export;

import io.vitalstream.avro.AlertRecord;
import io.vitalstream.avro.BaselineRecord;
import io.vitalstream.avro.NowcastRecord;
import io.vitalstream.avro.SpanRecord;
import io.vitalstream.avro.SpansEstimate;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.warning.Reading;
import io.vitalstream.schemas.Keys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The early warning's exports. They are of the live data alone, so no release has them. */
public enum Warning {
    ALERTS(
            "id,kind,level,area,name,measure,week,first_day,last_day,observed,expected,lower,upper,period,raised_at,flags"),
    WEEKS(
            "level,area,name,measure,week,first_day,reported,completeness,nowcast,nowcast_lower,nowcast_upper,expected,lower,upper,flags"),
    MONTHS("level,area,name,measure,month,reported,completeness,nowcast,nowcast_lower,nowcast_upper,flags"),
    /** How far a rolling TFR is too low because of births that have not been notified yet. */
    SHORTFALL("level,area,name,estimate,shortfall,shortfall_lower,shortfall_upper,period,flags");

    private final String columns;

    Warning(String columns) {
        this.columns = columns;
    }

    public List<String> columns() {
        return List.of(columns.split(",", -1));
    }

    /** None once it is cleared. */
    public static Stream<Map<String, @Nullable Object>> alert(AlertRecord alert, Mask mask) {
        String scope = Keys.periodOf(alert.getId());
        Line line = Line.of(alert.getSubject())
                .restsOn(alert.getObserved(), false)
                .put("id", alert.getId())
                .put("kind", alert.getKind())
                .put("measure", alert.getMeasure())
                .put("week", alert.getWeek())
                .put("first_day", alert.getFirstDay().toString())
                .put("last_day", alert.getLastDay().toString())
                .put("observed", alert.getObserved())
                .put("expected", alert.getExpected())
                .put("lower", Line.part(alert.getLimits(), BaselineRecord::getLower))
                .put("upper", Line.part(alert.getLimits(), BaselineRecord::getUpper))
                .put("period", scope.equals(Keys.WEEKS) ? null : scope)
                .put("raised_at", alert.getRaisedAt().toString())
                .flags(null, alert.getFlags());
        return alert.getClearedAt() == null ? Stream.of(mask.apply(line)) : Stream.empty();
    }

    /** A week's or a month's. One that is settled is its own nowcast. */
    public static Map<String, @Nullable Object> span(SpansEstimate series, SpanRecord span, Mask mask) {
        int reported = span.getReported();
        boolean settled = span.getNowcast() == null
                && Stream.of(Reading.Note.TOO_INCOMPLETE, Reading.Note.DELAYS_UNKNOWN)
                        .map(Labels::of)
                        .noneMatch(span.getFlags()::contains);
        NowcastRecord nowcast =
                settled ? new NowcastRecord(1.0, (double) reported, reported, reported) : span.getNowcast();
        BaselineRecord baseline = span.getBaseline();
        return mask.apply(Line.of(series.getSubject())
                .restsOn((double) reported, false)
                .put("measure", series.getMeasure())
                .put("week", span.getSpan())
                .put("month", span.getSpan())
                .put("first_day", span.getFirstDay().toString())
                .put("reported", reported)
                .put("completeness", Line.part(nowcast, NowcastRecord::getCompleteness))
                .put("nowcast", Line.part(nowcast, NowcastRecord::getValue))
                .put("nowcast_lower", Line.part(nowcast, NowcastRecord::getLower))
                .put("nowcast_upper", Line.part(nowcast, NowcastRecord::getUpper))
                .put("expected", Line.part(baseline, BaselineRecord::getExpected))
                .put("lower", Line.part(baseline, BaselineRecord::getLower))
                .put("upper", Line.part(baseline, BaselineRecord::getUpper))
                .flags(
                        null,
                        Stream.concat(span.getFlags().stream(), series.getFlags().stream())
                                .toList()));
    }

    /**
     * The TFR is in proportion to the births, so it lacks the same share as they do.
     *
     * @param tfr a row of that measure, already masked
     * @param births the period's births in the area's prefecture, or for the nation its own
     */
    public static Map<String, @Nullable Object> shortfall(
            Map<String, @Nullable Object> tfr, Optional<SpanRecord> births, Mask mask) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>(tfr);
        births.filter(span -> span.getReported() > 0 && !mask.hides(span.getReported()) && span.getNowcast() != null)
                .ifPresent(span -> Rows.number(tfr, "estimate").ifPresent(estimate -> {
                    NowcastRecord nowcast = span.getNowcast();
                    Map.of(
                                    "shortfall",
                                    nowcast.getValue(),
                                    "shortfall_lower",
                                    (double) nowcast.getLower(),
                                    "shortfall_upper",
                                    (double) nowcast.getUpper())
                            .forEach((column, count) -> row.put(column, estimate * (count / span.getReported() - 1)));
                }));
        return row;
    }
}
