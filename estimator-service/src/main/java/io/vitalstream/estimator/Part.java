package io.vitalstream.estimator;

import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.Series;
import io.vitalstream.demography.fertility.Fertility;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.lifetable.AgeMortality;
import io.vitalstream.demography.mortality.Mortality;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A share of a period's estimates that is fitted on its own, so that a birth re-fits no SMR. */
sealed interface Part {

    static List<Part> all() {
        return List.of(
                new Fertile(),
                new Ratios(Sex.MALE),
                new Ratios(Sex.FEMALE),
                new ByAge(Sex.MALE),
                new ByAge(Sex.FEMALE),
                new Plain());
    }

    /** Names the part in the store. */
    String id();

    /** The kind of event whose gaps its priors are flagged with. */
    default Kind kind() {
        return Kind.DEATH;
    }

    /** True for the counts that a place's figures are about. A change to its own is always published. */
    boolean isAbout(CountsRow row);

    /** True for the counts that the fit reads. */
    default boolean reads(CountsRow row) {
        return isAbout(row);
    }

    Stream<Candidate> fit(Study study, Provenance provenance);

    /** A digest of all that the fit takes from the counts. */
    default long inputs(Study study, Map<AreaCode, Counts> byCode) {
        Signature.Builder flags = new Signature.Builder();
        study.places().stream()
                .filter(place -> place.level() == Level.NATION || place.level() == Level.PREFECTURE)
                .forEach(place -> Arrays.stream(Kind.values()).forEach(kind -> flags.flags(study.flags(kind, place))));
        long digest = flags.facts();
        for (Map.Entry<AreaCode, Counts> area : byCode.entrySet()) {
            digest += area.getValue().digest(this::reads)
                    * (Signature.Builder.mix(0, area.getKey().text().hashCode()) | 1);
        }
        return digest;
    }

    record Fertile() implements Part {
        @Override
        public String id() {
            return "tfr";
        }

        @Override
        public Kind kind() {
            return Kind.BIRTH;
        }

        @Override
        public boolean isAbout(CountsRow row) {
            return row.series() == Series.BIRTHS_BY_MOTHER_AGE;
        }

        @Override
        public Stream<Candidate> fit(Study study, Provenance provenance) {
            Fertility fertility = new Fertility(study);
            Candidates candidates = new Candidates(this, study, provenance);
            return Stream.concat(
                    candidates.priors("tfr", null, fertility.priors()),
                    study.places().stream().map(fertility::at).flatMap(candidates::of));
        }
    }

    record Plain() implements Part {
        @Override
        public String id() {
            return "rates";
        }

        @Override
        public boolean isAbout(CountsRow row) {
            return true;
        }

        @Override
        public Stream<Candidate> fit(Study study, Provenance provenance) {
            return Stream.concat(RateCandidates.groups(study, provenance), RateCandidates.months(study, provenance));
        }
    }

    record Ratios(Sex sex) implements Part {
        @Override
        public String id() {
            return "smr-" + Labels.of(sex);
        }

        @Override
        public boolean isAbout(CountsRow row) {
            return row.series() == Series.DEATHS_BY_AGE && row.sex() == sex;
        }

        @Override
        public Stream<Candidate> fit(Study study, Provenance provenance) {
            Mortality mortality = new Mortality(study, sex);
            Candidates candidates = new Candidates(this, study, provenance);
            return Stream.concat(
                    candidates.priors("smr", sex, mortality.priors()),
                    study.places().stream().map(mortality::at).map(candidates::of));
        }
    }

    record ByAge(Sex sex) implements Part {
        @Override
        public String id() {
            return "death-rates-" + Labels.of(sex);
        }

        @Override
        public boolean isAbout(CountsRow row) {
            return row.equals(CountsRow.deaths(sex, CauseGroup.ALL));
        }

        @Override
        public boolean reads(CountsRow row) {
            return isAbout(row)
                    || row.equals(CountsRow.quarterDeaths(sex))
                    || row.equals(CountsRow.monthly(Kind.BIRTH, row.sex()));
        }

        @Override
        public Stream<Candidate> fit(Study study, Provenance provenance) {
            AgeMortality mortality = new AgeMortality(study, sex);
            Candidates candidates = new Candidates(this, study, provenance);
            return Stream.concat(
                    candidates.priors("death-rates", sex, mortality.priors()),
                    study.places().stream().map(mortality::at).map(candidates::of));
        }
    }
}
