package io.vitalstream.estimator;

import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.Series;
import io.vitalstream.demography.fertility.Fertility;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.lifetable.AgeMortality;
import io.vitalstream.demography.mortality.Mortality;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import io.vitalstream.demography.study.UnitCounts;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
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

    /** False if even a place's own news can wait for a round. */
    default boolean isUrgent() {
        return true;
    }

    Fit fit(Study study, Provenance provenance);

    /** A part fitted to a study. Nothing is worked out for a place until it is asked for. */
    record Fit(Supplier<Stream<Candidate>> priors, Function<Place, Stream<Candidate>> at) {
        static final Fit NONE = new Fit(Stream::empty, place -> Stream.empty());

        Stream<Candidate> all(List<Place> places) {
            return Stream.concat(priors.get(), places.stream().flatMap(at));
        }
    }

    /** A digest of the flags that gaps in the counts put on whole prefectures, or on the nation. */
    static long flags(Study study) {
        Signature.Builder flags = new Signature.Builder();
        study.places().stream()
                .filter(place -> place.level() == Level.NATION || place.level() == Level.PREFECTURE)
                .forEach(place -> Arrays.stream(Kind.values()).forEach(kind -> flags.flags(study.flags(kind, place))));
        return flags.facts();
    }

    /** A digest of the counts that the fit reads. */
    default long inputs(Study study) {
        UnitCounts counts = study.counts();
        Read read = new Read(this);
        Signature.Builder digest = new Signature.Builder().fact(read.applyAsLong(counts.unknownResidence()));
        Arrays.stream(counts.kept(read)).forEach(digest::fact);
        counts.splits()
                .forEach(split -> digest.fact(read.applyAsLong(split.counts()))
                        .fact(split.successors().hashCode()));
        return digest.facts();
    }

    /** A digest of what a part {@link #reads}. */
    record Read(Part part) implements ToLongFunction<Counts> {
        @Override
        public long applyAsLong(Counts counts) {
            return counts.digest(part::reads);
        }
    }

    /** A digest of what it {@link #isAbout}. */
    record About(Part part) implements ToLongFunction<Counts> {
        @Override
        public long applyAsLong(Counts counts) {
            return counts.digest(part::isAbout);
        }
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
        public Fit fit(Study study, Provenance provenance) {
            Fertility fertility = new Fertility(study);
            Candidates candidates = new Candidates(this, study, provenance);
            return new Fit(
                    () -> candidates.priors("tfr", null, fertility.priors()),
                    place -> candidates.of(fertility.at(place)));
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

        /** Under a heavy flow, their bytes would hold the Bayes figures up. */
        @Override
        public boolean isUrgent() {
            return false;
        }

        @Override
        public Fit fit(Study study, Provenance provenance) {
            return new Fit(Stream::empty, new RateCandidates(study, provenance)::at);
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
        public Fit fit(Study study, Provenance provenance) {
            Mortality mortality = new Mortality(study, sex);
            Candidates candidates = new Candidates(this, study, provenance);
            return new Fit(
                    () -> candidates.priors("smr", sex, mortality.priors()),
                    place -> Stream.of(candidates.of(mortality.at(place))));
        }
    }

    record ByAge(Sex sex) implements Part {
        @Override
        public String id() {
            return "death-rates-" + Labels.of(sex);
        }

        @Override
        public boolean isAbout(CountsRow row) {
            return row.series() == Series.DEATHS_BY_AGE
                    && row.sex() == sex
                    && row.part().equals(CauseGroup.ALL.id());
        }

        @Override
        public boolean reads(CountsRow row) {
            return isAbout(row)
                    || (row.series() == Series.QUARTER_DEATHS_BY_AGE && row.sex() == sex)
                    || (row.series() == Series.EVENTS_BY_MONTH && row.kind() == Kind.BIRTH);
        }

        @Override
        public Fit fit(Study study, Provenance provenance) {
            AgeMortality mortality = new AgeMortality(study, sex);
            Candidates candidates = new Candidates(this, study, provenance);
            return new Fit(
                    () -> candidates.priors("death-rates", sex, mortality.priors()),
                    place -> Stream.of(candidates.of(mortality.at(place))));
        }
    }
}
