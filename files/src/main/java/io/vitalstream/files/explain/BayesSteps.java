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
            working.step("Crude figure", "").sum("crude", rate.getCrude().getValue(), times + "%s / %s", k, n);
        }
        FigureRecord estimate = rate.getEstimate();
        PriorRecord prior = rate.getPrior();
        if (estimate == null) {
            working.withheld(rate.getWithheld());
            return;
        }
        if (prior == null) {
            working.step("No prior", "The area lies in no one region, so its estimate is the crude figure.")
                    .interval("The count's exact limits", estimate);
            return;
        }
        moments(working, prior, region, units);
        double mean = prior.getMean();
        switch (prior.getForm()) {
            case "gamma" -> {
                double a = prior.getAlpha();
                double b = prior.getBeta();
                working.step("Gamma prior", "α = E² / V, and β = E / V.")
                        .sum("α", a, "%s^2 / %s", mean, prior.getVariance())
                        .sum("β", b, "%s / %s", mean, prior.getVariance())
                        .step(
                                "Posterior",
                                "It is Gamma(α + k, β + n). The estimate is its mean, and the shrinkage is the prior's weight in that.")
                        .sum("estimate", estimate.getValue(), times + "(%s + %s) / (%s + %s)", a, k, b, n)
                        .sum(
                                "standard error",
                                estimate.getStandardError(),
                                times + "√(%s + %s) / (%s + %s)",
                                a,
                                k,
                                b,
                                n)
                        .sum("shrinkage", rate.getShrinkage(), "%s / (%s + %s)", b, b, n)
                        .interval("The posterior's 2.5% and 97.5% points", estimate);
            }
            case "beta" -> beta(working, rate, prior, estimate);
            case "no_variance" ->
                working.step("No variance", "The units' rates do not vary, so every area takes the region's rate.")
                        .sum("estimate", estimate.getValue(), times + "%s", mean)
                        .interval("The exact limits of the region's count", estimate);
            default ->
                working.step(
                                "No beta prior",
                                "V is not below E(1 − E), so no beta distribution has these moments. The area keeps its crude rate, or E if it has"
                                        + " no exposure: " + Explanation.number(estimate.getValue()) + ".")
                        .interval("Its limits", estimate);
        }
    }

    private static void moments(
            Working working, PriorRecord prior, @Nullable String region, Map<String, RateRecord> units) {
        working.step(
                        "Mean and variance of region " + region,
                        "Over its " + prior.getUnits()
                                + " units with exposure, E = Σk / Σn and V = Σ n(k/n − E)² / Σn. The last column is"
                                + " from each unit's own record, which can trail the fit by the drift tolerance until the next wait.")
                .row("unit", "k", "n", "k/n", "n(k/n − E)²");
        double mean = prior.getMean();
        units.forEach((code, unit) -> {
            if (unit.getPrior() != null && unit.getExposure() > 0) {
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
        working.row("sum", mean * exposure, exposure, null, prior.getVariance() * exposure)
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
        working.step("Beta prior", "s = E(1 − E) / V − 1, α = E·s, and β = (1 − E)·s.")
                .sum("s", a + b, "%s × (1 − %s) / %s − 1", mean, mean, prior.getVariance())
                .sum("α", a, "%s × %s", mean, a + b)
                .sum("β", b, "(1 − %s) × %s", mean, a + b)
                .step(
                        "Posterior",
                        "It is Beta(α + k, β + n − k). The estimate is its mean, and the shrinkage is the prior's weight in that.")
                .sum("α + β + n", total, "%s + %s + %s", a, b, n)
                .sum("estimate", estimate.getValue(), "(%s + %s) / %s", a, k, total)
                .sum(
                        "standard error",
                        estimate.getStandardError(),
                        "√(%s × %s / (%s^2 × (%s + 1)))",
                        a + k,
                        Math.max(0, b + n - k),
                        total,
                        total)
                .sum("shrinkage", rate.getShrinkage(), "%s / %s", a + b, total)
                .interval("The posterior's 2.5% and 97.5% points", estimate);
    }

    /** A table of several bands, each from counts to estimate. */
    static void table(Working working, List<AgeRate> bands, String measure) {
        working.step(
                        "Each band's estimate",
                        "E and V are the weighted mean and variance of the region's units. With s = E(1 − E) / V − 1, α = E·s and β = (1 − E)·s, the"
                                + " estimate is (α + k) / (α + β + n). Where α is absent it is E if V is 0, and k/n otherwise. For one band"
                                + " in full, explain " + measure + " at that age.")
                .row("age", "k", "n", "E", "V", "α", "β", "estimate", "standard error");
        for (AgeRate band : bands) {
            RateRecord rate = band.getRate();
            Optional<PriorRecord> prior = Optional.ofNullable(rate.getPrior());
            Optional<FigureRecord> estimate = Optional.ofNullable(rate.getEstimate());
            working.row(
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
