package io.vitalstream.monitor.figures;

import io.vitalstream.avro.AlertRecord;
import io.vitalstream.avro.SpanRecord;
import io.vitalstream.avro.SpansEstimate;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.period.Basis;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.Window;
import io.vitalstream.files.export.Listed;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Rows;
import io.vitalstream.files.export.Warning;
import io.vitalstream.monitor.published.Edition;
import io.vitalstream.monitor.published.LivePeriods;
import io.vitalstream.monitor.published.Masks;
import io.vitalstream.monitor.published.Published;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers for the early warning's exports. A period limits them to the weeks and months that touch it. */
@Singleton
public final class Warnings {
    private final Published published;
    private final ReferenceSource reference;
    private final LivePeriods periods;
    private final Masks masks;
    private final Today today;

    Warnings(Published published, ReferenceSource reference, LivePeriods periods, Masks masks, Today today) {
        this.published = published;
        this.reference = reference;
        this.periods = periods;
        this.masks = masks;
        this.today = today;
    }

    Response answer(Warning export, Optional<String> period, WarningQuery query, Answer answer) {
        Form form = Form.of(query.format, Form.JSON, Form.CSV, Form.EXCEL_CSV);
        Mask mask = masks.of(query.masked);
        Predicate<String> keys = query.keys();
        Optional<Window> window = period.map(id -> Period.of(id).windowIn(YearMonth.from(today.get())));
        awaitFirstLook();
        // Before the rows, so that a tag is never newer than they are.
        List<Object> content = List.of(published.versions(), window.toString(), mask);
        Supplier<Stream<Map<String, @Nullable Object>>> rows = switch (export) {
            case ALERTS -> () -> alerts(window, keys).flatMap(alert -> Warning.alert(alert, mask));
            case WEEKS -> () -> spans(keys.and(key -> !key.endsWith("/" + Keys.RECENT)), window, mask);
            case MONTHS -> () -> spans(keys.and(key -> key.endsWith("/" + Keys.RECENT)), window, mask);
            case SHORTFALL -> shortfall(period.orElseThrow(), keys, mask);
        };
        Map<String, @Nullable Object> head = new LinkedHashMap<>();
        head.put("period", period.orElse(null));
        head.put("measure", Labels.of(export));
        return answer.tagged(
                content,
                () -> form.answer(
                        form.rows(head, export.columns(), rows.get()),
                        Labels.of(export) + period.map(id -> "-" + id).orElse("")));
    }

    /** An empty list would otherwise pass for good news. */
    private void awaitFirstLook() {
        published.catchUp();
        if (reference.current().areas().isEmpty() && reference.fresh().areas().isEmpty()) {
            throw new Problem(409, "There are no weeks or alerts until an area list is loaded");
        }
        published.checkFitted(Keys.WEEKS);
        if (published.status(Keys.WEEKS).isEmpty()) {
            throw new Unavailable("the first weeks are being worked out");
        }
    }

    private Stream<AlertRecord> alerts(Optional<Window> window, Predicate<String> keys) {
        Stream<String> periodIds = window.map(
                        months -> Stream.of(months.period().id()))
                .orElseGet(() -> reference.current().periods().stream()
                        .map(setting -> setting.period().id()));
        return Stream.concat(
                        Stream.of(Keys.WEEKS),
                        periodIds.filter(id -> published.status(id).isPresent()))
                .flatMap(scope -> published.shelf(scope).messages(Topic.ALERTS, keys))
                .map(AlertRecord.class::cast)
                .filter(alert -> touches(window, alert.getFirstDay(), alert.getLastDay()))
                .sorted(Comparator.comparing((AlertRecord alert) -> alert.getWeek() == null)
                        .thenComparing(AlertRecord::getLastDay, Comparator.reverseOrder())
                        .thenComparing(AlertRecord::getId));
    }

    private Stream<Map<String, @Nullable Object>> spans(Predicate<String> keys, Optional<Window> window, Mask mask) {
        return published
                .shelf(Keys.WEEKS)
                .messages(Topic.WEEKS, keys)
                .map(SpansEstimate.class::cast)
                .flatMap(series -> series.getSpans().stream()
                        .filter(span -> Character.isDigit(span.getSpan().charAt(0))
                                && touches(window, span.getFirstDay(), span.getLastDay()))
                        .map(span -> Warning.span(series, span, mask)));
    }

    private Supplier<Stream<Map<String, @Nullable Object>>> shortfall(String id, Predicate<String> keys, Mask mask) {
        Period period = Period.of(id).plain();
        if (period.basis() != Basis.LIVE) {
            throw new InvalidField(
                    "period", "only a rolling period has a shortfall; a calendar one stops counting on 14 January");
        }
        Edition edition = periods.open(id, false);
        Map<String, SpanRecord> births = new HashMap<>();
        published
                .shelf(Keys.WEEKS)
                .messages(Topic.WEEKS, key -> key.matches("[^/]+/(nation|prefecture)/[^/]+/births/" + Keys.RECENT))
                .map(SpansEstimate.class::cast)
                .forEach(series -> series.getSpans().stream()
                        .filter(span -> span.getSpan().equals(period.id()))
                        .forEach(span -> births.put(series.getSubject().getArea(), span)));
        Map<List<String>, String> prefectures = new HashMap<>();
        Listed.all(edition.shelf(), edition.reference().areas())
                .forEach(area -> prefectures.put(
                        List.of(Labels.of(area.level()), area.area()),
                        Objects.requireNonNullElse(area.prefecture(), area.area())));
        return () -> edition.shelf()
                .messages(Topic.TFR, keys)
                .flatMap(message -> Measure.TFR.rows(message, mask))
                .map(tfr -> Warning.shortfall(
                        tfr,
                        Optional.ofNullable(prefectures.get(List.of(Rows.text(tfr, "level"), Rows.text(tfr, "area"))))
                                .map(births::get),
                        mask));
    }

    private static boolean touches(Optional<Window> window, LocalDate first, LocalDate last) {
        return window.map(months -> !last.isBefore(months.first().atDay(1))
                        && !first.isAfter(months.last().atEndOfMonth()))
                .orElse(true);
    }
}
