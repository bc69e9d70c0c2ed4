package io.vitalstream.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.reference.ReferenceLoad;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReferenceLogTest {
    private static final ReferenceLoad FIRST = new ReferenceLoad.Boundaries("a".repeat(1_200_000), 1);
    private static final ReferenceLoad SECOND = new ReferenceLoad.Boundaries("b".repeat(700_000), 2);

    private final List<byte[]> first = ReferenceLog.chunks("one", FIRST);
    private final List<byte[]> second = ReferenceLog.chunks("two", SECOND);

    private static List<Integer> read(byte[]... chunks) {
        ReferenceLog log = new ReferenceLog();
        return Arrays.stream(chunks)
                .flatMap(chunk -> log.read(chunk).stream())
                .map(List.of(FIRST, SECOND)::indexOf)
                .toList();
    }

    @Test
    void interleavedLoadsTakeEffectAsEachIsCompleted() {
        assertThat(read(first.get(0), second.get(0), first.get(1), first.get(1), second.get(1), first.get(2)))
                .containsExactly(1, 0);
    }

    @Test
    void loadThatLacksAChunkNeverTakesEffect() {
        assertThat(read(first.get(0), first.get(2), second.get(0))).isEmpty();
    }
}
