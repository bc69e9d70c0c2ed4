package io.vitalstream.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvOutputTest {

    @ParameterizedTest
    @CsvSource({"=1+1, '''=1+1'", "@SUM, '''@SUM'", "-x, '''-x'", "02104+02105, 02104+02105"})
    void textThatASpreadsheetWouldRunStaysText(String text, String written) {
        assertThat(CsvOutput.inert(text)).isEqualTo(written);
    }

    @Property(seed = "11", tries = 300)
    void numberKeepsFullPrecisionWithoutAnExponent(@ForAll long seed) {
        Random random = new Random(seed);
        double number = random.nextDouble() * Math.pow(10, random.nextInt(24) - 12);
        assertThat(CsvOutput.number(number)).matches("[0-9.]+");
        assertThat(Double.parseDouble(CsvOutput.number(number))).isEqualTo(number);
    }
}
