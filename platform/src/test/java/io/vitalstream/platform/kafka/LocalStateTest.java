package io.vitalstream.platform.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalStateTest {

    @Test
    void storesAreKeptOnlyForTheTopicsThatTheyWereLoggedTo(@TempDir Path root) throws IOException {
        Path folder = root.resolve("aggregate");
        LocalState.claim(folder, "first");
        Path store =
                Files.createFile(Files.createDirectories(folder.resolve("0_0")).resolve("ledger"));

        LocalState.claim(folder, "first");
        assertThat(store).exists();

        LocalState.claim(folder, "second");
        assertThat(store).doesNotExist();
    }
}
