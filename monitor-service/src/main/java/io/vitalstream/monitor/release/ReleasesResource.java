package io.vitalstream.monitor.release;

import static io.vitalstream.access.AccessRole.ANALYST;
import static io.vitalstream.access.AccessRole.STEWARD;
import static io.vitalstream.access.AccessRole.VIEWER;

import io.vitalstream.access.Allowed;
import io.vitalstream.files.export.Mask;
import io.vitalstream.monitor.published.Masks;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/releases")
public final class ReleasesResource {

    private final Releases releases;
    private final Masks masks;

    ReleasesResource(Releases releases, Masks masks) {
        this.releases = releases;
        this.masks = masks;
    }

    @GET
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "The releases, oldest first")
    public List<ReleaseSummary> list(@QueryParam("masked") @Nullable String masked) {
        Mask mask = masks.of(masked);
        return releases.all().stream()
                .map(release -> ReleaseSummary.of(release, mask))
                .toList();
    }
}
