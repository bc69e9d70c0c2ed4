package io.vitalstream.estimator;

import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.study.Study;
import io.vitalstream.schemas.EstimateMapping;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one part of a period published. After a fit, only the places whose own counts changed are published at once. A
 * round then goes through every place for drift, a step at a time and always with the newest fit.
 */
final class PartFit {
    private final Part part;
    private final Publications publications;

    /** Null until all has been published for the present reference data and day. */
    private @Nullable Basis basis;

    private boolean exact;
    private Supplier<Part.Fit> fit = () -> Part.Fit.NONE;
    private List<Place> places = List.of();

    /** A position among the places; the one after them is the priors'. It goes on from round to round. */
    private int next;

    private int stepsLeft;

    /** Digests of what a fit was made from. */
    private record Basis(long counts, long flags) {}

    PartFit(Part part, Publications publications) {
        this.part = part;
        this.publications = publications;
    }

    /** Makes the next fit go through every place at once. */
    void forget() {
        basis = null;
        stepsLeft = 0;
    }

    void withdraw() {
        forget();
        publications.publish(part.id(), Stream.empty(), true);
    }

    /**
     * Takes a new study.
     *
     * @param flags the study's {@link Part#flags}, which are the same for every part
     * @param news the places whose counts may have changed since the last fit
     */
    void follow(Study study, long flags, List<Place> news, Instant at, boolean exactly) {
        Basis before = basis;
        basis = new Basis(part.inputs(study), flags);
        if (basis.equals(before) && (exact || !exactly)) {
            return;
        }
        exact = exactly;
        places = study.places();
        fit = once(() -> part.fit(study, EstimateMapping.provenance(study, at)));
        if (exactly || before == null || (part.isUrgent() && before.flags() != basis.flags())) {
            publications.publish(part.id(), fit.get().all(places), exactly);
            fit = () -> Part.Fit.NONE;
            stepsLeft = 0;
            return;
        }
        if (part.isUrgent()) {
            news.stream().flatMap(fit.get().at()).forEach(candidate -> publications.offerNews(part.id(), candidate));
        }
        stepsLeft = places.size() + 1;
    }

    boolean isInARound() {
        return stepsLeft > 0;
    }

    void step() {
        next = (next + 1) % (places.size() + 1);
        (next == places.size() ? fit.get().priors().get() : fit.get().at().apply(places.get(next)))
                .forEach(candidate -> publications.offer(part.id(), candidate));
        if (--stepsLeft == 0) {
            fit = () -> Part.Fit.NONE;
        }
    }

    private static Supplier<Part.Fit> once(Supplier<Part.Fit> making) {
        List<Part.Fit> made = new ArrayList<>(1);
        return () -> {
            if (made.isEmpty()) {
                made.add(making.get());
            }
            return made.get(0);
        };
    }
}
