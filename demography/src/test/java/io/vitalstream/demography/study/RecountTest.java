package io.vitalstream.demography.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.Scenario;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Nationality;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RecountTest {
    private static final LocalDate MERGER = LocalDate.of(2020, 6, 1);

    /** Two codes of one unit, a town in each prefecture, a code that fits no unit, and the two that are not places. */
    private static final List<AreaCode> CODES = List.of(
            new AreaCode("01201"),
            new AreaCode("01202"),
            new AreaCode("01203"),
            new AreaCode("02201"),
            new AreaCode("02999"),
            AreaCode.UNKNOWN,
            AreaCode.ABROAD);

    private final Study empty = new Scenario()
            .area("01201")
            .area("01202", Map.of(), null, MERGER.minusDays(1), true)
            .area("01203")
            .area("02201")
            .change(MERGER, "01202", "01201")
            .people("01201", 100)
            .people("01203", 100)
            .people("02201", 100)
            .study("2020");

    @Property(seed = "21", tries = 30)
    void aStudyThatFollowsChangesEqualsAFreshOne(@ForAll long seed) {
        Random random = new Random(seed);
        Map<AreaCode, Counts> byCode = new HashMap<>();
        Study followed = empty;
        for (int turn = 0; turn < 30; turn++) {
            for (int changes = random.nextInt(4); changes > 0; changes--) {
                byCode.compute(
                        CODES.get(random.nextInt(CODES.size())),
                        (code, before) -> random.nextInt(6) == 0 ? null : withMore(code, before, random));
            }
            followed = followed.recounted(byCode);

            assertThat(factsOf(followed))
                    .isEqualTo(factsOf(Study.of(empty.reference(), empty.plan(), byCode, empty.today())
                            .orElseThrow()));
        }
    }

    private Counts withMore(AreaCode code, Counts before, Random random) {
        Counts counts = new Counts(empty.plan());
        if (before != null) {
            counts.addAll(before);
        }
        LocalDate day = LocalDate.of(2020, 1 + random.nextInt(12), 1);
        Detail detail =
                random.nextBoolean() ? new Detail.Birth(Sex.MALE, 30) : Scenario.death(random.nextInt(100), "C16");
        counts.add(new Event(code, day, day, detail, Nationality.JAPANESE, false), 1 + random.nextInt(60));
        return counts;
    }

    private static List<Object> factsOf(Study study) {
        List<Object> facts = new ArrayList<>();
        facts.add(study.counts().national().digest(row -> true));
        facts.add(Arrays.deepToString(study.counts().rows(CountsRow.deaths(Sex.MALE, CauseGroup.ALL))));
        facts.add(Arrays.toString(study.counts().totals(CountsRow.births(Sex.MALE))));
        study.places().forEach(place -> {
            facts.add(study.counts().byMonth(place).digest(row -> true));
            facts.add(List.of(study.flags(Kind.BIRTH, place), study.flags(Kind.DEATH, place)));
        });
        return facts;
    }
}
