package io.vitalstream.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.platform.ParentWatch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One JVM of the build's, which a test starts, signals and kills by itself. It ends with the test's own JVM. */
final class Node implements AutoCloseable {

    private final String name;
    private final int port;
    private final ProcessBuilder builder;
    private final Path folder;
    private volatile Process process;

    private Node(String name, int port, Path folder, Map<String, String> environment, List<String> arguments) {
        this.name = name;
        this.port = port;
        this.folder = folder;
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-Xms128m",
                "-XX:-BytecodeVerificationRemote"));
        command.addAll(arguments);
        builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
        builder.environment().keySet().removeIf(variable -> variable.startsWith("VITALSTREAM_"));
        builder.environment().putAll(environment);
    }

    static Node service(String name, String service, int port, Map<String, String> environment, List<String> options)
            throws IOException {
        Path folder = Run.scratch(name);
        List<String> arguments = new ArrayList<>(List.of(
                "-Xmx256m",
                "-Dquarkus.http.port=" + port,
                "-Dvitalstream.instance=" + name,
                "-Dvitalstream.stop-with-parent=true",
                "-Dkafka-streams.state.dir=" + folder.resolve("state"),
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp"))));
        arguments.addAll(options);
        arguments.addAll(List.of(
                "-jar",
                Run.HOME
                        .resolve(service + "-service/target/quarkus-app/quarkus-run.jar")
                        .toString()));
        return new Node(name, port, folder, environment, arguments);
    }

    /** The folder holds its server.properties. */
    static Node broker(String name, int port, Path folder) {
        String classes = Run.HOME.resolve("cli/target/vitalstream-cli.jar")
                + File.pathSeparator
                + Path.of("target", "test-classes").toAbsolutePath();
        return new Node(
                name,
                port,
                folder,
                Map.of(),
                List.of(
                        "-Xmx512m",
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-cp",
                        classes,
                        WatchedBroker.class.getName(),
                        folder.resolve("server.properties").toString()));
    }

    /** Kafka's own program, ending with its parent. */
    public static final class WatchedBroker {
        private WatchedBroker() {}

        public static void main(String[] args) {
            ParentWatch.start();
            kafka.Kafka.main(args);
        }
    }

    void start() throws IOException {
        process = builder.start();
    }

    boolean isAlive() {
        return process != null && process.isAlive();
    }

    /** KILL, TERM, STOP or CONT. */
    void signal(String signal) throws IOException, InterruptedException {
        signal(process.pid(), signal);
    }

    static void signal(long pid, String signal) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + pid).start().waitFor();
    }

    void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    Path folder() {
        return folder;
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("log")), UTF_8);
    }

    @Override
    public void close() {
        kill();
    }

    @Override
    public String toString() {
        return name;
    }
}
