package io.vitalstream.files.read;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The columns that a kind of table has. Any other is dropped unread. */
public final class Columns {
    private final List<String> names;
    private final List<String> required;
    private final Map<String, Integer> positions = new HashMap<>();

    /** The required columns must be in a CSV file's header. */
    public Columns(List<String> required, List<String> optional) {
        this.required = List.copyOf(required);
        names = Stream.concat(required.stream(), optional.stream()).toList();
        names.forEach(name -> positions.put(name, positions.size()));
    }

    public List<String> names() {
        return names;
    }

    List<String> required() {
        return required;
    }

    /** The position of a column as a file writes it, in any letter case; -1 if it is not one of these. */
    int find(String heading) {
        return positions.getOrDefault(heading.strip().toLowerCase(Locale.ROOT), -1);
    }

    int position(String name) {
        return requireNonNull(positions.get(name), name);
    }
}
