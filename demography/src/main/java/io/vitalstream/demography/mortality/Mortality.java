package io.vitalstream.demography.mortality;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.bayes.Model;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.reference.StandardRates;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.RateFit;
import io.vitalstream.demography.study.RegionPriors;
import io.vitalstream.demography.study.Regions;
import io.vitalstream.demography.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A period's SMRs for one sex: a gamma-Poisson fit for each cause group, with the prefecture as region. */
public final class Mortality {
    private final Study study;
    private final Sex sex;
    private final Regions regions;
    private final boolean ownStandard;
    private final Set<Flag> ofStandard;
    private final double[] unknownCause;
    private final List<RateFit> fits = new ArrayList<>();
    private final List<Optional<Standard.ByUnit>> standards = new ArrayList<>();

    public Mortality(Study study, Sex sex) {
        this.study = study;
        this.sex = sex;
        regions = Regions.prefectures(study);
        List<StandardRates> loaded =
                study.reference().standardFor(study.window().period());
        ownStandard = loaded.isEmpty();
        ofStandard = ownStandard ? study.nationalSumFlags(Kind.DEATH) : Set.of();
        unknownCause = study.counts().totals(CountsRow.deathsOfUnknownCause(sex));
        Standard standard = ownStandard ? new OwnStandard(study, sex) : new LoadedStandard(study, sex, loaded);
        for (CauseGroup cause : study.plan().causes().list()) {
            CountsRow row = CountsRow.deaths(sex, cause);
            double[] observed = study.counts().totals(row);
            double unknown =
                    Arrays.stream(study.counts().unknownResidence().get(row)).sum();
            Standard.Expected expected = standard.expected(cause);
            if (expected instanceof Standard.ByUnit byUnit) {
                fits.add(regions.fit(Model.GAMMA_POISSON, observed, byUnit.deaths(), unknown));
                standards.add(Optional.of(byUnit));
            } else {
                fits.add(regions.withhold(
                        Model.GAMMA_POISSON, observed, unknown, ((Standard.Missing) expected).reason()));
                standards.add(Optional.empty());
            }
        }
    }

    public Smr at(Place place) {
        List<Smr.Cause> byCause = new ArrayList<>();
        Set<Flag> vague = Flag.ifVague(
                place.sum(unknownCause),
                fits.get(CauseGroups.ALL).at(place).seen().events());
        for (int cause = 0; cause < fits.size(); cause++) {
            Estimate ratio = fits.get(cause).at(place);
            byCause.add(new Smr.Cause(
                    study.plan().causes().get(cause),
                    ratio,
                    standards.get(cause).map(Standard.ByUnit::rates),
                    Flag.union(
                            standards.get(cause).map(Standard.ByUnit::flags).orElse(Set.of()),
                            fits.get(cause).flags(place, ratio),
                            cause == CauseGroups.ALL ? Set.of() : vague)));
        }
        return new Smr(
                place,
                sex,
                regions.of(place),
                ownStandard,
                byCause,
                Flag.union(study.flags(Kind.DEATH, place), ofStandard));
    }

    public Estimate allCauses(Place place) {
        return fits.get(CauseGroups.ALL).at(place);
    }

    public List<RegionPriors> priors() {
        return RegionPriors.of(
                study.plan().causes().list().stream().map(CauseGroup::id).toList(), fits);
    }
}
