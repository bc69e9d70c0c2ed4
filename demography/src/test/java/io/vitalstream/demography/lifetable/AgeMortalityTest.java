package io.vitalstream.demography.lifetable;

import static io.vitalstream.demography.Scenario.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.Scenario;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.reference.RegionalLifeTable;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.study.Study;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AgeMortalityTest {
    private static final Detail BOY = new Detail.Birth(Sex.MALE, 30);
    private static final int AT_80 = DeathAges.positionOf(80);

    private static DeathRates rates(Scenario country, String period, String code) {
        Study study = country.study(period);
        return new AgeMortality(study, Sex.MALE).at(place(study, code));
    }

    private static double exposure(DeathRates rates, int band) {
        return rates.byAge().get(band).seen().exposure();
    }

    /** Single years, with 200 − age people in each. */
    private static Scenario town() {
        return new Scenario()
                .area("01201")
                .people("01201", Scenario.bands(1, 100, age -> 200 - age))
                .births("01201", 10, 30)
                .deaths("01201", 20, 97);
    }

    /** Everyone who dies in a band lives the given share of it. */
    private static ReferenceLoad table(String region, double share) {
        List<Double> l =
                IntStream.range(0, 21).mapToObj(i -> 100_000.0 - 1000 * i).toList();
        Double[] t = new Double[21];
        t[20] = 4 * l.get(20);
        for (int i = 19; i >= 0; i--) {
            AgeBand band = DeathAges.band(i);
            t[i] = t[i + 1] + (band.until() - band.from()) * (l.get(i + 1) + share * 1000);
        }
        return new ReferenceLoad.LifeTables(List.of(new RegionalLifeTable(2020, region, Sex.MALE, l, List.of(t))));
    }

    @Test
    void populationIsMovedBackToTheMidpoint() {
        Scenario country = town().events("01201", 40, LocalDate.of(2020, 7, 1), Scenario.death(84, null))
                .events("01201", 80, LocalDate.of(2020, 9, 30), Scenario.death(85, null))
                .events("01201", 7, LocalDate.of(2020, 10, 1), Scenario.death(84, null))
                .events("01201", 32, LocalDate.of(2020, 8, 1), Scenario.death(2, null));
        DeathRates rates = rates(country, "2019-2021", "01201");
        assertThat(exposure(rates, AT_80)).isCloseTo(3 * (590 + (115 - 120) / 4.0 + 39 + 2), within(1e-9));
        assertThat(exposure(rates, 1)).isCloseTo(3 * (790 + (195 - 199) / 4.0 + 31), within(1e-9));
        assertThat(rates.flags()).doesNotContain(Flag.POPULATION_SPREAD, Flag.POPULATION_NOT_CENTRED);
    }

    @Test
    void populationOfAnotherDateIsUsedAsItIs() {
        DeathRates rates = rates(town().populationDated(LocalDate.of(2021, 1, 1)), "2019-2021", "01201");
        assertThat(exposure(rates, AT_80)).isEqualTo(3 * 590);
        assertThat(rates.flags()).contains(Flag.POPULATION_NOT_CENTRED);
    }

    @Test
    void exposureAtBirthIsTheMeanOfThePeriodAndTheYearBefore() {
        Scenario country = town().events("01201", 4, LocalDate.of(2018, 1, 1), BOY)
                .events("01201", 2, LocalDate.of(2021, 12, 31), BOY)
                .events("01201", 99, LocalDate.of(2017, 12, 31), BOY);
        assertThat(exposure(rates(country, "2019-2021", "01201"), 0)).isEqualTo(((10 + 2) + (4 + 10)) / 2.0);
    }

    @Test
    void unfinishedYearTakesTheSameDaysOfTheYearBefore() {
        Scenario country = town().today(LocalDate.of(2020, 4, 15))
                .events("01201", 8, LocalDate.of(2019, 4, 20), BOY)
                .events("01201", 99, LocalDate.of(2019, 5, 1), BOY);
        assertThat(exposure(rates(country, "2020", "01201"), 0)).isEqualTo((10 + 8 / 2.0) / 2);
    }

    @Test
    void earlierBirthsOfASplitCodeGoToItsSuccessors() {
        LocalDate split = LocalDate.of(2020, 1, 1);
        Scenario country = town().area("01202")
                .people("01202", 100)
                .births("01202", 30, 30)
                .change(split, "01200", "01201")
                .change(split, "01200", "01202")
                .events("01200", 80, split.minusDays(1), BOY);
        assertThat(exposure(rates(country, "2020", "01201"), 0)).isEqualTo((10 + 20) / 2.0);
    }

    @Test
    void cityIsARegionOfItsOwnAndAGroupAcrossRegionsIsCrude() {
        Scenario country = new Scenario()
                .area("01101", Map.of(Level.CITY, "01100", Level.MEDICAL_AREA, "M"), null, null, true)
                .area("01201", Map.of(Level.MEDICAL_AREA, "M"), null, null, true)
                .people("01101", 100)
                .people("01201", 100)
                .births("01101", 1, 30);
        assertThat(rates(country, "2020", "01101").region()).contains("01100");
        assertThat(rates(country, "2020", "01201").region()).contains("01");
        assertThat(rates(country, "2020", "M").flags()).contains(Flag.CRUDE_ONLY);

        assertThat(rates(country.load(table("00", 0.2)), "2020", "01101")
                        .yearsLived()
                        .orElseThrow()
                        .source())
                .isEqualTo("00/2020");
        assertThat(rates(country.load(table("01", 0.4)), "2020", "01101")
                        .yearsLived()
                        .orElseThrow()
                        .source())
                .isEqualTo("01/2020");
        YearsLived own = rates(country.load(table("01100", 0.6)), "2020", "01101")
                .yearsLived()
                .orElseThrow();
        assertThat(own.byBand().get(AT_80)).isCloseTo(3, within(1e-9));
        assertThat(own.byBand().get(20)).isEqualTo(4);
        assertThat(rates(country, "2020", "M").yearsLived().orElseThrow().source())
                .isEqualTo("01/2020");
    }

    @Test
    void withNoTableYearsLivedAreApproximatedFromTheRegion() {
        DeathRates rates = rates(town(), "2020", "01201");
        assertThat(rates.flags()).contains(Flag.YEARS_LIVED_APPROXIMATED);
        // 20 deaths among the 615 men of 95 and over.
        assertThat(rates.yearsLived().orElseThrow().byBand().get(20)).isCloseTo(615 / 20.0, within(1e-9));
    }

    @Test
    void tableThatCannotBeClosedIsWithheld() {
        assertThat(rates(town().people("01201", Scenario.bands(5, 90, age -> 100)), "2020", "01201")
                        .withheld())
                .contains(Reason.OPEN_BAND_TOO_YOUNG);
        Scenario noneOld = new Scenario().area("01201").people("01201", 100).births("01201", 1, 30);
        assertThat(rates(noneOld, "2020", "01201").withheld()).contains(Reason.NO_RATE_FROM_95);
        assertThat(rates(noneOld.deaths("01201", 1, null), "2020", "01201").withheld())
                .contains(Reason.NO_KNOWN_AGES);
    }
}
