package io.vitalstream.files.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.files.reference.ReferenceCsv;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import io.vitalstream.files.registrations.RegistrationRows;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way of saving a file must give what the clean file gives. */
class VariantsTest {
    private static final String REGISTRATIONS = """
            id,kind,occurred_on,notified_on,area,sex,age,mother_age,cause,gestation_weeks,stillbirth_type
            髙﨑①,birth,2020-01-05,2020-01-09,01101,male,,31,,,
            a2,death,2019-04-30,2019-05-01,31201,female,85,,I21.9,,
            a3,stillbirth,2020-01-05,2020-01-09,unknown,unknown,,28,,23,spontaneous
            a4,marriage,,2020-01-09,01101,,,,,,
            """;

    private static final String POPULATION = """
            date,area,sex,age,population
            2020-01-05,01101,male,0-4,0
            2020-01-05,01101,male,5+,1234567
            2020-01-05,01101,female,0+,85
            """;

    private static final List<Area> AREAS =
            List.of(new Area(new AreaCode("01101"), "a", new Named("01", ""), Map.of(), null, null, true));
    private static final Charset WINDOWS = Charset.forName("windows-31j");

    private interface Saving {
        byte[] save(String csv) throws IOException;
    }

    private static Arguments bytes(String name, Saving saving) {
        return Arguments.of(name, saving);
    }

    private static Arguments text(String name, UnaryOperator<String> change) {
        return bytes(name, csv -> change.apply(csv).getBytes(UTF_8));
    }

    private static UnaryOperator<String> replacing(String... pairs) {
        return csv -> {
            String changed = csv;
            for (int i = 0; i < pairs.length; i += 2) {
                changed = changed.replaceAll("(?m)(?<=^|,)" + Pattern.quote(pairs[i]) + "(?=,|$)", pairs[i + 1]);
            }
            return changed;
        };
    }

