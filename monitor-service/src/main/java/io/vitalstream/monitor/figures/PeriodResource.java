package io.vitalstream.monitor.figures;

import io.vitalstream.monitor.published.Edition;
import io.vitalstream.monitor.published.LivePeriods;
import io.vitalstream.monitor.published.Masks;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;

/** A period's figures as they are now. */
@Path("/api/v1/periods/{period}")
@RequestScoped
public class PeriodResource extends EditionRoutes {

    @PathParam("period")
    String period = "";

    private final LivePeriods periods;
    private final Masks masks;

    PeriodResource(LivePeriods periods, Masks masks) {
        this.masks = masks;
        this.periods = periods;
    }

    @Override
    protected Masks masks() {
        return masks;
    }

    @Override
    protected Edition edition(boolean fresh) {
        return periods.open(period, fresh);
    }
}
