package io.vitalstream.files.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowTest {
    private final Row row = new Row(new Columns(List.of("a", "b"), List.of()), AreaCodes.ofEvents(List.of()), 2, false);

    @ParameterizedTest
    @ValueSource(strings = {"12", " 12", "１２", "1２", "'12", "=\"12\"", "12\u001A"})
    void valueIsTidiedEvenInPlaceOfOneThatNeededNone(String written) {
        row.set("a", "7").set("b", "7").set("a", written);

        assertThat(List.of(row.text("a"), row.id("a"), row.text("b"))).containsExactly("12", "12", "7");
    }

    @Test
    void plainValueIsStillRefusedIfEmptyOrTooLong() {
        row.set("a", "7").set("a", "").set("b", "x".repeat(1001));

        assertThatThrownBy(() -> row.text("a")).hasMessageContaining("required");
        assertThatThrownBy(() -> row.id("b")).hasMessageContaining("over 1000 characters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "－", "...", "…", "***", "不詳", "UNKNOWN", "unknown", "N/A", "ＮＡ", "NaN", "null"})
    void markForAnUnknownValueIsNoValue(String mark) {
        assertThat(row.set("a", mark).has("a")).isFalse();
        assertThat(row.set("a", mark + "1").has("a")).isTrue();
    }
}
