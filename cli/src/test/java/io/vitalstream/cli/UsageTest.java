package io.vitalstream.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vitalstream.cli.cluster.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nonsense",
                "period",
                "load areas",
                "load people a.csv",
                "load areas a.csv b.csv",
                "export tfr",
                "release create a/b --period 2020",
                "release create a",
                "export tfr --release ../x",
                "dead-letters resend",
                "token add a --role king",
                "rebuild --kafka-config a",
                "up --kafka nowhere",
                "simulate --surge 13,2023-W54,1.3",
                "simulate --silent 13101,2023-02-01",
                "export alerts --release a",
                "export weeks --period 2020 --sex male",
                "export tfr --period 2020 --series births",
                "validate --back-test 0",
                "subscribe registrations",
                "subscribe periods --area 01",
                "subscribe tfr --period 20",
                "load areas a.csv --retry-for -1",
                "export nonsense --period 2020",
                "export tfr --period 20",
                "period add 2022-2018",
                "up --port 70000",
                "up --today 2023-02-30",
                "demo --scale 0",
                "simulate --scale 0.5",
                "wait --timeout 0",
                "estimate tfr",
                "explain tfr --period 2020",
                "period add 2020 --prior town",
                "check areas a.csv --encoding klingon",
                "validate --runs 0",
                "status --monitor-url ftp://127.0.0.1 --token 0123456789abcdef"
            })
    void wrongUsageExitsWithTwo(String arguments) {
        assertThat(Vitalstream.commandLine().execute(arguments.split(" "))).isEqualTo(2);
    }

    @Test
    void folderWithNoClusterExitsWithOne(@TempDir Path folder) {
        assertThat(Vitalstream.commandLine().execute("status", "--data", folder.toString()))
                .isEqualTo(1);
    }

    @Test
    void demoRefusesAFolderThatHoldsOtherData(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("kafka"));
        assertThatThrownBy(() -> new DataFolder(folder).claimForDemo("--seed 1"))
                .hasMessageContaining("no demo made");
        Files.writeString(folder.resolve("demo"), "--seed 2\n");
        assertThatThrownBy(() -> new DataFolder(folder).claimForDemo("--seed 1"))
                .hasMessageContaining("another demo (--seed 2)");
    }

    @Test
    void everyCommandHasExamplesThatItUnderstands() {
        assertThat(Vitalstream.commandLine().getSubcommands())
                .allSatisfy((name, command) -> assertThat(
                                command.getCommandSpec().usageMessage().footer())
                        .filteredOn(line -> line.startsWith("  vitalstream " + name))
                        .isNotEmpty()
                        .allSatisfy(example -> assertThat(Vitalstream.commandLine()
                                        .parseArgs(example.replaceFirst("^  vitalstream ", "")
                                                .replaceFirst(" >.*", "")
                                                .split(" +"))
                                        .hasSubcommand())
                                .isTrue()));
    }
}
