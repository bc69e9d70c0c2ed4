package io.vitalstream.monitor.published;

import io.vitalstream.files.export.Source;
import io.vitalstream.schemas.Topic;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** One period's messages, by topic and key. One thread writes, and any read. */
public final class Shelf implements Source {

    private final Map<Topic, ConcurrentNavigableMap<String, Stored>> topics = new ConcurrentHashMap<>();
    private final AtomicLong version = new AtomicLong();

    /** Null removes the key. */
    public void put(Topic topic, String key, @Nullable Stored message) {
        Stored old =
                message == null ? records(topic).remove(key) : records(topic).put(key, message);
        version.addAndGet((message == null ? 0 : message.hash()) - (old == null ? 0 : old.hash()));
    }

    /** The same for the same messages, on any instance. */
    public long version() {
        return version.get();
    }

    /** A copy, so that a slow client does not read the end of one fit and the start of the next. */
    public NavigableMap<String, Stored> select(Topic topic, Predicate<String> key) {
        NavigableMap<String, Stored> chosen = new TreeMap<>();
        records(topic).forEach((name, message) -> {
            if (key.test(name)) {
                chosen.put(name, message);
            }
        });
        return chosen;
    }

    @Override
    public Stream<SpecificRecord> messages(Topic topic, Predicate<String> key) {
        return select(topic, key).values().stream().map(Stored::message);
    }

    public Shelf copy() {
        Shelf copy = new Shelf();
        topics.forEach((topic, records) -> records.forEach((key, message) -> copy.put(topic, key, message)));
        return copy;
    }

    Set<String> keys(Topic topic) {
        return records(topic).keySet();
    }

    private ConcurrentNavigableMap<String, Stored> records(Topic topic) {
        return topics.computeIfAbsent(topic, unused -> new ConcurrentSkipListMap<>());
    }
}
