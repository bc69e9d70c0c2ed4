package io.vitalstream.ingest;

import io.quarkus.runtime.Startup;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.files.read.Format;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.registrations.RegistrationRows;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.http.Token;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import io.vitalstream.schemas.Topic;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Startup
@Path("/api/v1/registrations")
public final class RegistrationsResource {
    private final Publisher publisher;
    private final Today today;

    /** The token is asked for here so that the service cannot start without one. */
    RegistrationsResource(Publisher publisher, Today today, Token unused) {
        this.publisher = publisher;
        this.today = today;
    }

    @POST
    @Operation(
            summary = "Send registrations as CSV, JSON or NDJSON, gzipped or not",
            description = "Answers once Kafka has stored the good rows. Sending a file again is safe.")
    public Receipt post(@HeaderParam("Content-Type") @Nullable String contentType, InputStream body) {
        try {
            return ingest(Uploads.format(contentType), body);
        } finally {
            Uploads.drain(body);
        }
    }

    private Receipt ingest(Format format, InputStream body) {
        Publisher.Batch batch = publisher.to(Topic.REGISTRATIONS);
        LocalDate day = today.get();
        AtomicLong accepted = new AtomicLong();
        Refusals refusals = new Refusals();
        Table table = new Table(
                RegistrationRows.COLUMNS,
                row -> {
                    Registration registration = RegistrationRows.read(row, day);
                    batch.send(registration.id(), Messages.encode(RegistrationMapping.write(registration)));
                    accepted.incrementAndGet();
                },
                refusals);
        String fault = null;
        try {
            table.read(body, format);
        } catch (UnreadableFile e) {
            fault = e.getMessage();
        }
        batch.awaitStored();
        Receipt receipt = new Receipt(accepted.get(), refusals, table.ignoredColumns(), List.of());
        if (fault != null) {
            throw receipt.asProblem(fault);
        }
        return receipt;
    }
}
