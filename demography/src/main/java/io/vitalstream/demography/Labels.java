package io.vitalstream.demography;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The lower-case words by which files, topics and the API name an enum's values. */
public final class Labels {
    private Labels() {}

    public static String of(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    /** Finds the value with this label, in any letter case. */
    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String label) {
        try {
            return Optional.of(Enum.valueOf(type, label.toUpperCase(Locale.ROOT)));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** Every label of a type, for a message. */
    public static String list(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Labels::of).collect(Collectors.joining(", "));
    }
}
