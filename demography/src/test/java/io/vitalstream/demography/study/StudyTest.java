package io.vitalstream.demography.study;

import static io.vitalstream.demography.Scenario.place;
import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.Scenario;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Unit;
import io.vitalstream.demography.mortality.Mortality;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.PeriodSetting;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Nationality;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StudyTest {
    private static final LocalDate SPLIT = LocalDate.of(2024, 1, 1);
    private static final Detail BIRTH = new Detail.Birth(Sex.MALE, 30);

    /** Ward 01101 joins 01104; 01102 is split between 01104 and 01105; 01103 is renamed 01106. */
    private static Scenario redrawnCity() {
        Scenario city = new Scenario();
        for (String old : List.of("01101", "01102", "01103")) {
            city.area(old, Map.of(), null, SPLIT.minusDays(1), true);
        }
        for (String created : List.of("01104", "01105", "01106")) {
            city.area(created, Map.of(), SPLIT, null, true);
        }
        return city.change(SPLIT, "01101", "01104")
                .change(SPLIT, "01102", "01104")
                .change(SPLIT, "01102", "01105")
                .change(SPLIT, "01103", "01106");
    }

    private static Scenario withOldPopulation() {
        return redrawnCity().people("01101", 1).people("01102", 10).people("01103", 100);
    }

    private static List<String> codes(Study study) {
        return study.units().stream().map(Unit::code).toList();
    }

    @Test
    void periodThatSpansASplitPoolsTheSuccessors() {
        Study study = withOldPopulation()
                .births("01101", 1, 30)
                .births("01102", 2, 30)
                .births("01103", 4, 30)
                .events("01105", 8, SPLIT, BIRTH)
                .study("2020-2024");
        assertThat(codes(study)).containsExactly("01104+01105", "01106");
        assertThat(study.counts().each(counts -> counts.total())).containsExactly(11, 4);
        assertThat(study.population().people(Sex.MALE, new AgeBand(0, 5))).containsExactly(11, 100);
        assertThat(place(study, "01104+01105").flags()).containsExactly(Flag.POOLED_UNIT);
    }

    @Test
    void periodThatEndedEarlierKeepsTheOldUnitsAndReadsARenamedCodeBack() {
        Study study = withOldPopulation()
                .births("01106", 3, 30)
                .births("01104", 5, 30)
                .study("2020");
        assertThat(codes(study)).containsExactly("01101", "01102", "01103");
        assertThat(study.counts().each(counts -> counts.total())).containsExactly(0, 0, 3);
        assertThat(study.counts().unplaced()).containsExactly(Map.entry(new AreaCode("01104"), 5L));
    }

    @Test
    void laterPeriodPoolsOnlyWhileThePopulationHasTheOldCode() {
        assertThat(codes(withOldPopulation().study("2024"))).containsExactly("01104+01105", "01106");
        Scenario recounted = redrawnCity()
                .populationDated(SPLIT)
                .people("01104", 1)
                .people("01105", 1)
                .people("01106", 1);
        assertThat(codes(recounted.study("2024"))).containsExactly("01104", "01105", "01106");
    }

    @Test
    void populationCountedAfterAMergerIsNotGivenToTheUnitThatTookTheOtherIn() {
        AgeSchedule merged = Scenario.bands(5, 100, age -> 33);
        AgeSchedule apart = Scenario.bands(5, 100, age -> 7);
        Study study = new Scenario()
                .area("01201")
                .area("01202", Map.of(), null, SPLIT.minusDays(1), true)
                .area("01203")
                .change(SPLIT, "01202", "01201")
                .people("01201", 10)
                .people("01202", 20)
                .people("01203", 5)
                .load(new ReferenceLoad.Populations(List.of(new Population(
                        SPLIT,
                        new TreeMap<>(Map.of(
                                new AreaCode("01201"),
                                new Residents(merged, merged),
                                new AreaCode("01203"),
                                new Residents(apart, apart)))))))
                .study("2023");
        assertThat(study.population().date()).isEqualTo(SPLIT);
        assertThat(study.population().people(Sex.MALE, new AgeBand(0, 5))).containsExactly(10, 20, 7);
        assertThat(place(study, "01201").flags()).containsExactly(Flag.POPULATION_BORROWED);
        assertThat(place(study, "01203").flags()).isEmpty();
    }

    @Test
    void unpublishedUnitCountsForItsPrefectureButNoGroup() {
        Study study = new Scenario()
                .area("01201", Map.of(Level.HEALTH_CENTRE, "H"), null, null, true)
                .area("01202", Map.of(Level.HEALTH_CENTRE, "H"), null, null, false)
                .people("01201", 1)
                .people("01202", 1)
                .study("2020");
        assertThat(place(study, "H").units()).containsExactly(0);
        assertThat(place(study, "01").units()).containsExactly(0, 1);
        assertThat(place(study, "01202").barred()).contains(Reason.NOT_PUBLISHED);
        assertThat(Regions.prefectures(study).members("01")).containsExactly(0);
    }

    @Test
    void unitWithoutPopulationIsWithheldAndLeftOutOfSums() {
        Study study =
                new Scenario().area("01201").area("01202").people("01201", 1).study("2020");
        assertThat(place(study, "01202").barred()).contains(Reason.NO_POPULATION);
        assertThat(place(study, "00").units()).containsExactly(0);
        assertThat(place(study, "00").flags()).containsExactly(Flag.UNITS_LEFT_OUT);
    }

    @Test
    void foreignersResidentsAbroadLateNoticesAndUnknownCodesEnterNoUnit() {
        AreaCode town = new AreaCode("01201");
        LocalDate day = LocalDate.of(2020, 12, 31);
        Study study = new Scenario()
                .area("01201")
                .people("01201", 1)
                .births("01201", 1, 30)
                .births("abroad", 2, 30)
                .births("unknown", 3, 30)
                .births("09999", 4, 30)
                .events(5, new Event(town, day, day, BIRTH, Nationality.FOREIGN, false))
                .events(6, new Event(town, day, day.plusDays(15), BIRTH, Nationality.JAPANESE, false))
                .study("2020");
        UnitCounts counts = study.counts();
        assertThat(List.of(
                        counts.of(0).total(), counts.abroad(), counts.national().total(), counts.foreign()))
                .containsExactly(1L, 2L, 4L, 5L);
        assertThat(counts.unplaced()).containsExactly(Map.entry(new AreaCode("09999"), 4L));
        assertThat(study.flags(Kind.BIRTH, place(study, "00"))).contains(Flag.UNPLACED_EVENTS);
    }

    @Test
    void eachKindsGapsAreFlaggedApart() {
        Scenario country = new Scenario().area("01201").people("01201", 1);
        for (int month = 1; month <= 12; month++) {
            country.events("01201", 1, LocalDate.of(2020, month, 9), BIRTH)
                    .events("01201", month > 1 ? 1 : 0, LocalDate.of(2020, month, 9), Scenario.death(80, null))
                    .events("01201", month == 5 ? 0 : 1, LocalDate.of(2020, month, 9), new Detail.Union(Kind.MARRIAGE));
        }
        Study study = country.study("2020");
        assertThat(study.flags(Kind.BIRTH)).isEmpty();
        assertThat(study.flags(Kind.DEATH)).containsExactly(Flag.BEGINS_BEFORE_DATA);
        assertThat(study.flags(Kind.MARRIAGE)).containsExactly(Flag.MONTHS_WITHOUT_DATA);
        assertThat(country.today(LocalDate.of(2021, 1, 14)).study("2020").flags(Kind.BIRTH))
                .containsExactly(Flag.BEFORE_CUT_OFF);
        assertThat(country.today(LocalDate.of(2020, 12, 31)).study("2020").flags(Kind.BIRTH))
                .containsExactly(Flag.PERIOD_OPEN);
    }

    @Test
    void prefectureThatBeganLateIsFlaggedAndSoIsAllThatSumsIt() {
        Scenario country = new Scenario()
                .area("01201")
                .area("02201")
                .area("03201")
                .people("01201", 100)
                .people("02201", 100)
                .people("03201", 1);
        for (int month = 1; month <= 12; month++) {
            LocalDate day = LocalDate.of(2020, month, 9);
            country.events("01201", 20, day, Scenario.death(80, "C16"))
                    .events("02201", month > 3 ? 20 : 0, day, Scenario.death(80, "C16"));
        }
        Study study = country.deaths("01999", 1, 80).study("2020");

        assertThat(study.flags(Kind.DEATH, place(study, "02201"))).containsExactly(Flag.BEGINS_BEFORE_DATA);
        assertThat(study.flags(Kind.DEATH, place(study, "03201")))
                .as("a year with no death is no surprise in a village")
                .isEmpty();
        assertThat(study.flags(Kind.DEATH, place(study, "00"))).contains(Flag.PREFECTURES_LACK_DATA);
        assertThat(new Mortality(study, Sex.MALE).at(place(study, "01201")).flags())
                .containsExactly(Flag.PREFECTURES_LACK_DATA, Flag.UNPLACED_EVENTS);
    }

    @Test
    void periodTakesTheNearestPopulationUnlessItNamesOne() {
        LocalDate later = LocalDate.of(2023, 1, 1);
        AgeSchedule people = Scenario.bands(5, 100, age -> 1);
        Scenario country = new Scenario()
                .area("01201")
                .people("01201", 1)
                .load(new ReferenceLoad.Populations(List.of(new Population(
                        later, new TreeMap<>(Map.of(new AreaCode("01201"), new Residents(people, people)))))));
        assertThat(country.study("2021").population().date()).isEqualTo(Scenario.CENSUS);
        assertThat(country.study("2022").population().date()).isEqualTo(later);

        Study named = country.load(new ReferenceLoad.AddPeriod(new PeriodSetting(Period.of("2022"), Scenario.CENSUS)))
                .study("2022");
        assertThat(named.population().date()).isEqualTo(Scenario.CENSUS);
        assertThat(named.flags(Kind.BIRTH)).contains(Flag.POPULATION_DISTANT);
    }
}
