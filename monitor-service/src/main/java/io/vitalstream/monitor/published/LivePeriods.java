package io.vitalstream.monitor.published;

import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.Unavailable;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives a period's figures as they are now, once they can be served. */
@Singleton
public final class LivePeriods {

    private final Published published;
    private final ReferenceSource reference;

    LivePeriods(Published published, ReferenceSource reference) {
        this.published = published;
        this.reference = reference;
    }

    /** With {@code fresh}, the reference data includes a load of an instant ago, at the cost of asking Kafka. */
    public Edition open(String period, boolean fresh) {
        published.awaitLoaded();
        ReferenceData data =
                fresh || reference.current().period(period).isEmpty() ? reference.fresh() : reference.current();
        if (data.period(period).isEmpty()) {
            throw new Problem(
                    404,
                    "There is no period '" + period + "'; there are "
                            + data.periods().stream()
                                    .map(known -> known.period().id())
                                    .collect(Collectors.joining(", "))
                            + ". Add one with: vitalstream period add ID");
        }
        published.checkFitted(period);
        Provenance fit =
                published.status(period).map(PeriodStatus::getProvenance).orElseThrow(() -> lacking(period));
        published.awaitWhole(fit);
        return new Edition(fit, published.shelf(period), data, Optional.empty());
    }

    private RuntimeException lacking(String period) {
        ReferenceData data = reference.fresh();
        if (data.areas().isEmpty() || data.populations().isEmpty()) {
            return new Problem(
                    409,
                    "There are no figures until " + (data.areas().isEmpty() ? "an area list" : "a population")
                            + " is loaded");
        }
        return new Unavailable("the first figures of " + period + " are being worked out");
    }
}
