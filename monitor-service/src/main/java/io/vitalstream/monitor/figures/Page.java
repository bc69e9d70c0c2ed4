package io.vitalstream.monitor.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.monitor.published.Stored;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some of a selection's rows.
 *
 * @param next names the first row of the next page by its message's key, so that it stays right while figures change
 */
record Page(Stream<Map<String, @Nullable Object>> rows, Optional<String> next) {

    static final int LARGEST = 50_000;

    private static final Pattern START = Pattern.compile("([0-9]{1,9}):(.+)");

    static Page of(
            NavigableMap<String, Stored> messages,
            Function<Stored, Stream<Map<String, @Nullable Object>>> rowsOf,
            @Nullable String limit,
            @Nullable String page) {
        if (limit == null && page == null) {
            return new Page(messages.values().stream().flatMap(rowsOf), Optional.empty());
        }
        int size = limit != null && limit.matches("[0-9]{1,9}") ? Integer.parseInt(limit) : 0;
        if (size < 1 || size > LARGEST) {
            throw new InvalidField("limit", "a page has from 1 to " + LARGEST + " rows");
        }
        Matcher start = start(page == null ? encode(0, "/") : page);
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Map.Entry<String, Stored> message :
                messages.tailMap(start.group(2), true).entrySet()) {
            List<Map<String, @Nullable Object>> own =
                    rowsOf.apply(message.getValue()).toList();
            for (int i = message.getKey().equals(start.group(2)) ? Integer.parseInt(start.group(1)) : 0;
                    i < own.size();
                    i++) {
                if (rows.size() == size) {
                    return new Page(rows.stream(), Optional.of(encode(i, message.getKey())));
                }
                rows.add(own.get(i));
            }
        }
        return new Page(rows.stream(), Optional.empty());
    }

    private static String encode(int row, String key) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString((row + ":" + key).getBytes(UTF_8));
    }

    private static Matcher start(String page) {
        boolean decodable = page.matches("[\\w-]+") && page.length() % 4 != 1;
        Matcher start =
                START.matcher(decodable ? new String(Base64.getUrlDecoder().decode(page), UTF_8) : "");
        if (!start.matches()) {
            throw new InvalidField("page", "it is not one that this route gave out");
        }
        return start;
    }
}
