package io.vitalstream.files.registrations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Maternal;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.demography.registration.StillbirthType;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.UnreadableFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistrationRowsTest {
    private static final LocalDate TODAY = LocalDate.of(2023, 6, 15);
    private static final String HEADER = "id,kind,occurred_on,notified_on,area,note\n";
    private static final String REST = ",birth,2020-01-05,2020-01-06,01101,";

    private final List<Registration> taken = new ArrayList<>();
    private final List<Refusal> refused = new ArrayList<>();
    private final Table table = RegistrationRows.table(List.of(), TODAY, taken::add, refused::add);

    private void read(String text) {
        table.read(new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.NONE);
    }

    /** A sound death, with some fields set as in {@code age=5 sex=}. */
    private void readDeathWith(String changes) {
        Map<String, String> fields = new LinkedHashMap<>(Map.of(
                "id", "a", "kind", "death", "occurred_on", "2021-02-28", "notified_on", "2021-03-01", "area", "01101"));
        for (String change : changes.split(" ", -1)) {
            fields.put(change.substring(0, change.indexOf('=')), change.substring(change.indexOf('=') + 1));
        }
        read(String.join(",", fields.keySet()) + "\n" + String.join(",", fields.values()));
    }

    private Event event() {
        assertThat(refused).isEmpty();
        return taken.get(0).event().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id=                                       | id              | required
            kind=wedding                              | kind            | is not one of birth
            revision=-1                               | revision        | whole number
            occurred_on=                              | occurred_on     | required
            occurred_on=2021-02-30                    | occurred_on     | not a day of the calendar
            occurred_on=1/5/20                        | occurred_on     | ambiguous
            occurred_on=1899-12-31                    | occurred_on     | before 1900
            notified_on=2021-02-27                    | notified_on     | before occurred_on
            notified_on=2023-06-16                    | notified_on     | after today
            area=                                     | area            | required
            area=1101                                 | area            | leading zero
            sex=1                                     | sex             | male, female, unknown
            age=999                                   | age             | leave it empty
            age=3.5                                   | age             | whole number
            age=2 age_days=5                          | age_days        | age 0
            age=70 born_on=1950-01-01                 | age             | gives 71
            born_on=2021-03-01                        | born_on         | after occurred_on
            cause=C1                                  | cause           | ICD-10
            cause=C1.69                               | cause           | ICD-10
            sex=male maternal=late                    | maternal        | male
            nationality=french                        | nationality     | japanese, foreign
            kind=birth age=31                         | mother_age      | move or map it here
            kind=birth born_on=1990-01-01             | mother_age      | move or map it here
            id=1.23457E+11                            | id              | lost digits
            age=3日                                   | age             | whole number
            nationality=不詳                          | nationality     | japanese, foreign
            area=01100                                | area            | code of the ward
            kind=birth mother_age=0                   | mother_age      | outside
            kind=stillbirth gestation_weeks=11        | gestation_weeks | 12
            kind=stillbirth stillbirth_type=x         | stillbirth_type | spontaneous, induced
            kind=marriage notified_on=2021-01-01      | notified_on     | before occurred_on
            """)
    void badFieldIsRefusedWithItsLineNameAndReason(String changes, String field, String reason) {
        readDeathWith(changes);
        assertThat(taken).isEmpty();
        assertThat(refused).singleElement().satisfies(refusal -> {
            assertThat(refusal.line()).isEqualTo(2);
            assertThat(refusal.field()).isEqualTo(field);
            assertThat(refusal.reason()).contains(reason);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            born_on=2000-02-29                        | 20 |
            born_on=2000-02-29 occurred_on=2021-03-01 | 21 |
            born_on=2020-02-29                        | 0  | 365
            born_on=2021-02-28                        | 0  | 0
            age_days=6                                | 0  | 6
            age=35.0                                  | 35 |
            age=                                      |    |
            """)
    void ageIsCompletedYears(String changes, Integer age, Integer days) {
        readDeathWith(changes);
        assertThat(event().detail()).isEqualTo(new Detail.Death(Sex.UNKNOWN, age, days, null, null));
    }

    @Test
    void marriageBelongsToTheDayItWasNotified() {
        readDeathWith("kind=Marriage age=30 cause=nonsense");
        assertThat(event().date()).isEqualTo("2021-03-01");
    }

    @Test
    void voidNeedsOnlyAnIdAndARevision() {
        read("id,revision,kind\na,3,void");
        assertThat(taken).containsExactly(new Registration("a", 3, Optional.empty()));
    }

    @Test
    void allThreeFormatsGiveTheSameRegistration() {
        String object = """
                {"id":"a","kind":"birth","occurred_on":"2020-01-05","notified_on":"2020-01-06","area":"01101",\
                "mother_age":31,"sex":null,"name":{"family":["x"]}}""";
        read("\uFEFFID, Kind ,occurred_on,notified_on,area,mother_born_on\r\n\r\n a " + REST
                + "1989-01-05\r\n,,,,,\r\n");
        read(object);
        read("[" + object + "]");
        read("\n" + object + "\r\n");
        assertThat(event().detail()).isEqualTo(new Detail.Birth(Sex.UNKNOWN, 31));
        assertThat(taken).hasSize(4).containsOnly(taken.get(0));
        assertThat(table.ignoredColumns()).containsExactly("name");
    }

    @Test
    void goodRowsGoInAroundBadOnesAndLinesCountQuotedBreaks() {
        read(HEADER + "a" + REST + "\"two\nlines\"\nb,birth\nc" + REST + "x,extra\nd" + REST);
        assertThat(taken).extracting(Registration::id).containsExactly("a", "d");
        assertThat(refused).extracting(Refusal::line).containsExactly(4L, 5L);
    }

    @Test
    void quoteThatIsNeverClosedDoesNotSwallowRowsUnseen() {
        assertThatThrownBy(() -> read(HEADER + "a" + REST + "\nb" + REST + "\"oops\nc" + REST + "\n"))
                .isInstanceOf(UnreadableFile.class)
                .hasMessageStartingWith("line 3: a quote is never closed");
        assertThat(taken).extracting(Registration::id).containsExactly("a");
    }

    @Test
    void brokenLineOfNdjsonSpoilsNoOther() {
        read("""
                {"id":"a","kind":"void"}
                {"id":"b","kind":
                [1]
                {"id":"c","id":"d","kind":"void"}
                {"id":["e"],"kind":"void"}
                {"id":"f","kind":"void"} {"id":"g","kind":"void"}
                {"id":"h","kind":"void"}""");
        assertThat(taken).extracting(Registration::id).containsExactly("a", "h");
        assertThat(refused).extracting(Refusal::line).containsExactly(2L, 3L, 4L, 5L, 6L);
    }

    @Test
    void brokenJsonSaysWhereItStopped() {
        assertThatThrownBy(() -> read("[{\"id\":\"a\",\"kind\":\"void\"},\n{\"id\":"))
                .hasMessageStartingWith("line 2: the JSON is broken");
        assertThat(taken).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|is empty", "a;b|lacks id, kind", "id,area|lacks kind", "id,kind,ID|id twice"})
    void unusableHeaderStopsTheFile(String header, String reason) {
        assertThatThrownBy(() -> read(header))
                .isInstanceOf(UnreadableFile.class)
                .hasMessageContaining(reason);
    }

    @Test
    void joinedGzipFilesAreReadToTheEndEvenWhenBytesTrickleIn() throws IOException {
        InputStream network = new SequenceInputStream(
                new ByteArrayInputStream(gzip("id,kind\na,void\n")), new ByteArrayInputStream(gzip("b,void\n")));
        table.read(network, ReadOptions.NONE);
        assertThat(taken).extracting(Registration::id).containsExactly("a", "b");
    }

    @Test
    void gzipThatIsCutOffIsNotTakenForAWholeFile() throws IOException {
        byte[] whole = gzip("id,kind\n" + "a,void\n".repeat(50));
        assertThatThrownBy(() -> table.read(new ByteArrayInputStream(whole, 0, whole.length - 6), ReadOptions.NONE))
                .isInstanceOf(UnreadableFile.class)
                .hasMessageContaining("cut off");
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Property(seed = "9", tries = 300)
    void whatIsWrittenIsReadBack(@ForAll @StringLength(max = 40) String text, @ForAll Kind kind, @ForAll Sex sex) {
        String id = "=" + text.replaceAll("[\\p{Cc}\\p{Cs}\uFFFD！-～]", ",\"") + "x";
        Detail detail = switch (kind) {
            case BIRTH -> new Detail.Birth(sex, 30);
            case DEATH -> new Detail.Death(sex, 0, 3, IcdCode.parse("P07.0"), Maternal.NO);
            case STILLBIRTH -> new Detail.Stillbirth(sex, null, 22, StillbirthType.INDUCED);
            case MARRIAGE, DIVORCE -> new Detail.Union(kind);
        };
        Registration written = new Registration(
                id, 1, Optional.of(new Event(AreaCode.ABROAD, TODAY, TODAY, detail, Nationality.FOREIGN, true)));
        StringWriter csv = new StringWriter();
        new RegistrationCsv(csv).write(written);

        taken.clear();
        read(csv.toString());

        assertThat(taken).containsExactly(written);
    }

    @Property(seed = "10", tries = 1500)
    void damageNeverLosesARowWithoutAWord(@ForAll long seed, @ForAll boolean csv) {
        String row = csv ? "a" + REST + "note\n" : "{\"id\":\"a\",\"kind\":\"void\"}\n";
        StringBuilder text = new StringBuilder((csv ? HEADER : "") + row.repeat(5));
        Random random = new Random(seed);
        String marks = "\",{}[]:\\\n\r\0-9é";
        text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
        taken.clear();
        refused.clear();

        Throwable thrown = catchThrowable(() -> read(text.toString()));

        if (thrown == null) {
            assertThat(taken.size() == 5 || !refused.isEmpty())
                    .as(text.toString())
                    .isTrue();
        } else {
            assertThat(thrown).isInstanceOf(UnreadableFile.class);
        }
    }
}
