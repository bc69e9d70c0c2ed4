package io.vitalstream.schemas;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.message.SchemaStore;

/**
 * Finds the schema that a message was written with, for a decoder such as {@code TfrEstimate.createDecoder}. One that
 * is newer than this jar is fetched from the monitor, so a subscriber outlives an upgrade of the services.
 */
public final class MonitorSchemas implements SchemaStore {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final String monitor;
    private final Map<Long, Schema> known = new ConcurrentHashMap<>(SchemaRegister.all());

    public MonitorSchemas(URI monitor) {
        this.monitor = monitor.toString().replaceFirst("/+$", "");
    }

    /** Throws {@link UncheckedIOException} if the monitor cannot be asked, and {@link Undecodable} if it has no such schema. */
    @Override
    public Schema findByFingerprint(long fingerprint) {
        return known.computeIfAbsent(fingerprint, this::fetch);
    }

    private Schema fetch(long fingerprint) {
        URI url = URI.create(monitor + "/api/v1/schemas/" + SchemaRegister.hex(fingerprint));
        try {
            HttpResponse<String> answer = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .build()
                    .send(HttpRequest.newBuilder(url).timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
            if (answer.statusCode() == 404) {
                throw new Undecodable("there is no schema at " + url);
            }
            if (answer.statusCode() != 200) {
                throw new IOException("status " + answer.statusCode());
            }
            Schema schema = new Schema.Parser().parse(answer.body());
            if (SchemaNormalization.parsingFingerprint64(schema) != fingerprint) {
                throw new IOException("it is another schema");
            }
            return schema;
        } catch (IOException e) {
            throw new UncheckedIOException("The schema at " + url + " cannot be had: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while asking for " + url, e);
        }
    }
}
