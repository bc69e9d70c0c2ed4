package io.vitalstream.cli.cluster;

import io.vitalstream.cli.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The command line and environment of each process. */
public record Launcher(
        DataFolder folder, int firstPort, String token, Optional<LocalDate> today, KafkaAccess kafka, String instance) {

    private static final int FEW_CORES = 4;

    /** Keeps the optimising compiler to the hottest code. By default it takes a fifth of a replay's time on two cores. */
    public static final List<String> SPARING_COMPILER = List.of(
            "-XX:Tier4InvocationThreshold=50000",
            "-XX:Tier4MinInvocationThreshold=10000",
            "-XX:Tier4CompileThreshold=150000",
            "-XX:Tier4BackEdgeThreshold=200000",
            "-XX:InlineSmallCode=1000");

    /** The first flag alone would cut the room for compiled code to 48 MB, and a process that fills it can die. */
    private static final List<String> QUICK_COMPILER =
            List.of("-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=240m");

    ProcessBuilder of(Role role) {
        // Ctrl-C reaches the whole process group. The children ignore it, so that they can be stopped in order.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "trap '' INT HUP; exec \"$@\"", role.id()));
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dfile.encoding=UTF-8"));
        command.addAll(role.heap());
        if (Runtime.getRuntime().availableProcessors() <= FEW_CORES) {
            // In a process that is seldom busy, the optimising compiler takes more time than it saves.
            command.addAll(role.isBusy() ? SPARING_COMPILER : QUICK_COMPILER);
        }
        command.addAll(List.of(
                System.getenv().getOrDefault("VITALSTREAM_JAVA_OPTIONS", "").split("\\s+")));
        command.removeIf(String::isEmpty);
        command.addAll(role == Role.BROKER ? broker() : service(role));
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.log(role).toFile()));
        // Secrets go in the environment, where other users cannot read them.
        process.environment().putAll(kafka.environment());
        if (role == Role.INGEST || role == Role.MONITOR) {
            process.environment().put("VITALSTREAM_TOKEN", token);
            process.environment()
                    .put("VITALSTREAM_TOKENS_FILE", literal(folder.tokens().file()));
        }
        return process;
    }

    private List<String> broker() {
        return List.of(
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                System.getProperty("java.class.path"),
                BrokerMain.class.getName(),
                folder.kafka().toString(),
                Integer.toString(firstPort));
    }

    private List<String> service(Role role) {
        Path home = Path.of(System.getProperty("vitalstream.home", "."));
        Path unpacked = home.resolve("services");
        Path jar = (Files.isDirectory(unpacked)
                        ? unpacked.resolve(role.id())
                        : home.resolve(role.id() + "-service/target/quarkus-app"))
                .resolve("quarkus-run.jar");
        if (!Files.isRegularFile(jar)) {
            throw new Failure(role.id() + " cannot start: " + jar + " is missing");
        }
        List<String> arguments = new ArrayList<>(List.of(
                "-Dquarkus.http.host=" + Role.HOST,
                "-Dquarkus.http.port=" + role.port(firstPort),
                "-Dkafka-streams.state.dir=" + literal(folder.state()),
                "-Dvitalstream.instance=" + instance,
                "-Dvitalstream.stop-with-parent=true"));
        today.ifPresent(day -> arguments.add("-Dvitalstream.today=" + day));
        arguments.addAll(List.of("-jar", jar.toString()));
        return arguments;
    }

    /** A dollar sign in a setting would otherwise begin an expression. */
    static String literal(Object value) {
        return value.toString().replace("$", "$$");
    }
}
