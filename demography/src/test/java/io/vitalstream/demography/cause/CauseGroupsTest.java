package io.vitalstream.demography.cause;

import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.registration.IcdCode;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CauseGroupsTest {

    /** From section 4 of the ministry's note on the municipal statistics for 2018–2022. */
    @ParameterizedTest
    @CsvSource({
        "C00, 02100",
        "C96.9, 02100",
        "C97, ''",
        "D00, ''",
        "C16.9, 02100 02103",
        "C18.7, 02100 02104+02105 02104",
        "C19, 02100 02104+02105 02105",
        "C20, 02100 02104+02105 02105",
        "C21.0, 02100",
        "C22.1, 02100 02106",
        "C34.9, 02100 02110",
        "I00, ''",
        "I01.9, 09200",
        "I02.0, 09200",
        "I02.9, ''",
        "I02, ''",
        "I11.0, ''",
        "I26.9, ''",
        "I27.2, 09200",
        "I22.9, 09200 09202",
        "I50.0, 09200 09207",
        "I51.9, 09200",
        "I52, ''",
        "I61.9, 09300 09302",
        "I69.1, 09300 09302",
        "I63, 09300 09303",
        "I69.3, 09300 09303",
        "I69.4, 09300",
        "I69, 09300",
        "J18.9, 10200",
        "J69.0, ''",
        "K76.0, 11300",
        "N19, 14200",
        "R54, 18100",
        "V01.0, 20100",
        "W79, 20100",
        "X59.9, 20100",
        "X60, 20200",
        "X84.9, 20200",
        "X85, ''",
        "U07.1, ''"
    })
    void codeFallsInItsGroups(String code, String groups) {
        assertThat(groupsOf(IcdCode.parse(code))).isEqualTo(("all " + groups).strip());
    }

    @Test
    void unknownCauseCountsOnlyForAllCauses() {
        assertThat(groupsOf(null)).isEqualTo("all");
        assertThat(CauseGroups.OFFICIAL.size()).isEqualTo(1 + 19);
    }

    private static String groupsOf(IcdCode code) {
        return CauseGroups.OFFICIAL.list().stream()
                .filter(group -> group.contains(code))
                .map(CauseGroup::id)
                .collect(Collectors.joining(" "));
    }
}
