package io.vitalstream.monitor.pipeline;

import static io.vitalstream.access.AccessRole.ANALYST;
import static io.vitalstream.access.AccessRole.STEWARD;
import static io.vitalstream.access.AccessRole.SUBMITTER;

import io.vitalstream.access.Allowed;
import io.vitalstream.demography.Labels;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/wait")
public final class WaitResource {

    private final Waits waits;

    /**
     * The state of a wait.
     *
     * @param remaining registrations while counting, and periods while estimating
     * @param ticket to send with the next request
     */
    public record Progress(boolean done, String stage, long remaining, String ticket) {}

    WaitResource(Waits waits) {
        this.waits = waits;
    }

    @POST
    @Allowed({SUBMITTER, STEWARD, ANALYST})
    @Operation(
            summary = "Wait until all that was accepted shows, exactly, in every topic and in the API",
            description = "Post with no ticket, then with each answer's ticket, until the answer is done.")
    public Progress step(@QueryParam("ticket") @Nullable String text) {
        Waits.Step step = waits.step(text == null ? waits.begin() : Ticket.parse(text));
        Ticket.Stage stage = step.ticket().stage();
        return new Progress(
                stage == Ticket.Stage.DONE,
                Labels.of(stage),
                step.remaining(),
                step.ticket().toString());
    }
}
