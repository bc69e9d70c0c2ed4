package io.vitalstream.files.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            01101       | "=""01101\"""
            5-9         | "=""5-9\"""
            2020-01     | "=""2020-01\"""
            02104+02105 | "=""02104+02105\"""
            髙﨑町       | 髙﨑町
            =1+1        | '=1+1
            1"&A1&"     | "1""&A1&\"""
            <script>    | <script>
            """)
    void excelGetsEveryTextAsItIs(String text, String cell) throws IOException {
        StringWriter out = new StringWriter();

        Export.excelCsv(List.of("name", "value"), Stream.of(Map.of("name", text, "value", -1.5)), out);

        assertThat(out).hasToString("\uFEFFname,value\r\n" + cell + ",-1.5\r\n");
    }

    @ParameterizedTest
    @CsvSource({
        "1.005, 2, 1.01",
        "6.249999999999999, 1, 6.3",
        "6.2499, 1, 6.2",
        "0.04, 1, 0.0",
        "-4.25, 1, -4.3",
        "2.5, 0, 3"
    })
    void halvesRoundUp(double value, int decimals, String printed) {
        assertThat(Printing.round(value, decimals).toPlainString()).isEqualTo(printed);
    }
}
