package io.vitalstream.files.explain;

import io.vitalstream.avro.AgeRate;
import io.vitalstream.avro.FigureRecord;
import io.vitalstream.avro.PriorRecord;
import io.vitalstream.avro.RateRecord;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps from a region's prior to one area's estimate, for any single rate. */
final class BayesSteps {
    private BayesSteps() {}

    /**
     * Adds them.
     *
     * @param units the same rate in each unit of the region, by code
     * @param scale 100 for an SMR, and 1 otherwise
     */
    static void add(
            Working working, RateRecord rate, @Nullable String region, Map<String, RateRecord> units, double scale) {
        double k = rate.getEvents();
        double n = rate.getExposure();
        String times = scale == 1 ? "" : Explanation.number(scale) + " × ";
        if (rate.getCrude() != null) {
            working.step("crude").sum(working.word("crude"), rate.getCrude().getValue(), times + "%s / %s", k, n);
        }
        FigureRecord estimate = rate.getEstimate();
        PriorRecord prior = rate.getPrior();
        if (estimate == null) {
            working.withheld(rate.getWithheld());
            return;
        }
        if (prior == null) {
            working.step("no_prior").interval("exact", estimate);
            return;
        }
        moments(working, prior, region, units);
        double mean = prior.getMean();
        switch (prior.getForm()) {
            case "gamma" -> {
                double a = prior.getAlpha();
                double b = prior.getBeta();
                working.step("gamma_prior")
                        .sum("α", a, "%s^2 / %s", mean, prior.getVariance())
                        .sum("β", b, "%s / %s", mean, prior.getVariance())
                        .step("gamma_posterior")
                        .sum(working.word("estimate"), estimate.getValue(), times + "(%s + %s) / (%s + %s)", a, k, b, n)
                        .sum(
                                working.word("standard_error"),
                                estimate.getStandardError(),
                                times + "√(%s + %s) / (%s + %s)",
                                a,
                                k,
                                b,
                                n)
                        .sum(working.word("shrinkage"), rate.getShrinkage(), "%s / (%s + %s)", b, b, n)
                        .interval("posterior", estimate);
            }
            case "beta" -> beta(working, rate, prior, estimate);
            case "no_variance" ->
                working.step("no_variance")
                        .sum(working.word("estimate"), estimate.getValue(), times + "%s", mean)
                        .interval("region", estimate);
            default -> working.step("overdispersed", estimate.getValue()).interval("own", estimate);
        }
    }

    private static void moments(
            Working working, PriorRecord prior, @Nullable String region, Map<String, RateRecord> units) {
        // The sum would give back a row that was left out alone.
        boolean listed = units.values().stream().noneMatch(unit -> working.hides(unit.getEvents()));
        working.step(listed ? "moments" : "moments_masked", String.valueOf(region), prior.getUnits())
                .header("moments");
        double mean = prior.getMean();
        units.forEach((code, unit) -> {
            if (listed && unit.getPrior() != null && unit.getExposure() > 0) {
                double crude = unit.getEvents() / unit.getExposure();
                working.row(
                        code,
                        unit.getEvents(),
                        unit.getExposure(),
                        crude,
                        unit.getExposure() * (crude - mean) * (crude - mean));
            }
        });
        double exposure = prior.getExposure();
        working.row(working.word("sum"), mean * exposure, exposure, null, prior.getVariance() * exposure)
                .sum("E", mean, "%s / %s", mean * exposure, exposure)
                .sum("V", prior.getVariance(), "%s / %s", prior.getVariance() * exposure, exposure);
    }

    private static void beta(Working working, RateRecord rate, PriorRecord prior, FigureRecord estimate) {
        double mean = prior.getMean();
        double a = prior.getAlpha();
        double b = prior.getBeta();
        double k = rate.getEvents();
        double n = rate.getExposure();
        double total = a + b + n;
        working.step("beta_prior")
                .sum("s", a + b, "%s × (1 − %s) / %s − 1", mean, mean, prior.getVariance())
                .sum("α", a, "%s × %s", mean, a + b)
                .sum("β", b, "(1 − %s) × %s", mean, a + b)
                .step("beta_posterior")
                .sum("α + β + n", total, "%s + %s + %s", a, b, n)
                .sum(working.word("estimate"), estimate.getValue(), "(%s + %s) / %s", a, k, total)
                .sum(
                        working.word("standard_error"),
                        estimate.getStandardError(),
                        "√(%s × %s / (%s^2 × (%s + 1)))",
                        a + k,
                        Math.max(0, b + n - k),
                        total,
                        total)
                .sum(working.word("shrinkage"), rate.getShrinkage(), "%s / %s", a + b, total)
                .interval("posterior", estimate);
    }

    /** A table of several bands, each from counts to estimate. */
    static void table(Working working, List<AgeRate> bands, String measure) {
        working.step("bands", measure).header("bands");
        for (AgeRate band : bands) {
            RateRecord rate = band.getRate();
            Optional<PriorRecord> prior = Optional.ofNullable(rate.getPrior());
            Optional<FigureRecord> estimate = Optional.ofNullable(rate.getEstimate());
            working.shows(rate.getEvents())
                    .row(
                            band.getAge(),
                            rate.getEvents(),
                            rate.getExposure(),
                            prior.map(PriorRecord::getMean).orElse(null),
                            prior.map(PriorRecord::getVariance).orElse(null),
                            prior.map(PriorRecord::getAlpha).orElse(null),
                            prior.map(PriorRecord::getBeta).orElse(null),
                            estimate.map(FigureRecord::getValue).orElse(null),
                            estimate.map(FigureRecord::getStandardError).orElse(null));
        }
    }
}
