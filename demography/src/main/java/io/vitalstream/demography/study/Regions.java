package io.vitalstream.demography.study;

import io.vitalstream.demography.bayes.Model;
import io.vitalstream.demography.bayes.Observation;
import io.vitalstream.demography.bayes.Prior;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.geography.Unit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A division of the units into the regions that priors are fitted to. */
public final class Regions {
    /** The region of a unit that is in none. */
    private static final String NONE = "";

    private final Study study;
    private final List<String> regionOfUnit;
    private final NavigableMap<String, List<Integer>> members = new TreeMap<>();

    private final IdentityHashMap<Place, Optional<String>> known = new IdentityHashMap<>();

    private Regions(Study study, Function<Unit, String> regionOf) {
        this.study = study;
        regionOfUnit = study.units().stream().map(regionOf).toList();
        for (int unit = 0; unit < regionOfUnit.size(); unit++) {
            if (!regionOfUnit.get(unit).equals(NONE)
                    && study.units().get(unit).isPublished()
                    && study.population().has(unit)) {
                members.computeIfAbsent(regionOfUnit.get(unit), unused -> new ArrayList<>())
                        .add(unit);
            }
        }
    }

    public static Regions prefectures(Study study) {
        return new Regions(study, unit -> unit.prefecture().code());
    }

    /** A unit with no medical area has no prior. */
    public static Regions medicalAreas(Study study) {
        return new Regions(
                study, unit -> unit.group(Level.MEDICAL_AREA).map(Named::code).orElse(NONE));
    }

    /** Each designated city and Tokyo's wards, under the city's code; the rest of a prefecture, under its code. */
    public static Regions citiesAndRestOfPrefectures(Study study) {
        return new Regions(
                study, unit -> unit.group(Level.CITY).orElse(unit.prefecture()).code());
    }

    /** The region whose prior a place takes. Prefectures, the nation and groups that span regions have none. */
    public Optional<String> of(Place place) {
        return known.computeIfAbsent(place, this::find);
    }

    private Optional<String> find(Place place) {
        if (place.level() == Level.NATION
                || place.level() == Level.PREFECTURE
                || place.units().isEmpty()) {
            return Optional.empty();
        }
        String region = regionOfUnit.get(place.units().get(0));
        for (int unit : place.units()) {
            if (!region.equals(regionOfUnit.get(unit))) {
                return Optional.empty();
            }
        }
        return Optional.of(region).filter(code -> !code.equals(NONE));
    }

    /** The units that a region's prior is fitted to. */
    public List<Integer> members(String region) {
        return members.getOrDefault(region, List.of());
    }

    /**
     * Fits each region's prior for one rate.
     *
     * @param unknownResidence events that count for the nation alone
     */
    public RateFit fit(Model model, double[] events, double[] exposure, double unknownResidence) {
        NavigableMap<String, Prior> priors = new TreeMap<>();
        members.forEach((region, units) -> priors.put(
                region,
                model.fit(units.stream()
                        .map(unit -> new Observation(events[unit], exposure[unit]))
                        .toList())));
        return new RateFit(this, model, priors, events, exposure, unknownResidence, Optional.empty());
    }

    /** A rate that no place can have. Its events are still reported. */
    public RateFit withhold(Model model, double[] events, double unknownResidence, Reason reason) {
        double[] noExposure = new double[study.units().size()];
        return new RateFit(this, model, new TreeMap<>(), events, noExposure, unknownResidence, Optional.of(reason));
    }
}
