package io.vitalstream.ingest;

import io.vitalstream.access.AccessRole;
import io.vitalstream.access.Allowed;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.PeriodSetting;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.ReferenceSource;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/periods/{period}")
public final class PeriodsResource {
    private final ReferenceWriter writer;
    private final ReferenceSource reference;
    private final int mostPeriods;

    /**
     * What a request did.
     *
     * @param changed false if the period was there already, with the same population
     */
    public record Added(String period, boolean changed) {}

    PeriodsResource(
            ReferenceWriter writer,
            ReferenceSource reference,
            @ConfigProperty(name = "ingest.most-periods") int mostPeriods) {
        this.mostPeriods = mostPeriods;
        this.writer = writer;
        this.reference = reference;
    }

    @PUT
    @Allowed(AccessRole.STEWARD)
    @Operation(summary = "Add a period, or change the population that it names")
    public Added put(@PathParam("period") String id, @QueryParam("population") @Nullable String population) {
        Period period = Period.of(id);
        ReferenceData data = reference.fresh();
        PeriodSetting setting = new PeriodSetting(period, population == null ? null : loadedDate(data, population));
        if (data.period(period.id()).isEmpty() && data.periods().size() >= mostPeriods) {
            throw new Problem(
                    409,
                    "There are " + mostPeriods
                            + " periods, which is the limit. Raise INGEST_MOST_PERIODS if the services have the memory");
        }
        boolean changed = !data.periods().contains(setting);
        if (changed) {
            writer.write(new ReferenceLoad.AddPeriod(setting));
        }
        return new Added(period.id(), changed);
    }

    private static LocalDate loadedDate(ReferenceData data, String text) {
        List<LocalDate> dates =
                data.populations().stream().map(Population::date).sorted().toList();
        return dates.stream()
                .filter(date -> date.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> new InvalidField(
                        "population", "no population is dated '" + text + "'; the loaded ones are " + dates));
    }
}
