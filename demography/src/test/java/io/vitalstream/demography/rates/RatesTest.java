package io.vitalstream.demography.rates;

import static io.vitalstream.demography.Scenario.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.vitalstream.demography.Scenario;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.fertility.Fertility;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Maternal;
import io.vitalstream.demography.registration.StillbirthType;
import io.vitalstream.demography.study.Study;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every rate, worked by hand from one town's events of 2020. It has 100 people of each sex in each of 21 bands. */
class RatesTest {
    private static final String TOWN = "01201";
    private static final LocalDate FEBRUARY = LocalDate.of(2020, 2, 10);
    private static final LocalDate JULY = LocalDate.of(2020, 7, 10);

    private static Detail death(Sex sex, Integer age, Integer days, String cause, Maternal maternal) {
        return new Detail.Death(sex, age, days, IcdCode.parse(cause), maternal);
    }

    /** 200 births, 40 deaths and 15 stillbirths, in a leap year that follows one with 65 births from March on. */
    private static Scenario town() {
        return new Scenario()
                .area(TOWN)
                .people(TOWN, 100)
                .events(TOWN, 1, LocalDate.of(2019, 1, 1), new Detail.Birth(Sex.MALE, 30))
                .events(TOWN, 65, LocalDate.of(2019, 3, 1), new Detail.Birth(Sex.MALE, 30))
                .events(TOWN, 35, FEBRUARY, new Detail.Birth(Sex.MALE, 27))
                .events(TOWN, 70, JULY, new Detail.Birth(Sex.MALE, 31))
                .events(TOWN, 90, JULY, new Detail.Birth(Sex.FEMALE, 31))
                .events(TOWN, 4, JULY, new Detail.Birth(Sex.FEMALE, 14))
                .events(TOWN, 1, JULY, new Detail.Birth(Sex.UNKNOWN, null))
                .events(TOWN, 1, FEBRUARY, death(Sex.MALE, 0, 6, "J18", null))
                .events(TOWN, 2, JULY, death(Sex.FEMALE, 0, 7, "P07", null))
                .events(TOWN, 3, FEBRUARY, death(Sex.MALE, 0, 28, "J18", null))
                .events(TOWN, 1, JULY, death(Sex.FEMALE, 30, null, "O95", null))
                .events(TOWN, 1, JULY, death(Sex.FEMALE, 30, null, "X70", Maternal.MATERNAL))
                .events(TOWN, 1, JULY, death(Sex.FEMALE, 30, null, "O72", Maternal.NO))
                .events(TOWN, 1, JULY, death(Sex.FEMALE, 30, null, "O96.0", null))
                .events(TOWN, 20, JULY, death(Sex.MALE, 97, null, "C16", null))
                .events(TOWN, 10, FEBRUARY, death(Sex.FEMALE, 101, null, "R54", null))
                .events(TOWN, 2, FEBRUARY, new Detail.Stillbirth(Sex.MALE, 30, 22, StillbirthType.SPONTANEOUS))
                .events(TOWN, 1, FEBRUARY, new Detail.Stillbirth(Sex.FEMALE, 30, 30, StillbirthType.INDUCED))
                .events(TOWN, 5, FEBRUARY, new Detail.Stillbirth(Sex.MALE, 30, 21, StillbirthType.SPONTANEOUS))
                .events(TOWN, 7, JULY, new Detail.Stillbirth(Sex.FEMALE, 30, 12, StillbirthType.INDUCED))
                .events(TOWN, 21, JULY, new Detail.Union(Kind.MARRIAGE))
                .events(TOWN, 7, JULY, new Detail.Union(Kind.DIVORCE));
    }

    private static Scenario bySingleYears() {
        return town().people(TOWN, Scenario.bands(1, 100, age -> age));
    }

    private static List<Rate> rates(Scenario country, String period) {
        Study study = country.study(period);
        Place prefecture = place(study, "01");
        Rates rates = new Rates(study);
        List<Rate> all = new ArrayList<>(List.of(Rates.relativeStandardError(new Fertility(study).at(prefecture))));
        Arrays.stream(RateGroup.values()).forEach(group -> all.addAll(rates.of(prefecture, group)));
        rates.byMonth(prefecture).values().forEach(all::addAll);
        return all;
    }

