package io.vitalstream.cli.cluster;

import io.vitalstream.access.AccessRole;
import io.vitalstream.access.Caller;
import io.vitalstream.access.TokenFile;
import io.vitalstream.cli.Failure;
import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.UnaryOperator;

/** How to reach a local cluster: the content of {@code instance.properties}. */
public record Instance(URI ingestUrl, URI monitorUrl, String bootstrap, String token) {

    /** The name of the token in the dashboard's link. */
    public static final String DASHBOARD = "dashboard";

    static Instance at(int firstPort, String bootstrap, String token) {
        return new Instance(Role.INGEST.url(firstPort), Role.MONITOR.url(firstPort), bootstrap, token);
    }

    static Instance read(Path file) throws IOException {
        Properties values = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
        }
        UnaryOperator<String> value = name -> Optional.ofNullable(values.getProperty(name))
                .orElseThrow(
                        () -> new Failure(file + " lacks " + name + "; delete it, and the next start writes it again"));
        return new Instance(
                URI.create(value.apply("ingest.url")),
                URI.create(value.apply("monitor.url")),
                value.apply("kafka.bootstrap"),
                value.apply("token"));
    }

    /** A browser keeps what the link holds, so that is a token that can only read. The owner's does not follow from it. */
    public String dashboardLink() {
        return monitorUrl + "/#token=" + dashboardToken();
    }

    TokenFile.Entry dashboardEntry() {
        return new TokenFile.Entry(
                new Caller(DASHBOARD, Set.of(AccessRole.ANALYST)), TokenFile.digestOf(dashboardToken()));
    }

    /** Tells it from other clusters on the same Kafka, and stays the same across restarts. */
    String name() {
        return "up-" + TokenFile.digestOf("name:" + token).substring(0, 8);
    }

    private String dashboardToken() {
        return TokenFile.digestOf(DASHBOARD + ":" + token).substring(0, 48);
    }

    /** Without the escapes of {@link Properties#store}, so that a shell can read it too. */
    String toProperties() {
        return "ingest.url=%s\nmonitor.url=%s\nkafka.bootstrap=%s\ntoken=%s\n"
                .formatted(ingestUrl, monitorUrl, bootstrap, token);
    }

    @Override
    public String toString() {
        return monitorUrl.toString();
    }
}
