package io.vitalstream.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.cli.cluster.BrokerMain;
import io.vitalstream.platform.ParentWatch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One JVM of the build's, which a test starts, signals and kills by itself. */
final class Node implements AutoCloseable {

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final String name;
    private final int port;
    private final ProcessBuilder builder;
    private final Path folder;
    private volatile Process process;

    Node(String name, int port, Path folder, Map<String, String> environment, List<String> command) {
        this.name = name;
        this.port = port;
        this.folder = folder;
        builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
        builder.environment().keySet().removeIf(variable -> variable.startsWith("VITALSTREAM_"));
        builder.environment().putAll(environment);
    }

    /** Set up to start quickly, since most of a test's time goes on that. */
    private static List<String> java(List<String> arguments) {
        return Stream.concat(
                        Stream.of(
                                JAVA,
                                "-XX:+UseSerialGC",
                                "-XX:TieredStopAtLevel=1",
                                "-Xverify:none",
                                "-XX:+ExitOnOutOfMemoryError",
                                "-Xms128m"),
                        arguments.stream())
                .toList();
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
        return new Node(name, port, folder, environment, java(arguments));
    }

    /** The folder holds its server.properties. */
    static Node broker(String name, int port, Path folder) {
        return broker(name, port, folder, WatchedBroker.class, folder.resolve("server.properties"));
    }

    /** The one that {@code up} runs. */
    static Node localBroker(int firstPort) throws IOException {
        Path folder = Run.scratch("broker");
        return broker("broker", firstPort, folder, BrokerMain.class, folder.resolve("kafka"), firstPort);
    }

    private static Node broker(String name, int port, Path folder, Class<?> main, Object... arguments) {
        String classes = Run.HOME.resolve("cli/target/vitalstream-cli.jar")
                + File.pathSeparator
                + Path.of("target", "test-classes").toAbsolutePath();
        return new Node(
                name,
                port,
                folder,
                Map.of(),
                java(Stream.concat(
                                Stream.of(
                                        "-Xmx512m",
                                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                                        "-cp",
                                        classes,
                                        main.getName()),
                                Stream.of(arguments).map(String::valueOf))
                        .toList()));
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
