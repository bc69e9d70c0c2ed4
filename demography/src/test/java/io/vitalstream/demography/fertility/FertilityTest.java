package io.vitalstream.demography.fertility;

import static io.vitalstream.demography.Scenario.place;
import static io.vitalstream.demography.Scenario.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.Scenario;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.study.Study;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FertilityTest {
    private static Tfr tfr(Scenario country, String code) {
        Study study = country.study("2018-2022");
        return new Fertility(study).at(place(study, code));
    }

    /** 100 woman-years a band in each town. At 30–34 the rates are 0.1 and 0.3, so α = 3 and β = 12. */
    private static Scenario twoTowns() {
        return new Scenario()
                .area("01201", Map.of(Level.HEALTH_CENTRE, "H"), null, null, true)
                .area("01202")
                .people("01201", 20)
                .people("01202", 20)
                .births("01201", 10, 30)
                .births("01202", 30, 34);
    }

    @Test
    void townAndItsGroupAreShrunkTowardsThePrefecture() {
        for (String code : List.of("01201", "H")) {
            Tfr tfr = tfr(twoTowns(), code);
            assertThat(value(tfr.crude())).isCloseTo(0.5, within(1e-12));
            assertThat(value(tfr.bayes())).isCloseTo(5 * 13.0 / 115, within(1e-12));
            assertThat(((Figure.Known) tfr.bayes()).standardError())
                    .isCloseTo(5 * Math.sqrt(13.0 * 102 / (115 * 115 * 116)), within(1e-12));
        }
    }

    @Test
    void prefectureIsCrudeAndOnlyTheNationHasUnknownResidence() {
        Scenario country = twoTowns().births("unknown", 4, 30);
        assertThat(value(tfr(country, "01").bayes())).isCloseTo(5 * 40.0 / 200, within(1e-12));
        assertThat(tfr(country, "01").flags())
                .contains(Flag.CRUDE_ONLY)
                .doesNotContain(Flag.INCLUDES_UNKNOWN_RESIDENCE);
        assertThat(value(tfr(country, "00").bayes())).isCloseTo(5 * 44.0 / 200, within(1e-12));
        assertThat(tfr(country, "00").flags()).contains(Flag.INCLUDES_UNKNOWN_RESIDENCE);
    }

    @Test
    void medicalAreaPriorUsesOnlyItsOwnUnitsAndAGroupAcrossTwoIsCrude() {
        Scenario country = new Scenario().area("01204").people("01204", 20);
        Map.of("01201", "M1", "01202", "M1", "01203", "M2")
                .forEach((code, medical) -> country.area(
                                code, Map.of(Level.MEDICAL_AREA, medical, Level.HEALTH_CENTRE, "H"), null, null, true)
                        .people(code, 20));
        Study study = country.births("01201", 10, 30)
                .births("01202", 30, 30)
                .births("01203", 70, 30)
                .study("2018-2022.medical-area");
        Fertility fertility = new Fertility(study);

        assertThat(value(fertility.at(place(study, "01201")).bayes())).isCloseTo(5 * 13.0 / 115, within(1e-12));
        assertThat(value(fertility.at(place(study, "H")).bayes())).isCloseTo(5 * 110.0 / 300, within(1e-12));
        assertThat(fertility.at(place(study, "01204")).flags()).contains(Flag.CRUDE_ONLY);
    }

    @Test
    void youngAndOldMothersJoinTheEndBandsAndUnknownAgeIsLeftOut() {
        Tfr tfr = tfr(twoTowns().births("01201", 1, 13).births("01201", 2, 55).births("01201", 4, null), "01201");
        assertThat(tfr.byAge())
                .extracting(band -> band.seen().events())
                .containsExactly(1.0, 0.0, 0.0, 10.0, 0.0, 0.0, 2.0);
        assertThat(tfr.flags()).contains(Flag.UNKNOWN_DETAIL_LEFT_OUT);
    }

    @Test
    void bandWithNoWomenWithholdsTheCrudeRateButNotTheEstimate() {
        Tfr tfr = tfr(twoTowns().area("01203").people("01203", 0), "01203");
        assertThat(tfr.crude()).isEqualTo(new Figure.Withheld(Reason.NO_EXPOSURE));
        assertThat(value(tfr.bayes())).isCloseTo(5 * 0.2, within(1e-12));
    }

    @Test
    void tenYearBandsAreSpreadEvenlyAndFlagged() {
        Tfr tfr = tfr(twoTowns().people("01201", Scenario.bands(10, 100, age -> 40)), "01201");
        assertThat(value(tfr.crude())).isCloseTo(0.5, within(1e-12));
        assertThat(tfr.flags()).contains(Flag.POPULATION_SPREAD);
    }

    @Test
    void openBandAmongTheFertileAgesGivesNoRate() {
        assertThat(tfr(twoTowns().people("01201", Scenario.bands(5, 45, age -> 20)), "01201")
                        .bayes())
                .isEqualTo(new Figure.Withheld(Reason.OPEN_BAND_TOO_YOUNG));
    }
}
