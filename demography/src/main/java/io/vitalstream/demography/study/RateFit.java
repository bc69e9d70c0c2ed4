package io.vitalstream.demography.study;

import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.bayes.Model;
import io.vitalstream.demography.bayes.Observation;
import io.vitalstream.demography.bayes.Prior;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** One rate fitted across the nation: each region's prior, and from it any place's estimate. */
public final class RateFit {
    private final Regions regions;
    private final Model model;
    private final Map<String, Prior> priors;
    private final double[] events;
    private final double[] exposure;
    private final double unknownResidence;
    private final Optional<Reason> withheld;

    RateFit(
            Regions regions,
            Model model,
            NavigableMap<String, Prior> priors,
            double[] events,
            double[] exposure,
            double unknownResidence,
            Optional<Reason> withheld) {
        this.regions = regions;
        this.model = model;
        this.priors = new HashMap<>(priors);
        this.events = events;
        this.exposure = exposure;
        this.unknownResidence = unknownResidence;
        this.withheld = withheld;
    }

    /** By region. */
    public NavigableMap<String, Prior> priors() {
        return new TreeMap<>(priors);
    }

    public Estimate at(Place place) {
        double extra = place.level() == Level.NATION ? unknownResidence : 0;
        return priorOf(place).update(new Observation(place.sum(events) + extra, place.sum(exposure)));
    }

    /** The estimate's flags, and whether its events go beyond the place's units. */
    public Set<Flag> flags(Place place, Estimate estimate) {
        Set<Flag> flags = estimate.flags();
        if (place.level() == Level.NATION && unknownResidence > 0) {
            flags.add(Flag.INCLUDES_UNKNOWN_RESIDENCE);
        }
        return flags;
    }

    private Prior priorOf(Place place) {
        Optional<Reason> barred = place.barred().or(() -> withheld);
        if (barred.isPresent()) {
            return new Prior.Barred(model, barred.get());
        }
        return regions.of(place).map(priors::get).orElseGet(() -> new Prior.None(model));
    }
}
