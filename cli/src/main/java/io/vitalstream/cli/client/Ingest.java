package io.vitalstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.cli.Failure;
import io.vitalstream.cli.Progress;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.read.Metered;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The ingest service, as the command uses it. An empty kind stands for registrations. */
public final class Ingest {
    /** A workbook is read only once it has all arrived. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(5);

    private final Api api;

    public Ingest(Api api) {
        this.api = api;
    }

    /** Streams the file as it is, so that the service's line numbers are the file's. */
    public Outcome send(Optional<ReferenceKind> kind, Path file, Map<String, String> options)
            throws IOException, InterruptedException {
        long size = Files.size(file);
        try (InputStream in = Files.newInputStream(file)) {
            Progress progress = new Progress();
            AtomicLong sent = new AtomicLong();
            InputStream watched = new Metered(in, count -> {
                sent.set(count);
                progress.update(file + ": " + 100 * count / Math.max(1, size) + "% sent");
            });
            HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.ofInputStream(() -> watched);
            return post(
                    kind, options, size == 0 ? body : HttpRequest.BodyPublishers.fromPublisher(body, size), sent::get);
        }
    }

    public Outcome send(Optional<ReferenceKind> kind, String csv) throws IOException, InterruptedException {
        return Retries.USUAL.of(
                kind.map(ReferenceKind::id).orElse("registrations"),
                () -> post(kind, Map.of(), HttpRequest.BodyPublishers.ofString(csv, UTF_8), () -> 0));
    }

    private Outcome post(
            Optional<ReferenceKind> kind,
            Map<String, String> options,
            HttpRequest.BodyPublisher body,
            LongSupplier sent)
            throws IOException, InterruptedException {
        HttpResponse<InputStream> response = api.exchange(
                api.request(kind.map(known -> "reference/" + known.id()).orElse("registrations"), options)
                        .header("Content-Type", "application/octet-stream")
                        .POST(body),
                sent,
                LONGEST_SILENCE);
        JsonNode answer = Api.parse(response.body());
        if (!answer.has("accepted")) {
            throw api.refusal(response, answer);
        }
        return new Outcome(answer);
    }

    /** False if the period was there already. */
    public boolean addPeriod(Period period, @Nullable LocalDate population) throws IOException, InterruptedException {
        Map<String, String> query = population == null ? Map.of() : Map.of("population", population.toString());
        return api.json(api.request("periods/" + period.id(), query).PUT(HttpRequest.BodyPublishers.noBody()))
                .path("changed")
                .asBoolean();
    }

    public JsonNode deadLetters(long from) throws IOException, InterruptedException {
        return api.slowJson(api.request("dead-letters", Map.of("from", Long.toString(from))));
    }

    public InputStream deadRegistrations() throws IOException, InterruptedException {
        return api.stream(api.request("dead-letters/registrations", Map.of()));
    }

    public JsonNode resend(Map<String, String> letters) throws IOException, InterruptedException {
        return api.slowJson(api.request("dead-letters/resend", letters).POST(HttpRequest.BodyPublishers.noBody()));
    }

    /** Those kinds of the reference data in force that can be read back. */
    public ReferenceData inForce(List<ReferenceKind> kinds) throws IOException, InterruptedException {
        ReferenceData data = ReferenceData.INITIAL;
        for (ReferenceKind kind : kinds) {
            try (InputStream csv = api.stream(api.request("reference/" + kind.id(), Map.of()))) {
                byte[] bytes = csv.readAllBytes();
                // A header alone says that none is loaded.
                if (new String(bytes, UTF_8).lines().limit(2).count() > 1) {
                    ReadOptions inFull = ReadOptions.of(Map.of("area_digits", "5"));
                    data = data.with(ReferenceFile.read(kind, new ByteArrayInputStream(bytes), inFull, data)
                            .load()
                            .orElseThrow(() -> new Failure(
                                    "the cluster's " + kind.id() + " does not fit its area list; load it again")));
                }
            }
        }
        return data;
    }
}
