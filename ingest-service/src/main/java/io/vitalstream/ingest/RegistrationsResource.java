package io.vitalstream.ingest;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.vitalstream.access.AccessRole;
import io.vitalstream.access.Allowed;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.registrations.RegistrationRows;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import io.vitalstream.schemas.Topic;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Startup
@Path("/api/v1/registrations")
public final class RegistrationsResource {
    private final Publisher publisher;
    private final ReferenceSource reference;
    private final Today today;
    private final Intake intake;
    private final Counter acceptedRows;
    private final Counter refusedRows;

    RegistrationsResource(
            Publisher publisher, ReferenceSource reference, Today today, Intake intake, MeterRegistry metrics) {
        acceptedRows = Counter.builder("vitalstream.registrations.accepted")
                .description("Rows that Kafka has stored")
                .register(metrics);
        refusedRows = Counter.builder("vitalstream.registrations.refused")
                .description("Rows that were refused")
                .register(metrics);
        this.intake = intake;
        this.publisher = publisher;
        this.reference = reference;
        this.today = today;
    }

    @POST
    @Allowed(AccessRole.SUBMITTER)
    @Operation(
            summary = "Send registrations as CSV, JSON, NDJSON or an Excel workbook, gzipped or not",
            description = "Answers once Kafka has stored the good rows. Sending a file again is safe.")
    public Receipt post(@BeanParam Upload upload, InputStream body) {
        return intake.admit(upload, body, bounded -> ingest(upload.options(), bounded));
    }

    private Receipt ingest(ReadOptions options, InputStream body) {
        Publisher.Batch batch = publisher.to(Topic.REGISTRATIONS);

        LocalDate day = today.get();

        Refusals refusals = new Refusals();
        Table table = RegistrationRows.table(
                reference.fresh().areas(),
                day,
                registration -> batch.send(registration.id(), Messages.encode(RegistrationMapping.write(registration))),
                refusals);
        String fault = null;
        try {
            table.read(body, options);
        } catch (UnreadableFile e) {
            fault = e.getMessage();
        }
        long accepted = batch.awaitStored();
        acceptedRows.increment((double) accepted);
        refusedRows.increment((double) refusals.count());
        Receipt receipt = new Receipt(accepted, refusals, table.ignoredColumns(), table.notes(), day);
        if (fault != null) {
            throw receipt.asProblem(fault);
        }
        return receipt;
    }
}
