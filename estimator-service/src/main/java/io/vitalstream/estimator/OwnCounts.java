package io.vitalstream.estimator;

import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.study.Study;
import java.util.function.ToLongFunction;

/** A digest of some of each place's own counts, which changes when they do. */
final class OwnCounts {
    private final long national;
    private final long[] byUnit;

    <D extends Record & ToLongFunction<Counts>> OwnCounts(Study study, D digest) {
        national = digest.applyAsLong(study.counts().national());
        byUnit = study.counts().kept(digest);
    }

    long digest(Place place) {
        if (place.level() == Level.NATION) {
            return national;
        }
        long digest = 0;
        for (int unit : place.units()) {
            digest += byUnit[unit];
        }
        return digest;
    }
}