    static Stream<Arguments> variants() {
        UnaryOperator<String> japanese = replacing(
                "id",
                "届出番号",
                "kind",
                "種別",
                "occurred_on",
                "発生年月日",
                "notified_on",
                "届出日",
                "area",
                "市区町村コード",
                "sex",
                "性別",
                "age",
                "年齢（歳）",
                "mother_age",
                "母の年齢",
                "cause",
                "死因",
                "gestation_weeks",
                "妊娠週数",
                "stillbirth_type",
                "死産の種類",
                "date",
                "基準日",
                "population",
                "人口",
                "birth",
                "出生",
                "death",
                "死亡",
                "stillbirth",
                "死産",
                "marriage",
                "婚姻",
                "male",
                "男",
                "female",
                "女",
                "unknown",
                "不詳",
                "spontaneous",
                "自然",
                "23",
                "満23週",
                "0-4",
                "0～4歳",
                "5+",
                "5歳以上",
                "2020-01-05",
                "令和2年1月5日",
                "2019-04-30",
                "平成31年4月30日");
        return Stream.of(
                text("byte-order mark", csv -> "\uFEFF" + csv),
                bytes(
                        "UTF-16 as Excel saves it",
                        csv -> ("\uFEFF" + csv.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE)),
                bytes("UTF-16 with no mark", csv -> csv.getBytes(StandardCharsets.UTF_16BE)),
                bytes("windows-31j", csv -> japanese.apply(csv).getBytes(WINDOWS)),
                bytes(
                        "windows-31j after a long run of ASCII",
                        csv -> csv.replaceFirst("\n", "\n".repeat(200_000)).getBytes(WINDOWS)),
                text("semicolons", csv -> "sep=;\n" + csv.replace(',', ';')),
                text("CRLF", csv -> csv.replace("\n", "\r\n")),
                text("CR", csv -> csv.replace('\n', '\r')),
                text("title rows", csv -> "人口動態, 令和2年\n\n\"作成: 保健課\"\n" + csv),
                text("an example above the header", csv -> "2-1\n記入例,death,R2.1.5,R2.1.6,31201\n" + csv),
                text("codes from a data frame", replacing("01101", "1101.0", "31201", "31201.0")),
                text("empty rows", csv -> csv.replace("\n", "\n,,\n\n")),
                text("stray spaces", csv -> csv.replace(",", "\u3000,\u00A0 ")),
                text(
                        "capitals",
                        replacing(
                                "sex",
                                "SEX",
                                "mother_age",
                                "Mother Age",
                                "male",
                                "MALE",
                                "death",
                                "Death",
                                "I21.9",
                                "i219")),
                text(
                        "full width",
                        replacing(
                                "01101",
                                "０１１０１",
                                "85",
                                "８５",
                                "I21.9",
                                "Ｉ２１．９",
                                "a2",
                                "ａ２",
                                "2020-01-05",
                                "２０２０－０１－０５")),
                text("Japanese", japanese),
                text("dates", replacing("2020-01-05", "2020/1/5", "2020-01-09", "20200109", "2019-05-01", "R1.5.1")),
                text("check digits", replacing("01101", "011011", "31201", "312011")),
                text("lost zeros", replacing("01101", "1101")),
                text("marks for none, and thousands", replacing("0", "-", "1234567", "\"1,234,567\"")),
                text(
                        "a separator at each row's end",
                        csv -> csv.replace("\n", ",\n").replaceFirst(",\n", "\n")),
                text("two files joined", csv -> csv.replaceFirst("^(.*\n)(.*\n)", "$1$2\uFEFF$1")),
                text("sorted with its header", csv -> csv.replaceFirst("^(.*\n)(.*\n)", "$2$1")),
                bytes(
                        "JSON Lines in windows-31j",
                        csv -> jsonLines(japanese.apply(csv)).getBytes(WINDOWS)),
                text("JSON Lines with CR", csv -> jsonLines(csv).replace('\n', '\r')),
                bytes("gzip", VariantsTest::gzip),
                bytes("xlsx", csv -> xlsx(Map.of("説明", "この表について", "データ", "題名\n" + csv))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("variants")
    void variantGivesWhatTheCleanFileGives(String name, Saving saving) throws IOException {
        assertThat(registrations(saving.save(REGISTRATIONS), Map.of()))
                .as(name)
                .hasSize(4)
                .isEqualTo(registrations(REGISTRATIONS.getBytes(UTF_8), Map.of()));
        assertThat(population(saving.save(POPULATION))).as(name).isEqualTo(POPULATION);
    }

    @Test
    void mappingGivesAnOfficesColumnsCodesAndConstants() {
        String mapping =
                "column,field,value,meaning\n通番,id,,\n性,sex,1,male\n性,sex,2,female\n区分,ignore,,\n,kind,,death\n";
        String office = "通番,区分,発生日,届出日,団体コード,性\na2,本庁,H31.4.30,R1.5.1,312011,２\n";
        assertThat(registrations(office.getBytes(UTF_8), Map.of("mapping", mapping)))
                .isEqualTo(registrations(
                        "id,kind,occurred_on,notified_on,area,sex\na2,death,2019-04-30,2019-05-01,31201,female"
                                .getBytes(UTF_8),
                        Map.of()));
        assertThatThrownBy(() -> registrations(office.getBytes(UTF_8), Map.of("mapping", "column,field\n性,gender")))
                .hasMessageContaining("'gender'");
    }

    @Test
    void workbookWithTwoSheetsOfDataAsksWhichOne() throws IOException {
        byte[] book = xlsx(Map.of("記入例", REGISTRATIONS, "1月", "id,kind\nb,void"));
        assertThatThrownBy(() -> registrations(book, Map.of())).hasMessageContaining("--sheet");
        assertThat(registrations(book, Map.of("sheet", "1月"))).hasSize(1);
        assertThatThrownBy(() -> registrations(Arrays.copyOf(book, 500), Map.of()))
                .isInstanceOf(UnreadableFile.class);
    }

    @Test
    void idShownWithZerosKeepsThem() throws IOException {
        assertThat(registrations(xlsx(Map.of("a", "id,kind\n000012,void")), Map.of()))
                .extracting(Registration::id)
                .containsExactly("000012");
    }

    @Test
    void textThatFitsTwoEncodingsAsksWhichOne() {
        byte[] euc = "id,kind\n亜,void".getBytes(Charset.forName("EUC-JP"));
        assertThatThrownBy(() -> registrations(euc, Map.of())).hasMessageContaining("--encoding");
        assertThat(registrations(euc, Map.of("encoding", "euc-jp")))
                .extracting(Registration::id)
                .containsExactly("亜");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0+;1,234|ambiguous", "5月9日;1|turned into a date", "0+;…|not known", "0+;***|not known"})
    void populationThatCannotBeKnownIsRefused(String rest, String reason) {
        byte[] file = ("date;area;sex;age;population\n2020-10-01;01101;male;" + rest).getBytes(UTF_8);
        assertThat(read(file).refusals().listed()).singleElement().asString().contains(reason);
    }

    private static List<Registration> registrations(byte[] file, Map<String, String> options) {
        List<Registration> taken = new ArrayList<>();
        Refusals refusals = new Refusals();
        RegistrationRows.table(AREAS, LocalDate.of(2023, 1, 1), taken::add, refusals)
                .read(new ByteArrayInputStream(file), ReadOptions.of(options));
        assertThat(refusals.listed()).isEmpty();
        return taken;
    }

    private static ReferenceFile read(byte[] population) {
        return ReferenceFile.read(
                ReferenceKind.POPULATION,
                new ByteArrayInputStream(population),
                ReadOptions.NONE,
                ReferenceData.INITIAL);
    }

    private static String population(byte[] file) {
        ReferenceFile read = read(file);
        assertThat(read.refusals().listed()).isEmpty();
        return ReferenceCsv.of(
                        ReferenceKind.POPULATION,
                        ReferenceData.INITIAL.with(read.load().orElseThrow()))
                .orElseThrow();
    }

    private static String jsonLines(String csv) {
        List<String[]> rows = csv.lines().map(line -> line.split(",", -1)).toList();
        return rows.stream()
                .skip(1)
                .map(row -> IntStream.range(0, row.length)
                        .mapToObj(i -> "\"" + rows.get(0)[i] + "\":\"" + row[i] + "\"")
                        .collect(Collectors.joining(",", "{", "}\n")))
                .collect(Collectors.joining());
    }

    private static byte[] gzip(String csv) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(csv.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    /** As Excel would take the text in: dates become date cells, shown by era, and codes become numbers. */
    private static byte[] xlsx(Map<String, String> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            sheets.forEach((name, csv) -> {
                Worksheet sheet = book.newWorksheet(name);
                List<String[]> rows =
                        csv.lines().map(line -> line.split(",", -1)).toList();
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).length; column++) {
                        cell(sheet, row, column, rows.get(row)[column]);
                    }
                }
            });
        }
        return bytes.toByteArray();
    }

    private static void cell(Worksheet sheet, int row, int column, String value) {
        if (value.matches("[0-9]{4}-..-..")) {
            sheet.value(row, column, LocalDate.parse(value));
            sheet.style(row, column).format("[$-411]ggge\"年\"m\"月\"d\"日\"").set();
        } else if (value.matches("00[0-9]+")) {
            sheet.value(row, column, Long.parseLong(value));
            sheet.style(row, column).format("0".repeat(value.length())).set();
        } else if (value.matches("[0-9]+")) {
            sheet.value(row, column, Long.parseLong(value));
        } else if (!value.isEmpty()) {
            sheet.value(row, column, value);
        }
    }
}
