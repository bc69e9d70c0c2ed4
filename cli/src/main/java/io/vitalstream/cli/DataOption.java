package io.vitalstream.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where a local cluster keeps its data. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:VITALSTREAM_DATA:-vitalstream-data}",
            description = "A local cluster's data folder. Default: VITALSTREAM_DATA, or vitalstream-data.")
    Path folder = Path.of("");

    boolean isDefault() {
        return folder.equals(Path.of(System.getenv().getOrDefault("VITALSTREAM_DATA", "vitalstream-data")));
    }
}
