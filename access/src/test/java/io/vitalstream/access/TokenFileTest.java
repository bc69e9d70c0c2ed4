package io.vitalstream.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vitalstream.demography.InvalidField;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenFileTest {

    /** SHA-256 of "abc", from FIPS 180-2. */
    private static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @Test
    void tokenIsFoundByItsDigestAndTheDigestIsNoToken() {
        TokenFile file = TokenFile.parse(
                "\uFEFF# offices\r\n\r\n  tottori  Submitter,viewer\tsha256:" + ABC.toUpperCase(Locale.ROOT) + "\r\n");

        assertThat(file.holderOf("abc"))
                .contains(new Caller("tottori", Set.of(AccessRole.SUBMITTER, AccessRole.VIEWER)));
        assertThat(file.holderOf(ABC)).isEmpty();
        assertThat(TokenFile.parse(file.toString())).isEqualTo(file);
        assertThat(file.without("tottori").holderOf("abc")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b viewer pasted-secret   | NAME ROLE
            b pasted-secret sha256:D | submitter, steward
            b viewer, sha256:D       | submitter, steward
            b/c viewer sha256:D      | letters, digits
            b analyst sha256:D       | same token
            """)
    void faultNamesItsLineAndQuotesNothing(String line, String reason) {
        assertThatThrownBy(() -> TokenFile.parse(("a viewer sha256:D\n" + line).replace("D", ABC)))
                .isInstanceOfSatisfying(
                        InvalidField.class, fault -> assertThat(fault.field()).isEqualTo("line 2"))
                .hasMessageContaining(reason)
                .hasMessageNotContaining("pasted-secret");
    }
}
