package io.vitalstream.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelayTest {
    private static final int ROWS = 20_000;

    @Property(seed = "23", tries = 30)
    void everyRecordArrivesOnceAndInOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> sent = new ArrayList<>();
        List<String> received = new ArrayList<>();
        Relay relay = new Relay(
                ForkJoinPool.commonPool(),
                (key, value) -> received.add(new String(key, UTF_8) + "=" + new String(value, UTF_8)));

        for (int row = random.nextInt(1 << random.nextInt(15)); row > 0; row--) {
            String value = "v".repeat(random.nextInt(1000) == 0 ? Relay.LOT_BYTES : random.nextInt(200));
            sent.add(row + "=" + value);
            relay.add(Integer.toString(row).getBytes(UTF_8), value.getBytes(UTF_8));
        }
        relay.finish();

        assertThat(received).isEqualTo(sent);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, ROWS / 2, ROWS - 1})
    void failureReachesTheCallerAndNothingIsHandedOnAfterIt(int failing) {
        List<byte[]> received = new ArrayList<>();
        RuntimeException failure = new IllegalStateException("away");
        Relay relay = new Relay(ForkJoinPool.commonPool(), (key, value) -> {
            if (ByteBuffer.wrap(key).getInt() == failing) {
                throw failure;
            }
            received.add(key);
        });

        assertThatThrownBy(() -> {
                    for (int row = 0; row < ROWS; row++) {
                        relay.add(ByteBuffer.allocate(Integer.BYTES).putInt(row).array(), new byte[100]);
                    }
                    relay.finish();
                })
                .isSameAs(failure);
        assertThat(received).hasSize(failing);
    }
}
