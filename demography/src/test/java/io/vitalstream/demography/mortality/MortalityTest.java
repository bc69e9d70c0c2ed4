package io.vitalstream.demography.mortality;

import static io.vitalstream.demography.Scenario.place;
import static io.vitalstream.demography.Scenario.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.Scenario;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.reference.StandardRates;
import io.vitalstream.demography.study.Study;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class MortalityTest {
    private static Smr.Cause smr(Scenario country, String code, String cause) {
        Study study = country.study("2020");
        return new Mortality(study, Sex.MALE)
                .at(place(study, code))
                .byCause()
                .get(CauseGroups.OFFICIAL.positionOf(cause).orElseThrow());
    }

    private static double expected(Scenario country, String code) {
        return smr(country, code, "all").ratio().seen().exposure();
    }

    /** The first town has a quarter of those aged 80–84, and half of every other band. */
    private static Scenario twoTowns() {
        return new Scenario()
                .area("01201")
                .area("01202")
                .people("01201", 100)
                .people("01202", Scenario.bands(5, 100, age -> age == 80 ? 300 : 100))
                .deaths("01201", 10, 82)
                .deaths("01202", 30, 80)
                .deaths("01201", 10, 102);
    }

    private static ReferenceLoad standard(AgeSchedule rates) {
        return new ReferenceLoad.Standards(List.of(new StandardRates(Period.of("2020"), "all", Sex.MALE, rates)));
    }

    @Test
    void ownStandardSharesEachAgesDeathsByPopulation() {
        assertThat(expected(twoTowns(), "01201")).isCloseTo(40 / 4.0 + 10 / 2.0, within(1e-12));
        assertThat(value(smr(twoTowns(), "00", "02103").ratio().bayes())).isCloseTo(1, within(1e-12));
    }

    @Test
    void unknownAgeIsObservedAndSpreadProRata() {
        Scenario country = twoTowns().deaths("01202", 5, null);
        assertThat(smr(country, "01202", "all").ratio().seen().events()).isEqualTo(35);
        assertThat(expected(country, "01201")).isCloseTo(15 * 55 / 50.0, within(1e-12));
        assertThat(value(smr(country, "01", "all").ratio().crude())).isCloseTo(1, within(1e-12));
    }

    @Test
    void unknownResidenceIsOutsideTheStandard() {
        Scenario country = twoTowns().deaths("unknown", 5, 80);
        assertThat(expected(country, "01201")).isCloseTo(15, within(1e-12));
        assertThat(value(smr(country, "00", "all").ratio().crude())).isCloseTo(1.1, within(1e-12));
    }

    @Test
    void populationsOpenBandBecomesTheTopBand() {
        Scenario country = twoTowns().people("01201", Scenario.bands(5, 80, age -> 100));
        // 80+ has 50 deaths, and 100 of its 800 men are in the first town.
        assertThat(expected(country, "01201")).isCloseTo(50 / 8.0, within(1e-12));
        assertThat(smr(country, "01201", "all").flags()).contains(Flag.TOP_BAND_BELOW_100);
    }

    @Test
    void unknownCausesFlagEachCauseButNotAllCauses() {
        Scenario country = twoTowns().events("01201", 1, LocalDate.of(2020, 1, 1), Scenario.death(80, null));
        assertThat(smr(country, "01201", "02100").flags()).contains(Flag.UNKNOWN_DETAIL_LEFT_OUT);
        assertThat(smr(country, "01201", "all").flags()).isEmpty();
        assertThat(smr(country, "01202", "02100").flags()).isEmpty();
    }

    @Test
    void causeWithNoDeathsAnywhereIsWithheld() {
        assertThat(smr(twoTowns(), "01201", "20200").ratio().bayes())
                .isEqualTo(new Figure.Withheld(Reason.REGION_NO_EXPOSURE));
    }

    @Test
    void loadedStandardIsUsedAndACauseThatItLacksIsWithheld() {
        Scenario country = twoTowns().load(standard(Scenario.bands(5, 100, age -> 0.01)));
        assertThat(expected(country, "01201")).isCloseTo(21, within(1e-12));
        assertThat(smr(country, "01201", "02100").ratio().bayes())
                .isEqualTo(new Figure.Withheld(Reason.CAUSE_NOT_IN_STANDARD));
    }

    @Test
    void loadedStandardIsNotStretchedOverALowerOpenBand() {
        Scenario country = twoTowns()
                .people("01201", Scenario.bands(5, 85, age -> 100))
                .load(standard(Scenario.bands(5, 100, age -> 0.01)));
        assertThat(smr(country, "01201", "all").ratio().bayes())
                .isEqualTo(new Figure.Withheld(Reason.STANDARD_FINER_THAN_POPULATION));
    }
}
