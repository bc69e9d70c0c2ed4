package io.vitalstream.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.avro.AreaCounts;
import io.vitalstream.avro.CountsCheckpoint;
import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.avro.SmrEstimate;
import io.vitalstream.avro.TfrEstimate;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Named;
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
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.schemas.CountsMapping;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TopologyTestDriver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EstimatorTopologyTest implements ReferenceSource {
    private static final String PERIOD = "rolling-5y";
    private static final String NEAR = "01201";
    private static final String FAR = "02201";
    private static final List<String> TOWNS = List.of(NEAR, "01202", FAR, "02202");
    private static final LocalDate DAY = LocalDate.of(2021, 3, 1);
    private static final Detail BIRTH = new Detail.Birth(Sex.MALE, 30);
    private static final Detail DEATH = new Detail.Death(Sex.MALE, 97, null, null, null);

    private record Defaults(double tolerance, Duration sweep) implements Publishing {}

    private final Map<String, List<Map.Entry<Event, Integer>>> events = new HashMap<>();
    private ReferenceData reference = ReferenceData.INITIAL.with(areas(TOWNS)).with(population());
    private LocalDate today = LocalDate.of(2023, 6, 15);
    private TopologyTestDriver driver;

    @Override
    public ReferenceData current() {
        return reference;
    }

    @Override
    public ReferenceData fresh() {
        return reference;
    }

    private static ReferenceLoad areas(List<String> codes) {
        return new ReferenceLoad.Areas(codes.stream()
                .map(code -> new Area(
                        new AreaCode(code), code, new Named(code.substring(0, 2), "p"), Map.of(), null, null, true))
                .toList());
    }

    private static ReferenceLoad population() {
        AgeSchedule people = AgeSchedule.of(Map.of(new AgeBand(0, 100), 1e6, new AgeBand(100, AgeBand.OPEN), 100.0));
        NavigableMap<AreaCode, Residents> areas = new TreeMap<>();
        TOWNS.forEach(code -> areas.put(new AreaCode(code), new Residents(people, people)));
        return new ReferenceLoad.Populations(List.of(new Population(DAY, areas)));
    }

    @BeforeEach
    void startWithFourLargeTowns() {
        Properties settings = new Properties();
        settings.setProperty("state.dir", "target/state");
        driver = new TopologyTestDriver(
                EstimatorTopology.build(
                        "", new Defaults(0.0005, Duration.ofHours(12)), this, () -> today, Runnable::run),
                settings);
        for (String town : TOWNS) {
            add(town, BIRTH, 5000);
            add(town, DEATH, town.endsWith("1") ? 20_000 : 30_000);
        }
    }

    @AfterEach
    void close() {
        driver.close();
    }

    private CountingPlan plan() {
        return reference.plan(Period.of(PERIOD), today);
    }

    private void send(String key, byte[] value) {
        driver.createInputTopic("counts", new StringSerializer(), new ByteArraySerializer())
                .pipeInput(key, value);
    }

    private void add(String town, Detail detail, int times) {
        List<Map.Entry<Event, Integer>> all = events.computeIfAbsent(town, unused -> new ArrayList<>());
        all.add(Map.entry(new Event(new AreaCode(town), DAY, DAY, detail, Nationality.JAPANESE, false), times));
        Counts counts = new Counts(plan());
        all.forEach(entry -> counts.add(entry.getKey(), entry.getValue()));
        send(
                PERIOD + "/" + town,
                Messages.encode(new AreaCounts(CountsMapping.write(plan()), town, CountsMapping.write(counts))));
    }

    private void checkpoints(int shards, long barrier) {
        for (int shard = 0; shard < shards; shard++) {
            send(
                    Keys.checkpoint(PERIOD, shard),
                    Messages.encode(new CountsCheckpoint(CountsMapping.write(plan()), shard, barrier, List.of())));
        }
    }

    /** What was published since the last call for this topic. A tombstone is a null. */
    private Map<String, SpecificRecord> published(Topic topic) {
        driver.advanceWallClockTime(Duration.ofSeconds(60));
        return driver.createOutputTopic(
                        topic.nameWith(""),
                        new StringDeserializer(),
                        Messages.serde(SpecificRecord.class).deserializer())
                .readKeyValuesToMap();
    }

    private void fitAndForget() {
        checkpoints(Keys.SHARDS, -1);
        Stream.of(Topic.TFR, Topic.SMR, Topic.DEATH_RATES, Topic.RATES, Topic.PRIORS, Topic.PERIODS)
                .forEach(topic -> assertThat(published(topic)).isNotEmpty());
    }

    private static String town(String code) {
        return PERIOD + "/municipality/" + code;
    }

    @Test
    void nothingIsPublishedUntilEveryShardHasReported() {
        checkpoints(Keys.SHARDS - 1, -1);
        assertThat(published(Topic.TFR)).isEmpty();

        checkpoints(Keys.SHARDS, -1);
        assertThat(published(Topic.TFR)).hasSize(4 + 2 + 1);
    }

    @Test
    void windowThatHasHalfRolledIsNotFitted() {
        fitAndForget();
        today = LocalDate.of(2023, 7, 1);
        TOWNS.subList(0, 3).forEach(town -> add(town, BIRTH, 0));
        checkpoints(Keys.SHARDS, -1);
        assertThat(published(Topic.TFR)).isEmpty();

        add(TOWNS.get(3), BIRTH, 0);
        assertThat(((TfrEstimate) published(Topic.TFR).get(town(NEAR)))
                        .getProvenance()
                        .getFirstMonth())
                .isEqualTo("2018-08");
    }

    @Test
    void oneDeathPublishesItsOwnAreasAndNotTheWholeNation() {
        fitAndForget();
        add(NEAR, DEATH, 1);

        assertThat(published(Topic.SMR))
                .containsOnlyKeys(town(NEAR) + "/male", PERIOD + "/prefecture/01/male", PERIOD + "/nation/00/male");
        assertThat(published(Topic.TFR)).isEmpty();
    }

    @Test
    void oneDeathPublishesOnlyTheSetsOfRatesThatItEnters() {
        fitAndForget();
        add(NEAR, DEATH, 1);

        assertThat(published(Topic.RATES).keySet().stream().map(key -> key.substring(PERIOD.length() + 1)))
                .containsExactlyInAnyOrder(
                        "municipality/01201/overview",
                        "municipality/01201/deaths",
                        "municipality/01201/deaths_male",
                        "prefecture/01/overview",
                        "prefecture/01/deaths",
                        "prefecture/01/deaths_male",
                        "prefecture/01/2021-03",
                        "nation/00/overview",
                        "nation/00/deaths",
                        "nation/00/deaths_male",
                        "nation/00/2021-03");
    }

    @Test
    void populationLoadedAgainForTheSameDateRepublishesTheRates() {
        fitAndForget();
        reference = reference.with(new ReferenceLoad.Populations(
                List.of(reference.populations().get(0).times(2))));
        assertThat(published(Topic.RATES))
                .containsKeys(town(FAR) + "/overview", town(FAR) + "/fertility", PERIOD + "/nation/00/2021-03");
    }

    @Test
    void driftPastTheToleranceIsPublished() {
        fitAndForget();
        add(NEAR, DEATH, 40);
        assertThat(published(Topic.SMR)).doesNotContainKey(town(FAR) + "/male");

        // Drift is measured from what was published, so small steps add up: 60 in 100,000 is past 0.05%.
        add(NEAR, DEATH, 20);
        assertThat(published(Topic.SMR)).containsKey(town(FAR) + "/male");
    }

    @Test
    void barrierPublishesTheExactFitOnce() {
        fitAndForget();
        add(NEAR, DEATH, 1);
        published(Topic.SMR);

        checkpoints(Keys.SHARDS, 4);
        SmrEstimate far = (SmrEstimate) published(Topic.SMR).get(town(FAR) + "/male");
        assertThat(far.getByCause().get(0).getSmr().getExposure()).isCloseTo(100_001 / 4.0, within(1e-8));
        assertThat(((PeriodStatus) published(Topic.PERIODS).get(PERIOD)).getBarrier())
                .isEqualTo(4);

        checkpoints(Keys.SHARDS, 5);
        assertThat(published(Topic.SMR)).isEmpty();
    }

    @Test
    void sweepPublishesTheExactFitAndThenNothing() {
        fitAndForget();
        add(NEAR, DEATH, 1);
        published(Topic.SMR);

        driver.advanceWallClockTime(Duration.ofHours(12));
        assertThat(published(Topic.SMR)).containsKey(town(FAR) + "/male");

        driver.advanceWallClockTime(Duration.ofHours(12));
        assertThat(published(Topic.SMR)).isEmpty();
    }

    @Test
    void newDayAddsItsExposure() {
        fitAndForget();
        today = today.plusDays(1);
        assertThat(((TfrEstimate) published(Topic.TFR).get(town(FAR)))
                        .getProvenance()
                        .getYears())
                .isCloseTo((59 + 16 / 30.0) / 12, within(1e-12));
    }

    @Test
    void areaDroppedFromTheListGetsATombstoneAndIsReported() {
        fitAndForget();
        reference = reference.with(areas(TOWNS.subList(1, 4)));

        assertThat(published(Topic.TFR)).containsEntry(town(NEAR), null);
        assertThat(((PeriodStatus) published(Topic.PERIODS).get(PERIOD)).getUnplaced())
                .containsExactly(Map.entry(NEAR, 25_000L));
    }

    @Test
    void fitThatFailsIsReportedAndRecoversWhenTheCountsAreMended() {
        fitAndForget();
        add(NEAR, BIRTH, -9999);
        checkpoints(Keys.SHARDS, 3);
        PeriodStatus failed = (PeriodStatus) published(Topic.PERIODS).get(PERIOD);
        assertThat(failed.getFailure()).contains("not an observation");
        assertThat(failed.getBarrier()).isEqualTo(3);

        add(NEAR, BIRTH, 9999);
        assertThat(((PeriodStatus) published(Topic.PERIODS).get(PERIOD)).getFailure())
                .isNull();
    }

    @Test
    void garbageAmongTheCountsStopsNothing() {
        fitAndForget();
        send(PERIOD + "/" + NEAR, new byte[] {1});
        send("nonsense", null);
        send(PERIOD + "/#0", null);
        add(FAR, BIRTH, 1);
        assertThat(published(Topic.TFR)).containsKey(town(FAR));
    }
}
