package io.vitalstream.files.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Named;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AreaCodesTest {
    /** 012203 is 01220 with its check digit, and 013706 is 01370 with its. */
    private static final List<Area> AREAS = Stream.of("01101", "01220", "01370", "11201", "12203", "13101", "31201")
            .map(code ->
                    new Area(new AreaCode(code), code, new Named(code.substring(0, 2), ""), Map.of(), null, null, true))
            .toList();

    private final List<String> read = new ArrayList<>();
    private final Table table = new Table(
                    new Columns(List.of("area"), List.of()),
                    row -> read.add(row.residence("area").text()),
                    refusal -> read.add(refusal.reason()))
            .with(AreaCodes.ofEvents(AREAS));

    private List<String> read(String codes, Map<String, String> options) {
        table.read(
                new ByteArrayInputStream(("area " + codes).replace(' ', '\n').getBytes(UTF_8)),
                ReadOptions.of(options));
        return read;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01101 011011 1101 11011 ０１１０１ '01101 | 01101 01101 01101 01101 01101 01101
            不詳 外国 Unknown                         | unknown abroad unknown
            12203 31201                               | 12203 31201
            12203 1101                                | 12203 01101
            12203 011011                              | 12203 01101
            12203 312011                              | 01220 31201
            12203 11011                               | 01220 01101
            13706                                     | 01370
            47201                                     | 47201
            13706 011011                              | 01370 01101
            """)
    void fileSettlesTheReadingOfEachCodeAndKeepsItsOrder(String codes, String expected) {
        assertThat(String.join(" ", read(codes, Map.of()))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            011012             | that of 01101 is 1
            1102               | the area list has no such code
            12025              | may be 01202 with its leading zero lost
            01100              | 札幌市 as a whole; give the code of the ward
            011002             | give the code of the ward
            1100               | give the code of the ward
            31000              | prefecture
            鳥取市             | five digits
            31201 312011 12203 | either that code, or 01220
            31201 12203 312011 12203 | either that code, or 01220
            31201 13706        | either that code, or 01370
            """)
    void lastCodeIsRefusedWithItsCause(String codes, String reason) {
        assertThat(read(codes, Map.of())).last().asString().contains(reason);
    }

    @Test
    void listOfOnePrefectureLeavesOneReading() {
        table.with(AreaCodes.ofEvents(AREAS.subList(0, 3)));
        assertThat(read("12203 13706", Map.of())).containsExactly("01220", "01370");
    }

    @Test
    void readingThatNothingConfirmsIsSaidAndCanBeOverruled() {
        assertThat(read("12203", Map.of())).containsExactly("12203");
        assertThat(table.notes()).singleElement().asString().contains("--area-digits 6");
        assertThat(read("12203", Map.of("area_digits", "6"))).endsWith("01220");
    }
}