    /** The cell is named by its split dimensions, as in {@code male 95-99}. */
    private static Rate find(List<Rate> rates, RateId id, String cell) {
        List<Rate> found = rates.stream()
                .filter(rate -> rate.id() == id)
                .filter(rate -> Stream.of(
                                rate.cell().sex(),
                                rate.cell().age(),
                                rate.cell().cause(),
                                rate.cell().month(),
                                rate.cell().cohort())
                        .filter(part -> !part.equals(Cell.ALL))
                        .collect(Collectors.joining(" "))
                        .equals(cell))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private record Worked(RateId id, String cell, double value) {}

    private static final double FEBRUARY_PEOPLE = 4200 * 29 / 366.0;

    private static final List<Worked> WORKED = List.of(
            new Worked(RateId.BIRTH_RATE, "", 1000 * 200 / 4200.0),
            new Worked(RateId.DEATH_RATE, "", 1000 * 40 / 4200.0),
            new Worked(RateId.DEATH_RATE, "male", 1000 * 24 / 2100.0),
            new Worked(RateId.MARRIAGE_RATE, "", 5),
            new Worked(RateId.DIVORCE_RATE, "", 1000 * 7 / 4200.0),
            new Worked(RateId.NATURAL_CHANGE, "", 160),
            new Worked(RateId.NATURAL_CHANGE_RATE, "", 1000 * 160 / 4200.0),
            new Worked(RateId.INFANT_MORTALITY, "", 30),
            new Worked(RateId.INFANT_MORTALITY, "female", 1000 * 2 / 94.0),
            new Worked(RateId.NEONATAL_MORTALITY, "", 15),
            new Worked(RateId.EARLY_NEONATAL_MORTALITY, "", 5),
            new Worked(RateId.STILLBIRTH_RATE, "", 1000 * 15 / 215.0),
            new Worked(RateId.SPONTANEOUS_STILLBIRTH_RATE, "", 1000 * 7 / 215.0),
            new Worked(RateId.INDUCED_STILLBIRTH_RATE, "", 1000 * 8 / 215.0),
            new Worked(RateId.LATE_STILLBIRTH_RATE, "", 1000 * 3 / 203.0),
            new Worked(RateId.LATE_SPONTANEOUS_STILLBIRTH_RATE, "", 1000 * 2 / 203.0),
            new Worked(RateId.LATE_INDUCED_STILLBIRTH_RATE, "", 1000 / 203.0),
            new Worked(RateId.PERINATAL_MORTALITY, "", 1000 * 4 / 203.0),
            new Worked(RateId.MATERNAL_MORTALITY, "", 100_000 * 2 / 215.0),
            new Worked(RateId.MATERNAL_MORTALITY_PER_BIRTHS, "", 1000),
            new Worked(RateId.LATE_MATERNAL_MORTALITY, "", 100_000 / 215.0),
            new Worked(RateId.BIRTH_SEX_RATIO, "", 100 * 105 / 94.0),
            new Worked(RateId.DEATH_SEX_RATIO, "", 150),
            new Worked(RateId.INFANT_DEATH_SEX_RATIO, "", 200),
            new Worked(RateId.NEONATAL_DEATH_SEX_RATIO, "", 50),
            new Worked(RateId.STILLBIRTH_SEX_RATIO, "", 87.5),
            new Worked(RateId.AGE_SPECIFIC_FERTILITY, "15-19", 40),
            new Worked(RateId.AGE_SPECIFIC_FERTILITY, "30-34", 1600),
            new Worked(RateId.GROSS_REPRODUCTION_RATE, "", 5 * 0.94),
            // The women of the cohort born in 1993 are a fifth of their band.
            new Worked(RateId.COHORT_TFR, "27 1993", 35 / 20.0),
            // The band with more births than women has its variance held at 0.
            new Worked(RateId.TFR_RELATIVE_STANDARD_ERROR, "", Math.sqrt((0.04 * 0.96 + 0.35 * 0.65) / 100) / 1.99),
            new Worked(RateId.AGE_SPECIFIC_DEATH_RATE, "0-4", 30),
            new Worked(RateId.AGE_SPECIFIC_DEATH_RATE, "female 100+", 100),
            new Worked(RateId.CAUSE_DEATH_RATE, "male 02103", 100_000 * 20 / 2100.0),
            // The 2015 model has 5,026,000 under 5 and 423,000 from 95, of 125,319,000.
            new Worked(RateId.AGE_ADJUSTED_DEATH_RATE, "male", 1000 * (0.04 * 5026 + 0.1 * 423) / 125_319),
            new Worked(RateId.AGE_ADJUSTED_DEATH_RATE, "male 10200", 100_000 * 0.04 * 5026 / 125_319),
            // The 1985 model has 8,180,000 under 5 and 784,000 from 85, of 120,287,000.
            new Worked(RateId.AGE_ADJUSTED_DEATH_RATE_1985, "male", 1000 * (0.04 * 8180 + 0.05 * 784) / 120_287),
            new Worked(RateId.INFANT_MORTALITY_BY_CAUSE, "10200", 2000),
            new Worked(RateId.NEONATAL_MORTALITY_BY_CAUSE, "10200", 500),
            new Worked(RateId.INFANT_MORTALITY_BY_LENGTH_OF_LIFE, "7-27d", 1000),
            new Worked(RateId.MONTHLY_BIRTH_RATE, "2020-02", 1000 * 35 / FEBRUARY_PEOPLE),
            new Worked(RateId.MONTHLY_DEATH_RATE, "2020-02", 1000 * 14 / FEBRUARY_PEOPLE),
            new Worked(RateId.MONTHLY_MARRIAGE_RATE, "2020-07", 1000 * 21 / (4200 * 31 / 366.0)),
            new Worked(RateId.MONTHLY_DIVORCE_RATE, "2020-07", 1000 * 7 / (4200 * 31 / 366.0)),
            new Worked(RateId.MONTHLY_INFANT_MORTALITY, "2020-02", 1000 * 4 / (200 * 29 / 366.0)),
            new Worked(RateId.MONTHLY_INFANT_MORTALITY_PAST_YEAR, "2020-02", 1000 * 4 / (100 * 29 / 366.0)),
            new Worked(RateId.MONTHLY_STILLBIRTH_RATE, "2020-02", 1000 * 8 / 43.0),
            new Worked(RateId.MONTHLY_SPONTANEOUS_STILLBIRTH_RATE, "2020-02", 1000 * 7 / 43.0),
            new Worked(RateId.MONTHLY_INDUCED_STILLBIRTH_RATE, "2020-02", 1000 / 43.0),
            new Worked(RateId.MONTHLY_LATE_STILLBIRTH_RATE, "2020-02", 1000 * 3 / 38.0),
            new Worked(RateId.MONTHLY_LATE_SPONTANEOUS_STILLBIRTH_RATE, "2020-02", 1000 * 2 / 38.0),
            new Worked(RateId.MONTHLY_LATE_INDUCED_STILLBIRTH_RATE, "2020-02", 1000 / 38.0),
            new Worked(RateId.MONTHLY_PERINATAL_MORTALITY, "2020-02", 1000 * 4 / 38.0));

    /** With as many women of each age as that age. */
    private static final List<Worked> WORKED_BY_SINGLE_YEARS = List.of(
            new Worked(RateId.SINGLE_YEAR_FERTILITY, "27", 1000 * 35 / 27.0),
            new Worked(RateId.SINGLE_YEAR_TFR, "", 4 / 15.0 + 35 / 27.0 + 160 / 31.0));

    @Test
    void everyRateHasItsWorkedValue() {
        Map.of(rates(town(), "2020"), WORKED, rates(bySingleYears(), "2020"), WORKED_BY_SINGLE_YEARS)
                .forEach((rates, worked) -> worked.forEach(one -> assertThat(
                                find(rates, one.id(), one.cell()).value().orElseThrow())
                        .as(one.toString())
                        .isCloseTo(one.value(), withinPercentage(1e-9))));
        assertThat(Stream.concat(WORKED.stream(), WORKED_BY_SINGLE_YEARS.stream())
                        .map(Worked::id))
                .containsOnly(RateId.values());
    }

    @Test
    void intervalsFollowEachCountsDistribution() {
        List<Rate> rates = rates(town(), "2020");
        // Garwood's limits for 1 are 0.0253 and 5.5716.
        assertThat(find(rates, RateId.EARLY_NEONATAL_MORTALITY, "")
                        .interval()
                        .orElseThrow()
                        .upper())
                .isCloseTo(5.5716 * 5, within(1e-3));
        // One of 203 is not below p when (1 − p)^203 = 0.975.
        assertThat(find(rates, RateId.LATE_INDUCED_STILLBIRTH_RATE, "")
                        .interval()
                        .orElseThrow()
                        .lower())
                .isCloseTo(1000 * (1 - Math.pow(0.975, 1 / 203.0)), within(1e-9));
        // One boy of three: the same limit, as odds.
        assertThat(find(rates, RateId.NEONATAL_DEATH_SEX_RATIO, "")
                        .interval()
                        .orElseThrow()
                        .lower())
                .isCloseTo(100 * (Math.pow(0.975, -1 / 3.0) - 1), within(1e-9));
        assertThat(find(rates, RateId.NATURAL_CHANGE, "").interval()).isEmpty();
    }

    @Test
    void cohortIsFollowedFromYearToYearUntilItIsWhole() {
        Rate partial = find(rates(bySingleYears(), "2019-2020"), RateId.COHORT_TFR, "30-31 1989");
        assertThat(partial.value().orElseThrow()).isCloseTo(66 / 30.0 + 160 / 31.0, within(1e-12));
        assertThat(partial.flags()).contains(Flag.PARTIAL_COHORT);

        Rate whole = find(
                rates(bySingleYears().today(LocalDate.of(2040, 1, 1)), "2004-2038"), RateId.COHORT_TFR, "15-49 1989");
        assertThat(whole.value()).isEqualTo(partial.value());
        assertThat(whole.flags()).doesNotContain(Flag.PARTIAL_COHORT);
    }

    @Test
    void monthsPopulationIsInterpolatedBetweenLoadedDates() {
        AgeSchedule more = Scenario.bands(5, 100, age -> 200);
        Scenario country = town().populationDated(LocalDate.of(2020, 1, 1))
                .load(new ReferenceLoad.Populations(List.of(new Population(
                        LocalDate.of(2020, 3, 3),
                        new TreeMap<>(Map.of(new AreaCode(TOWN), new Residents(more, more))),
                        true))));
        List<Rate> rates = rates(country, "2020");
        assertThat(find(rates, RateId.MONTHLY_BIRTH_RATE, "2020-02").denominator())
                .isCloseTo(1.5 * FEBRUARY_PEOPLE, within(1e-9));
        assertThat(find(rates, RateId.MONTHLY_BIRTH_RATE, "2020-07").denominator())
                .isCloseTo(8400 * 31 / 366.0, within(1e-9));
        List<Rate> before = rates(country, "2019-2020");
        assertThat(find(before, RateId.MONTHLY_BIRTH_RATE, "2020-02").flags())
                .contains(Flag.POPULATION_ALL_NATIONALITIES);
    }

    @Test
    void openMonthHasItsElapsedDaysAndAnUnfinishedYearThePastTwelveMonthsBirths() {
        List<Rate> rates = rates(town().today(FEBRUARY), "2020");
        assertThat(find(rates, RateId.MONTHLY_BIRTH_RATE, "2020-02").denominator())
                .isCloseTo(4200 * 10 / 366.0, within(1e-9));
        Rate infants = find(rates, RateId.MONTHLY_INFANT_MORTALITY, "2020-02");
        assertThat(infants.denominator()).isCloseTo(100 * 10 / 347.0, within(1e-9));
        assertThat(infants.flags()).contains(Flag.YEAR_UNFINISHED);
    }

    @Test
    void whatCannotBeKnownIsWithheldOrFlagged() {
        List<Rate> rates = rates(town().events(TOWN, 1, JULY, death(Sex.MALE, 0, null, "R95", null)), "2019-2020");
        assertThat(find(rates, RateId.SINGLE_YEAR_TFR, "").withheld()).contains(Reason.NO_SINGLE_YEARS);
        assertThat(find(rates, RateId.MONTHLY_INFANT_MORTALITY_PAST_YEAR, "2019-03")
                        .withheld())
                .contains(Reason.NO_EARLIER_BIRTHS);
        assertThat(find(rates, RateId.MONTHLY_STILLBIRTH_RATE, "2020-04").withheld())
                .contains(Reason.NO_EXPOSURE);
        assertThat(find(rates, RateId.NEONATAL_MORTALITY, "").flags()).contains(Flag.UNKNOWN_DETAIL_LEFT_OUT);
        assertThat(find(rates, RateId.INFANT_MORTALITY, "").flags()).doesNotContain(Flag.UNKNOWN_DETAIL_LEFT_OUT);
    }

    @Test
    void modelIsMergedFromThePopulationsOpenBand() {
        Rate rate = find(
                rates(town().people(TOWN, Scenario.bands(5, 90, age -> 100)), "2020"),
                RateId.AGE_ADJUSTED_DEATH_RATE,
                "male");
        assertThat(rate.value().orElseThrow())
                .isCloseTo(1000 * (0.04 * 5026 + 0.2 * (1548 + 423)) / 125_319, within(1e-9));
        assertThat(rate.flags()).contains(Flag.MODEL_TOP_BAND_MERGED);
    }
}
