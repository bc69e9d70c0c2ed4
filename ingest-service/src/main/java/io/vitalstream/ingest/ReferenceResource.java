package io.vitalstream.ingest;

import io.vitalstream.access.AccessRole;
import io.vitalstream.access.Allowed;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.reference.Described;
import io.vitalstream.files.reference.ReferenceCsv;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.Unavailable;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/reference/{kind}")
public final class ReferenceResource {
    private final ReferenceWriter writer;
    private final ReferenceSource reference;
    private final Today today;
    private final Intake intake;
    private final Semaphore turn = new Semaphore(2);

    ReferenceResource(ReferenceWriter writer, ReferenceSource reference, Today today, Intake intake) {
        this.intake = intake;
        this.today = today;
        this.writer = writer;
        this.reference = reference;
    }

    @POST
    @Allowed(AccessRole.STEWARD)
    @Operation(summary = "Load a reference file", description = "All or nothing, and in force when the call returns.")
    public Receipt post(@PathParam("kind") String kind, @BeanParam Upload upload, InputStream body) {
        return intake.admit(upload, body, bounded -> load(kind, upload, bounded));
    }

    /** Two at a time, since a reference file is held in memory. */
    private Receipt load(String kind, Upload upload, InputStream body) {
        if (!turn.tryAcquire()) {
            throw new Unavailable("two other reference files are being loaded");
        }
        try {
            return read(kind, upload, body);
        } finally {
            turn.release();
        }
    }

    private Receipt read(String kind, Upload upload, InputStream body) {
        ReferenceFile file;
        try {
            file = ReferenceFile.read(kind(kind), body, upload.options(), reference.fresh());
        } catch (UnreadableFile e) {
            throw new Receipt(0, new Refusals(), List.of(), List.of(), today.get())
                    .asProblem(e.getMessage() + "; nothing was loaded");
        }
        ReferenceLoad load = file.load()
                .orElseThrow(() -> new Receipt(0, file.refusals(), file.ignoredColumns(), file.notes(), today.get())
                        .asProblem("nothing was loaded, since a reference file goes in whole or not at all"));
        List<String> notes = Stream.concat(Described.load(reference.current(), load).stream(), file.notes().stream())
                .toList();
        writer.write(load);
        return new Receipt(file.rows(), file.refusals(), file.ignoredColumns(), notes, today.get());
    }

    @GET
    @Allowed({AccessRole.SUBMITTER, AccessRole.STEWARD, AccessRole.ANALYST})
    @Operation(summary = "The areas, area changes, populations or cause groups in force, as the CSV that loads them")
    public Response get(@PathParam("kind") String kind) {
        String csv = ReferenceCsv.of(kind(kind), reference.fresh())
                .orElseThrow(() ->
                        new Problem(404, "Only areas, area-changes, population and cause-groups can be read back"));
        return Response.ok(csv, "text/csv;charset=UTF-8").build();
    }

    private static ReferenceKind kind(String id) {
        return ReferenceKind.of(id)
                .orElseThrow(() -> new Problem(404, "'" + id + "' is not one of " + ReferenceKind.ids()));
    }
}
