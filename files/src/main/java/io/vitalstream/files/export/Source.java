package io.vitalstream.files.export;

import io.vitalstream.schemas.Topic;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** One period's published messages. */
@FunctionalInterface
public interface Source {

    /** Those of a topic whose key passes a test, in order of key. */
    Stream<SpecificRecord> messages(Topic topic, Predicate<String> key);

    default Stream<Map<String, @Nullable Object>> rows(Measure measure, Filter filter, Mask mask) {
        return messages(measure.topic(), filter::takesKey)
                .flatMap(message -> measure.rows(message, mask))
                .filter(filter::takesRow);
    }
}
