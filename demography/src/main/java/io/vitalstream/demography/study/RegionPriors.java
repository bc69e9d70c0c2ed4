package io.vitalstream.demography.study;

import io.vitalstream.demography.bayes.Prior;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One region's priors for a measure, by age band or by cause. */
public record RegionPriors(String region, Map<String, Prior> bySeries) {

    /** Regroups fits, given by series, into regions. Series keep their order. */
    public static List<RegionPriors> of(List<String> series, List<RateFit> fits) {
        Map<String, Map<String, Prior>> byRegion = new TreeMap<>();
        for (int i = 0; i < fits.size(); i++) {
            String name = series.get(i);
            fits.get(i)
                    .priors()
                    .forEach((region, prior) -> byRegion.computeIfAbsent(region, unused -> new LinkedHashMap<>())
                            .put(name, prior));
        }
        return byRegion.entrySet().stream()
                .map(region -> new RegionPriors(region.getKey(), Collections.unmodifiableMap(region.getValue())))
                .toList();
    }
}
