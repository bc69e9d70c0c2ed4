package io.vitalstream.aggregate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.junit.jupiter.api.Test;

class PagesTest {
    private final KeyValueStore<byte[], byte[]> store = MemoryStores.of(Serdes.ByteArray());

    /** With a hash of few values, nearly every lookup meets other ids' pages. */
    @Property(seed = "21", tries = 20, shrinking = ShrinkingMode.OFF)
    void behavesAsAMapAcrossRestartsWhateverTheHash(@ForAll long seed, @ForAll boolean colliding) {
        KeyValueStore<byte[], byte[]> own = MemoryStores.of(Serdes.ByteArray());
        Random random = new Random(seed);
        Supplier<Pages> restart =
                () -> new Pages(own, colliding ? (bytes, from, length) -> length % 3 : Pages.Hash.random());
        Pages pages = restart.get();
        Map<String, byte[]> expected = new HashMap<>();
        for (int step = 0; step < 1500; step++) {
            int number = random.nextInt(400);
            String id = "届".repeat(number % 7 == 0 ? 124 : number % 4) + number;
            assertThat(pages.get(id.getBytes(UTF_8))).isEqualTo(expected.get(id));
            byte[] entry = new byte[random.nextBoolean() ? 4 : 28];
            random.nextBytes(entry);
            pages.put(id.getBytes(UTF_8), entry);
            expected.put(id, entry);
            if (random.nextInt(100) == 0) {
                pages.save();
                pages = random.nextBoolean() ? pages : restart.get();
            }
        }
    }

    /** Stored data depends on these bytes. */
    @Test
    void pageHasItsStoredLayout() {
        Pages pages = new Pages(store, Pages.Hash.random());
        pages.put("ab".getBytes(UTF_8), new byte[] {0, 0, 0, 7});
        pages.save();
        pages.save();

        assertThat(HexFormat.of().formatHex(store.get(new byte[] {0, 0, 0, 1})))
                .isEqualTo("0002" + "6162" + "04" + "00000007");
        assertThat(store.approximateNumEntries()).isEqualTo(1);
    }
}
