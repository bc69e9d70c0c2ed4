package io.vitalstream.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.rates.RateId;
import io.vitalstream.files.export.Mask;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"flag", "level", "rate", "count", "measure", "sheet", "column", "symbol", "table", "explain"})
    void bothLanguagesHaveTheSamePhrases(String kind) {
        assertThat(Language.JA.all(kind).keySet())
                .isNotEmpty()
                .isEqualTo(Language.EN.all(kind).keySet());
    }

    @Test
    void everyFlagReasonAndRateHasItsWords() {
        assertThat(Language.EN.all("flag").keySet())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                Stream.of(Mask.FLAG),
                                Stream.<Enum<?>>concat(Arrays.stream(Flag.values()), Arrays.stream(Reason.values()))
                                        .map(Labels::of))
                        .toList());
        assertThat(Language.EN.all("rate").keySet())
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(RateId.values()).map(Labels::of).toList());
        assertThat(CauseGroups.OFFICIAL.list())
                .allSatisfy(cause -> assertThat(Language.EN.nameOf(cause)).matches("\\p{ASCII}+"));
    }

    @Test
    void valueThatLooksLikeASlotStaysText() {
        assertThat(Language.EN.say("table.release", "{0} $1 \\")).isEqualTo("Release {0} $1 \\.");
    }

    @Test
    void redefinedOfficialGroupKeepsTheNameThatItWasGiven() {
        assertThat(Language.EN.nameOf(CauseGroup.of("02100", "Only leukaemia", "C91-C95")))
                .isEqualTo("Only leukaemia");
    }
}
