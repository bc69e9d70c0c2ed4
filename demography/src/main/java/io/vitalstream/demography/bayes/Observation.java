package io.vitalstream.demography.bayes;

/** The method's {@code k} and {@code n}. Events can be fractional once unknowns are apportioned. */
public record Observation(double events, double exposure) {
    public Observation {
        if (!(events >= 0 && exposure >= 0) || !Double.isFinite(events + exposure)) {
            throw new IllegalArgumentException("not an observation: " + events + " in " + exposure);
        }
    }

    public boolean isExposed() {
        return exposure > 0;
    }
}
