package io.vitalstream.files.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.files.reference.ReferenceKind;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sound files, damaged at random. They are also left in target/corpus, for Jazzer to start from. */
class ParsersTest {

    private static final int TRIES = 1500;

    private static final List<String> PIECES = List.of(
            ",",
            "\"",
            "\n",
            "\r",
            "\t",
            ";",
            "-",
            "+",
            "0",
            "99999999999",
            "1e999",
            "NaN",
            ".",
            "{",
            "}",
            "[",
            "]",
            ":",
            "null",
            "\\ud800",
            "令和",
            "元年",
            "～",
            "歳",
            "不詳",
            "１",
            "\uFEFF",
            "\0",
            "=",
            "2020",
            "100+");

    static Stream<byte[]> seeds() throws IOException {
        int registrations = Parsers.KINDS.size();
        String csv = """
                id,revision,kind,occurred_on,notified_on,area,sex,age,age_days,born_on,mother_age,cause,gestation_weeks,stillbirth_type
                a,0,death,令和2年1月5日,R2.1.6,011011,男,,,1950/3/4,,C16.9,,
                b,1,stillbirth,20200105,2020-01-06,01102,unknown,,,,31歳,,23,自然
                c,0,death,2020-01-05,2020-01-06,unknown,female,0,6,,,P07,,
                """;
        String json =
                "{\"id\":\"a\",\"kind\":\"birth\",\"occurred_on\":\"2020-01-05\",\"notified_on\":\"2020-01-06\",\"area\":\"01101\",\"mother_age\":30}";
        LocalDate day = LocalDate.of(2020, 1, 5);
        Event death = new Event(
                new AreaCode("01101"),
                day,
                day,
                new Detail.Death(Sex.MALE, 0, 5, IcdCode.parse("C16"), null),
                Nationality.JAPANESE,
                false);
        return Stream.of(
                seed(
                        ReferenceKind.AREAS,
                        "code,name,city,health_centre,valid_from,valid_to,published\n01101,中央区,01100,01H01,2000-01-01,,yes\n01102,北区,01100,01H01,,2024-01-01,no"),
                seed(ReferenceKind.AREA_CHANGES, "date,from,to\n2020-01-01,01101,01102"),
                seed(
                        ReferenceKind.POPULATION,
                        "date,area,sex,age,population\n2020-10-01,01101,male,0-14,10\n2020-10-01,01101,male,15+,\"1,200\"\n2020-10-01,01101,female,0+,5.5"),
                seed(
                        ReferenceKind.STANDARD,
                        "period,cause,sex,age,rate\n2020,all,male,0-4,0.001\n2020,all,male,5+,0.01"),
                seed(
                        ReferenceKind.LIFE_TABLES,
                        "year,region,sex,age,lx,Tx\n"
                                + IntStream.concat(
                                                IntStream.of(0, 1),
                                                IntStream.rangeClosed(1, 19).map(i -> 5 * i))
                                        .mapToObj(age -> "2020,00,male," + age + "," + 1000 * (100 - age) + ","
                                                + 500 * (100 - age) * (100 - age))
                                        .collect(Collectors.joining("\n"))),
                seed(ReferenceKind.CAUSE_GROUPS, "id,name,icd\ncovid,COVID-19,U07.1 I01-I02.0"),
                seed(
                        ReferenceKind.BOUNDARIES,
                        "{\"features\":[{\"properties\":{\"N03_007\":\"01101\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0.5],[1,1],[0,0]]]}}]}"),
                seed(registrations, csv.getBytes(UTF_8)),
                seed(registrations, csv.replace(',', '\t').getBytes(Charset.forName("windows-31j"))),
                seed(registrations, (json + "\n" + json).getBytes(UTF_8)),
                seed(registrations, ("[\n" + json + ",\n" + json + "]").getBytes(StandardCharsets.UTF_16)),
                seed(registrations, workbook(csv)),
                seed(registrations + 1, "column,field,value,meaning\n通番,id,,\n,kind,,出生\n,sex,1,male".getBytes(UTF_8)),
                seed(
                        registrations + 2,
                        Messages.encode(RegistrationMapping.write(new Registration("a", 1, Optional.of(death))))),
                seed(
                        registrations + 3,
                        "area,sex,cause,observed,expected\n01101,male,all,5,4.5\n01102,male,all,0,2".getBytes(UTF_8)));
    }

    private static byte[] seed(ReferenceKind kind, String text) {
        return seed(Parsers.KINDS.indexOf(kind), text.getBytes(UTF_8));
    }

    private static byte[] seed(int parser, byte[] file) {
        return ByteBuffer.allocate(1 + file.length).put((byte) parser).put(file).array();
    }

    private static byte[] workbook(String csv) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Workbook book = new Workbook(out, "test", "1.0");
        Worksheet sheet = book.newWorksheet("a");
        List<String> lines = csv.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        book.finish();
        return out.toByteArray();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("seeds")
    void damagedFileIsReadOrRefusedAndNeverCrashes(byte[] seed) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target", "corpus"))
                        .resolve(Integer.toHexString(Arrays.hashCode(seed))),
                seed);
        assertThat(Parsers.accepts(seed)).isTrue();
        Random random = new Random(seed.length);
        int refused = 0;

        for (int i = 0; i < (seed.length > 2000 ? TRIES / 10 : TRIES); i++) {
            byte[] damaged = seed;
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                damaged = damage(damaged, random);
            }
            try {
                refused += Parsers.accepts(damaged) ? 0 : 1;
            } catch (RuntimeException crash) {
                throw new AssertionError("On " + new String(damaged, UTF_8), crash);
            }
        }

        assertThat(refused).isPositive();
    }

    /** Puts nothing, a byte, a telling piece or a copy of another part in place of up to three bytes. */
    private static byte[] damage(byte[] input, Random random) {
        int from = 1 + random.nextInt(input.length - 1);
        int until = Math.min(input.length, from + random.nextInt(4));
        int other = random.nextInt(input.length);
        byte[] put = switch (random.nextInt(5)) {
            case 0 -> new byte[0];
            case 1 -> new byte[] {(byte) random.nextInt()};
            case 2 -> Arrays.copyOfRange(input, other, Math.min(input.length, other + random.nextInt(40)));
            default -> PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8);
        };
        return ByteBuffer.allocate(input.length - (until - from) + put.length)
                .put(input, 0, from)
                .put(put)
                .put(input, until, input.length - until)
                .array();
    }
}
