package io.vitalstream.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of {@code ./vitalstream}, as a user starts it, with its output in files. */
final class Run {
    static final Path HOME = Path.of(System.getProperty("vitalstream.home"));
    static final Path LAUNCHER = HOME.resolve("vitalstream");
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Process process;
    private final Path out;
    private final Path err;

    Run(Object... arguments) throws IOException {
        this(Map.of(), Stream.concat(Stream.of(LAUNCHER), Stream.of(arguments)).toList());
    }

    /** Any program. */
    static Run of(Map<String, String> environment, Object... command) throws IOException {
        return new Run(environment, List.of(command));
    }

    private Run(Map<String, String> environment, List<Object> command) throws IOException {
        Path folder = scratch("run");
        out = folder.resolve("out");
        err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(
                        command.stream().map(String::valueOf).toList())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("VITALSTREAM_"));
        builder.environment().put("VITALSTREAM_NO_BUILD", "1");
        // No process lives long enough here for the optimising compiler to pay. DemoIT has the classes verified.
        builder.environment().put("VITALSTREAM_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -Xverify:none");
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** A new folder under target, with a space in its name. */
    static Path scratch(String name) throws IOException {
        return Files.createTempDirectory(
                Files.createDirectories(Path.of("target", "scratch").toAbsolutePath()), name + " ");
    }

    Process process() {
        return process;
    }

    int status() throws IOException, InterruptedException {
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            process.destroy();
            throw new AssertionError("The command did not end: " + err());
        }
        return process.exitValue();
    }

    /** The output of a run that must succeed. */
    String result() throws IOException, InterruptedException {
        assertThat(status())
                .as(() -> "See " + out + "\n" + contentOf(err.toFile(), UTF_8))
                .isZero();
        return out();
    }

    String out() throws IOException {
        return Files.readString(out);
    }

    String err() throws IOException {
        return Files.readString(err);
    }
}
