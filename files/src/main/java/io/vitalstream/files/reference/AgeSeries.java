package io.vitalstream.files.reference;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Gathers rows into series by age. A series' key describes it in messages, through its {@code toString}. */
final class AgeSeries<K> {
    private record Series(long firstLine, Map<AgeBand, Double> values) {}

    private final Map<K, Series> series = new LinkedHashMap<>();

    /** Returns the row's band. */
    AgeBand add(K key, Row row, double value) {
        AgeBand band = row.band("age");
        if (begin(key, row).putIfAbsent(band, value) != null) {
            throw row.invalid("age", "is given twice for " + key);
        }
        return band;
    }

    /** Notes that there is such a series, and returns what it has so far. */
    Map<AgeBand, Double> begin(K key, Row row) {
        return series.computeIfAbsent(key, unused -> new Series(row.line(), new HashMap<>()))
                .values();
    }

    boolean has(K key) {
        return series.containsKey(key);
    }

    /** Hands over each series. If that throws, the series is refused at its first line. */
    void forEach(BiConsumer<K, Map<AgeBand, Double>> consumer, Consumer<Refusal> refusals) {
        series.forEach((key, gathered) -> {
            try {
                consumer.accept(key, gathered.values());
            } catch (InvalidField fault) {
                refusals.accept(new Refusal(gathered.firstLine(), fault.field(), key + ": " + fault.getMessage()));
            }
        });
    }
}
