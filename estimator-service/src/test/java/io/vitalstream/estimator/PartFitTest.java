package io.vitalstream.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.vitalstream.avro.RateRecord;
import io.vitalstream.avro.SmrEstimate;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.demography.mortality.Mortality;
import io.vitalstream.demography.mortality.Smr;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.study.Study;
import io.vitalstream.schemas.EstimateMapping;
import io.vitalstream.schemas.Topic;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartFitTest {
    private static final LocalDate TODAY = LocalDate.of(2023, 6, 15);
    private static final LocalDate DAY = LocalDate.of(2021, 3, 1);
    private static final List<AreaCode> TOWNS = Stream.of("01201", "01202", "01203", "02201", "02202")
            .map(AreaCode::new)
            .toList();
    private static final ReferenceData REFERENCE = reference();
    private static final CountingPlan PLAN = REFERENCE.plan(Period.ROLLING_5Y, TODAY);

    private final Map<AreaCode, Counts> byCode = new HashMap<>();
    private final Map<String, SmrEstimate> standing = new HashMap<>();
    private final PartFit part =
            new PartFit(new Part.Ratios(Sex.MALE), new Publications("p", store(), this::take, 0.0005));
    private Study study;

    private static ReferenceData reference() {
        AgeSchedule people = AgeSchedule.of(Map.of(new AgeBand(0, 100), 1e5, new AgeBand(100, AgeBand.OPEN), 100.0));
        NavigableMap<AreaCode, Residents> residents = new TreeMap<>();
        TOWNS.forEach(code -> residents.put(code, new Residents(people, people)));
        return ReferenceData.INITIAL
                .with(new ReferenceLoad.Areas(TOWNS.stream()
                        .map(code -> new Area(
                                code, "town", new Named(code.text().substring(0, 2), "p"), Map.of(), null, null, true))
                        .toList()))
                .with(new ReferenceLoad.Populations(List.of(new Population(DAY, residents))));
    }

    private static KeyValueStore<String, byte[]> store() {
        KeyValueStore<String, byte[]> store = Stores.keyValueStoreBuilder(
                        Stores.inMemoryKeyValueStore("store"), Serdes.String(), Serdes.ByteArray())
                .withLoggingDisabled()
                .build();
        store.init(new MockProcessorContext<>().getStateStoreContext(), store);
        return store;
    }

    private void take(Topic topic, String key, SpecificRecord message) {
        if (topic == Topic.SMR) {
            standing.put(((SmrEstimate) message).getSubject().getArea(), (SmrEstimate) message);
        }
    }

    private void addDeaths(AreaCode town, int deaths) {
        Counts counts = new Counts(PLAN);
        counts.addAll(byCode.getOrDefault(town, new Counts(PLAN)));
        counts.add(
                new Event(
                        town, DAY, DAY, new Detail.Death(Sex.MALE, 80, null, null, null), Nationality.JAPANESE, false),
                deaths);
        byCode.put(town, counts);
    }

    private void refit() {
        Study before = study;
        study = before.recounted(byCode);
        part.follow(study, Part.flags(study), study.changedSince(before), Instant.EPOCH, false);
    }

    private RateRecord published(String area) {
        return standing.get(area).getByCause().get(0).getSmr();
    }

    @BeforeEach
    void publishAll() {
        TOWNS.forEach(town -> addDeaths(town, 100));
        study = Study.of(REFERENCE, PLAN, byCode, TODAY).orElseThrow();
        part.follow(study, Part.flags(study), study.places(), Instant.EPOCH, true);
    }

    @Test
    void newsGoesOutAtOnceAndDriftInTheRound() {
        addDeaths(TOWNS.get(0), 50);
        refit();

        assertThat(published("01201").getEvents()).isEqualTo(150);
        assertThat(published("01").getEvents()).isEqualTo(350);
        assertThat(published("00").getEvents()).isEqualTo(550);
        assertThat(published("02201").getExposure()).isCloseTo(100, within(1e-9));

        while (part.isInARound()) {
            part.step();
        }
        assertThat(published("02201").getExposure()).isCloseTo(110, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void fitsAndStepsInAnyOrderNeverShowOldCountsAndEndAtAFreshFit(long seed) {
        Random random = new Random(seed);
        for (int turn = 0; turn < 40; turn++) {
            addDeaths(TOWNS.get(random.nextInt(TOWNS.size())), 1 + random.nextInt(9));
            refit();
            for (int steps = random.nextInt(4); steps > 0; steps--) {
                part.step();
            }
            byCode.forEach((town, counts) ->
                    assertThat(published(town.text()).getEvents()).isEqualTo((double) counts.total()));
        }
        while (part.isInARound()) {
            part.step();
        }

        Study fresh = Study.of(REFERENCE, PLAN, byCode, TODAY).orElseThrow();
        Mortality expected = new Mortality(fresh, Sex.MALE);
        assertThat(fresh.places())
                .hasSize(8)
                .allSatisfy(place -> assertThat(
                                published(place.code()).getEstimate().getValue())
                        .isCloseTo(
                                EstimateMapping.rate(expected.allCauses(place), Smr.SCALE)
                                        .getEstimate()
                                        .getValue(),
                                withinPercentage(0.051)));
    }
}
