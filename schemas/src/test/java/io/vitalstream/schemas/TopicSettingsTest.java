package io.vitalstream.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TopicSettingsTest {
    @ParameterizedTest
    @EnumSource(Topic.class)
    void topicAsTheCatalogueMakesItHasNoFault(Topic topic) {
        assertThat(TopicSettings.faults(topic, topic.partitions(), topic.settings()))
                .isEmpty();
        assertThat(TopicSettings.faults(topic, topic.partitions() + 1, topic.settings()))
                .singleElement()
                .asString()
                .contains("partitions");
    }

    @ParameterizedTest
    @CsvSource({
        "REGISTRATIONS, retention.ms, 604800000, true",
        "REGISTRATIONS, retention.bytes, 1000000000, true",
        "REGISTRATIONS, cleanup.policy, compact, true",
        "REGISTRATIONS, message.timestamp.type, CreateTime, true",
        "TFR, cleanup.policy, 'compact,delete', true",
        "TFR, retention.ms, 604800000, false",
        "TFR, segment.bytes, 1073741824, false",
        "DEAD_LETTERS, max.message.bytes, 1048588, true",
        "DEAD_LETTERS, max.message.bytes, 9000000, false"
    })
    void onlyAHarmfulSettingIsAFault(Topic topic, String name, String value, boolean harmful) {
        Map<String, String> actual = new HashMap<>(topic.settings());
        actual.put(name, value);

        assertThat(TopicSettings.faults(topic, topic.partitions(), actual))
                .hasSize(harmful ? 1 : 0)
                .allMatch(fault -> fault.startsWith("has " + name + "=" + value));
    }
}
