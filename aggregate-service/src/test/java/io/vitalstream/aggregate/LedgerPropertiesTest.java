package io.vitalstream.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.PeriodSetting;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Maternal;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.demography.registration.StillbirthType;
import io.vitalstream.schemas.Cells;
import io.vitalstream.schemas.CountsMapping;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class LedgerPropertiesTest {
    private static final List<String> AREAS = List.of("01101", "47382", "unknown", "abroad");

    private static Event event(Random random) {
        LocalDate date = LocalDate.of(2016, 1, 1).plusDays(random.nextInt(2300));
        Sex sex = List.of(Sex.values()).get(random.nextInt(3));
        Integer age = random.nextInt(5) == 0 ? null : 12 + random.nextInt(50);
        Detail detail = switch (random.nextInt(6)) {
            case 0 -> new Detail.Birth(sex, age);
            case 1 -> new Detail.Death(sex, 0, random.nextInt(366), null, Maternal.NO);
            case 2 ->
                new Detail.Death(
                        sex,
                        age == null ? null : 2 * age,
                        null,
                        IcdCode.parse(random.nextBoolean() ? "C16.9A" : "R54"),
                        null);
            case 3 ->
                new Detail.Stillbirth(
                        sex, age, 12 + random.nextInt(30), random.nextBoolean() ? null : StillbirthType.INDUCED);
            default -> new Detail.Union(random.nextBoolean() ? Kind.MARRIAGE : Kind.DIVORCE);
        };
        return new Event(
                new AreaCode(AREAS.get(random.nextInt(AREAS.size()))),
                date,
                date.plusDays(detail.kind().datesFromNotification() ? 0 : random.nextInt(400)),
                detail,
                random.nextInt(9) == 0 ? Nationality.FOREIGN : Nationality.JAPANESE,
                random.nextBoolean());
    }

    @Property(seed = "12", tries = 12, shrinking = ShrinkingMode.OFF)
    void anyOrderOfRevisionsAndRepeatsGivesTheCountsOfTheHighestRevisions(@ForAll long seed) {
        Random random = new Random(seed);
        List<Registration> arrivals = new ArrayList<>();
        List<Event> standing = new ArrayList<>();
        for (int id = 0; id < 80; id++) {
            Optional<Event> last = Optional.empty();
            for (int revision = 0, highest = random.nextInt(4); revision <= highest; revision++) {
                last = random.nextInt(5) == 0 ? Optional.empty() : Optional.of(event(random));
                arrivals.addAll(
                        Collections.nCopies(1 + random.nextInt(2), new Registration("id" + id, revision, last)));
            }
            last.ifPresent(standing::add);
        }
        Collections.shuffle(arrivals, random);

        try (Harness pipeline = new Harness()) {
            pipeline.reference = pipeline.reference.with(
                    new ReferenceLoad.AddPeriod(new PeriodSetting(Period.of("2018-2020"), null)));
            for (Registration registration : arrivals) {
                pipeline.send(registration);
                if (random.nextInt(40) == 0) {
                    pipeline.settle();
                }
            }
            pipeline.settle();

            assertThat(pipeline.deadLetters()).isEmpty();
            for (PeriodSetting setting : pipeline.reference.periods()) {
                for (String area : AREAS) {
                    Counts expected = new Counts(pipeline.reference.plan(setting.period(), pipeline.today));
                    standing.stream()
                            .filter(event -> event.area().text().equals(area))
                            .forEach(event -> expected.add(event, 1));
                    assertThat(CountsMapping.write(
                                    pipeline.counts(setting.period().id(), area)))
                            .isEqualTo(CountsMapping.write(expected));
                }
            }
        }
    }

    @Property(seed = "13", tries = 1000)
    void cellKeepsEveryDetail(@ForAll long seed) {
        Event event = event(new Random(seed));
        assertThat(Cells.read(Cells.write(event))).isEqualTo(event);
    }

    /** Stored data depends on these bytes. They are worked by hand from the layout in {@link Cells}. */
    @Test
    void cellHasItsStoredLayout() {
        LocalDate day = LocalDate.of(1900, 1, 11);
        Event event = new Event(
                new AreaCode("00258"),
                day,
                day.plusDays(3),
                new Detail.Death(Sex.FEMALE, 0, 255, IcdCode.parse("P07.0"), Maternal.LATE),
                Nationality.FOREIGN,
                false);
        assertThat(HexFormat.of().formatHex(Cells.write(event)))
                .isEqualTo("000102" + "00000a" + "000003" + "01010100" + "010100" + "000003" + "5030373000");
    }
}
