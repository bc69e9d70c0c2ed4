package io.vitalstream.schemas;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.figure.Flag;
import java.util.List;
import java.util.Set;

/** Converts between Avro's enums and demography's, whose values have the same names. */
final class Symbols {
    private Symbols() {}

    static <E extends Enum<E>> E write(Class<E> symbols, Enum<?> value) {
        return Enum.valueOf(symbols, value.name());
    }

    static <E extends Enum<E>> E read(Class<E> type, String field, Enum<?> symbol) {
        return Labels.parse(type, symbol.name())
                .orElseThrow(() -> new InvalidField(field, "the value is not one of " + Labels.list(type)));
    }

    static List<String> labels(Set<Flag> flags) {
        return flags.stream().sorted().map(Labels::of).toList();
    }
}
