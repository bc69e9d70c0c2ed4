package io.vitalstream.schemas;

import io.vitalstream.avro.Provenance;
import io.vitalstream.avro.RateSeries;
import io.vitalstream.avro.RateValue;
import io.vitalstream.avro.RatesEstimate;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Interval;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.rates.Cell;
import io.vitalstream.demography.rates.Rate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plain rates to their messages. A flag is written once, at the widest level where it holds throughout. */
public final class RatesMapping {
    private RatesMapping() {}

    /** The rates are one set, so they have one month or none. */
    public static RatesEstimate write(Provenance provenance, Place place, List<Rate> rates) {
        Set<Flag> common = shared(rates);
        Map<List<String>, List<Rate>> bySeries = new LinkedHashMap<>();
        for (Rate rate : rates) {
            bySeries.computeIfAbsent(List.of(Labels.of(rate.id()), rate.cell().sex()), unused -> new ArrayList<>())
                    .add(rate);
        }
        List<RateSeries> series = new ArrayList<>();
        bySeries.forEach((name, values) -> {
            Set<Flag> inSeries = shared(values);
            series.add(new RateSeries(
                    name.get(0),
                    name.get(1),
                    values.stream().map(rate -> value(rate, inSeries)).toList(),
                    beyond(inSeries, common)));
        });
        return new RatesEstimate(
                provenance,
                EstimateMapping.subject(place, Optional.empty()),
                rates.isEmpty() ? null : split(rates.get(0).cell().month()),
                series,
                Symbols.labels(common));
    }

    private static RateValue value(Rate rate, Set<Flag> said) {
        Optional<Interval> interval = rate.interval();
        return new RateValue(
                split(rate.cell().age()),
                split(rate.cell().cause()),
                split(rate.cell().cohort()),
                rate.per(),
                rate.numerator(),
                rate.denominator(),
                rate.value().orElse(null),
                interval.map(Interval::lower).orElse(null),
                interval.map(Interval::upper).orElse(null),
                rate.withheld().map(Labels::of).orElse(null),
                beyond(rate.flags(), said),
                Double.isFinite(rate.smallestCount()) ? rate.smallestCount() : null);
    }

    private static @Nullable String split(String dimension) {
        return dimension.equals(Cell.ALL) ? null : dimension;
    }

    private static Set<Flag> shared(List<Rate> rates) {
        Set<Flag> shared = Flag.union(rates.isEmpty() ? Set.of() : rates.get(0).flags());
        rates.forEach(rate -> shared.retainAll(rate.flags()));
        return shared;
    }

    private static List<String> beyond(Set<Flag> flags, Set<Flag> said) {
        return flags.size() == said.size()
                ? List.of()
                : flags.stream()
                        .filter(flag -> !said.contains(flag))
                        .sorted()
                        .map(Labels::of)
                        .toList();
    }
}
