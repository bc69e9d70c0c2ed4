package io.vitalstream.cli.cluster;

import io.vitalstream.cli.Failure;
import io.vitalstream.schemas.Topic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The command line and environment of each process. */
record Launcher(DataFolder folder, int firstPort, String token, Optional<LocalDate> today) {

    private static final int FEW_CORES = 4;

    ProcessBuilder of(Role role) {
        // Ctrl-C reaches the whole process group. The children ignore it, so that they can be stopped in order.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "trap '' INT HUP; exec \"$@\"", role.id()));
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + role.heap(),
                "-Xms192m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dfile.encoding=UTF-8"));
        if (Runtime.getRuntime().availableProcessors() <= FEW_CORES) {
            // On few cores, six optimising compilers at once take more time than they save.
            command.add("-XX:TieredStopAtLevel=1");
        }
        command.addAll(List.of(
                System.getenv().getOrDefault("VITALSTREAM_JAVA_OPTIONS", "").split("\\s+")));
        command.removeIf(String::isEmpty);
        command.addAll(role == Role.BROKER ? broker() : service(role));
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.log(role).toFile()));
        if (role == Role.INGEST || role == Role.MONITOR) {
            // In the environment, where other users cannot read it.
            process.environment().put("VITALSTREAM_TOKEN", token);
            process.environment()
                    .put("VITALSTREAM_TOKENS_FILE", literal(folder.tokens().file()));
        }
        return process;
    }

    /** The services inherit the environment, so they use the same. */
    static String topicPrefix() {
        return System.getenv().getOrDefault("VITALSTREAM_TOPIC_PREFIX", Topic.DEFAULT_PREFIX);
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
        Path jar = Path.of(
                System.getProperty("vitalstream.home", "."),
                role.id() + "-service",
                "target",
                "quarkus-app",
                "quarkus-run.jar");
        if (!Files.isRegularFile(jar)) {
            throw new Failure(role.id() + " cannot start: " + jar + " is missing");
        }
        List<String> arguments = new ArrayList<>(List.of(
                "-Dquarkus.http.host=" + Role.HOST,
                "-Dquarkus.http.port=" + role.port(firstPort),
                "-Dkafka.bootstrap.servers=" + Role.BROKER.address(firstPort),
                "-Dkafka-streams.state.dir=" + literal(folder.state()),
                "-Dvitalstream.instance=local",
                "-Dvitalstream.stop-with-parent=true"));
        today.ifPresent(day -> arguments.add("-Dvitalstream.today=" + day));
        arguments.addAll(List.of("-jar", jar.toString()));
        return arguments;
    }

    /** A dollar sign in a setting would otherwise begin an expression. */
    private static String literal(Path path) {
        return path.toString().replace("$", "$$");
    }
}
