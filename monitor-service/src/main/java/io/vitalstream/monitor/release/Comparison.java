package io.vitalstream.monitor.release;

import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.export.Differences;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.monitor.published.Edition;
import io.vitalstream.monitor.published.Stored;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A release's figures beside the same period's now, or in another release. */
record Comparison(Edition before, Edition after) {

    Comparison {
        if (!before.fit().getPeriod().equals(after.fit().getPeriod())) {
            throw new InvalidField(
                    "against",
                    after.name() + " is of " + after.fit().getPeriod() + ", and " + before.name() + " of "
                            + before.fit().getPeriod());
        }
    }

    /** What has changed besides registrations, and so may be behind a difference. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        Provenance old = before.fit();
        Provenance now = after.fit();
        if (!old.getFirstMonth().equals(now.getFirstMonth())) {
            notes.add("The period has rolled: it began in " + old.getFirstMonth() + ", and now begins in "
                    + now.getFirstMonth() + ".");
        } else if (old.getYears() != now.getYears()) {
            notes.add("The period has gained days, so its exposure has grown.");
        }
        Map<String, Function<ReferenceData, Object>> parts = new LinkedHashMap<>();
        parts.put("area list", ReferenceData::areas);
        parts.put("area changes", ReferenceData::changes);
        parts.put("populations", data -> Set.copyOf(data.populations()));
        parts.put("standard", data -> Set.copyOf(data.standardFor(Period.of(old.getPeriod()))));
        parts.put("regional life tables", data -> Set.copyOf(data.lifeTables()));
        parts.put("cause groups", ReferenceData::causes);
        parts.put("period's setting", data -> data.period(old.getPeriod()));
        parts.forEach((name, part) -> {
            if (!part.apply(before.reference()).equals(part.apply(after.reference()))) {
                notes.add("The reference data has changed: the " + name + ".");
            }
        });
        return notes;
    }

    Stream<Map<String, @Nullable Object>> rows(Measure measure, Filter filter, Mask mask) {
        Differences differences = new Differences(measure, filter, mask);
        Map<String, Stored> old = before.shelf().select(measure.topic(), filter::takesKey);
        Map<String, Stored> now = after.shelf().select(measure.topic(), filter::takesKey);
        return Stream.concat(old.keySet().stream(), now.keySet().stream())
                .distinct()
                .sorted()
                .flatMap(key -> {
                    Optional<Stored> was = Optional.ofNullable(old.get(key));
                    Optional<Stored> is = Optional.ofNullable(now.get(key));
                    return was.map(Stored::hash).equals(is.map(Stored::hash))
                            ? Stream.empty()
                            : differences.between(was.map(Stored::message), is.map(Stored::message));
                });
    }
}
