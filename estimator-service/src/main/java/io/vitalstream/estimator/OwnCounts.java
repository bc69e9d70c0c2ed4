package io.vitalstream.estimator;

import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.study.Study;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A digest of some of each place's own counts, which changes when they do. */
final class OwnCounts {
    private final long[] byUnit;
    private final long unknownResidence;

    OwnCounts(Study study, Predicate<CountsRow> rows) {
        byUnit = IntStream.range(0, study.units().size())
                .mapToLong(unit -> study.counts().of(unit).digest(rows))
                .toArray();
        unknownResidence = study.counts().unknownResidence().digest(rows);
    }

    long digest(Place place) {
        long digest = place.level() == Level.NATION ? unknownResidence : 0;
        for (int unit : place.units()) {
            digest += byUnit[unit];
        }
        return digest;
    }
}
