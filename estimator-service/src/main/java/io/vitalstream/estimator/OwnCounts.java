package io.vitalstream.estimator;

import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.study.Study;
import io.vitalstream.demography.study.UnitCounts;
import java.util.function.Predicate;

/** A digest of some of each place's own counts, which changes when they do. */
final class OwnCounts {
    private final UnitCounts counts;
    private final Predicate<CountsRow> rows;

    OwnCounts(Study study, Predicate<CountsRow> rows) {
        counts = study.counts();
        this.rows = rows;
    }

    long digest(Place place) {
        if (place.level() == Level.NATION) {
            return counts.national().digest(rows);
        }
        long digest = 0;
        for (int unit : place.units()) {
            digest += counts.of(unit).digest(rows);
        }
        return digest;
    }
}
