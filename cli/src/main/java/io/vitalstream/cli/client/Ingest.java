package io.vitalstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.cli.Failure;
import io.vitalstream.cli.Progress;
import io.vitalstream.cli.simulate.Country;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.read.Format;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ingest service, as the command uses it. An empty kind stands for registrations. */
public final class Ingest {
    private final Api api;

    public Ingest(Api api) {
        this.api = api;
    }

    /** Streams the file as it is, so that the service's line numbers are the file's. */
    public Outcome send(Optional<ReferenceKind> kind, Path file) throws IOException, InterruptedException {
        Format format = Format.of(file);
        long size = Files.size(file);
        try (InputStream in = Files.newInputStream(file)) {
            Progress progress = new Progress();
            InputStream watched = new FilterInputStream(in) {
                private long sent;

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int read = super.read(buffer, offset, length);
                    sent += Math.max(0, read);
                    progress.update(file + ": " + 100 * sent / Math.max(1, size) + "% sent");
                    return read;
                }
            };
            return post(kind, format, HttpRequest.BodyPublishers.ofInputStream(() -> watched));
        }
    }

    public Outcome send(Optional<ReferenceKind> kind, String csv) throws IOException, InterruptedException {
        return post(kind, Format.CSV, HttpRequest.BodyPublishers.ofString(csv, UTF_8));
    }

    private Outcome post(Optional<ReferenceKind> kind, Format format, HttpRequest.BodyPublisher body)
            throws IOException, InterruptedException {
        HttpResponse<InputStream> response = api.exchange(api.request(
                        kind.map(known -> "reference/" + known.id()).orElse("registrations"), Map.of())
                .header("Content-Type", format.mediaType())
                .POST(body));
        JsonNode answer = Api.parse(response.body());
        if (!answer.has("accepted")) {
            throw api.refusal(response.statusCode(), answer);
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

    /** The areas, their changes and the populations in force. */
    public ReferenceData geography() throws IOException, InterruptedException {
        ReferenceData data = ReferenceData.INITIAL;
        for (ReferenceKind kind : Country.TABLES) {
            try (InputStream csv = api.stream(api.request("reference/" + kind.id(), Map.of()))) {
                data = data.with(
                        ReferenceFile.read(kind, csv, Format.CSV).load().orElseThrow());
            } catch (UnreadableFile e) {
                throw new Failure(
                        "the cluster has no usable " + kind.id() + " (" + e.getMessage() + "); run: vitalstream load "
                                + kind.id() + " FILE",
                        e);
            }
        }
        return data;
    }
}
