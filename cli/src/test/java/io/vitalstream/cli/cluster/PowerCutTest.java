package io.vitalstream.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PowerCutTest {
    @TempDir
    Path folder;

    private PowerCut inBoot(String boot) {
        return new PowerCut(folder.resolve("mark"), Optional.ofNullable(boot));
    }

    @Test
    void onlyANewBootUnderARunningBrokerCounts() throws IOException {
        assertThat(inBoot("first").hasHappened()).isFalse();

        inBoot("first").brokerStarts();
        assertThat(inBoot("first").hasHappened()).isFalse();
        assertThat(inBoot("second").hasHappened()).isTrue();

        inBoot("first").brokerHasSynced();
        assertThat(inBoot("second").hasHappened()).isFalse();
    }

    @Test
    void withNoNameForTheBootAnyCrashCounts() throws IOException {
        inBoot(null).brokerStarts();

        assertThat(inBoot(null).hasHappened()).isTrue();
    }
}
