package io.vitalstream.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.avro.AlertRecord;
import io.vitalstream.avro.CountsCheckpoint;
import io.vitalstream.avro.PlanRecord;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.warning.DayCounts;
import io.vitalstream.demography.warning.Tracked;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.WarningMapping;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TopologyTestDriver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** When the early warning looks, for one town with ten deaths a day. */
class WarningTopologyTest implements ReferenceSource {
    private static final LocalDate TODAY = LocalDate.of(2023, 6, 15);
    private static final YearMonth SURGE = YearMonth.of(2023, 5);
    private static final String ID = "weeks/prefecture/01/deaths/2023-W19";

    private final ReferenceData reference = ReferenceData.INITIAL.with(new ReferenceLoad.Areas(
            List.of(new Area(new AreaCode("01201"), "t", new Named("01", "p"), Map.of(), null, null, true))));
    private TopologyTestDriver driver;

    private record Defaults(double tolerance, Duration sweep) implements Publishing {}

    @Override
    public ReferenceData current() {
        return reference;
    }

    @Override
    public ReferenceData fresh() {
        return reference;
    }

    @BeforeEach
    void start() {
        Properties settings = new Properties();
        settings.setProperty("state.dir", "target/state");
        driver = new TopologyTestDriver(
                EstimatorTopology.build("", new Defaults(0, Duration.ofHours(12)), this, () -> TODAY, Runnable::run),
                settings);
        checkpoints(0);
        after(1);
    }

    @AfterEach
    void close() {
        driver.close();
    }

    private void send(String key, SpecificRecord message) {
        driver.createInputTopic("counts", new StringSerializer(), new ByteArraySerializer())
                .pipeInput(key, Messages.encode(message));
    }

    private void month(YearMonth month, int extra) {
        DayCounts.Builder days = new DayCounts.Builder(month);
        IntStream.rangeClosed(1, month.lengthOfMonth())
                .forEach(day -> days.add(day, Tracked.DEATHS, 0, day == 10 ? 10 + extra : 10));
        send("weeks/01201/" + month, WarningMapping.write(days.build().orElseThrow()));
    }

    private void history() {
        IntStream.range(0, 66).forEach(back -> month(YearMonth.from(TODAY).minusMonths(back), 0));
    }

    private void checkpoints(long barrier) {
        IntStream.range(0, Keys.SHARDS)
                .forEach(shard -> send(
                        Keys.checkpoint(Keys.WEEKS, shard),
                        new CountsCheckpoint(new PlanRecord(Keys.WEEKS, "", "", 0, 0L), shard, barrier, List.of())));
    }

    /** The prefecture's alert records since the last call. */
    private List<AlertRecord> after(int seconds) {
        driver.advanceWallClockTime(Duration.ofSeconds(seconds));
        return driver
                .createOutputTopic(
                        "alerts",
                        new StringDeserializer(),
                        Messages.serde(AlertRecord.class).deserializer())
                .readValuesToList()
                .stream()
                .filter(alert -> alert.getId().equals(ID))
                .toList();
    }

    @Test
    void alertIsRaisedOnceRevisedAndClearedUnderOneId() {
        history();
        month(SURGE, 50);
        checkpoints(1);
        AlertRecord raised = after(1).get(0);
        assertThat(raised)
                .returns(120.0, AlertRecord::getObserved)
                .returns(0, AlertRecord::getRevision)
                .returns(null, AlertRecord::getClearedAt);

        month(SURGE, 50);
        checkpoints(2);
        assertThat(after(1)).isEmpty();

        month(SURGE, 51);
        checkpoints(2);
        assertThat(after(90))
                .singleElement()
                .returns(1, AlertRecord::getRevision)
                .returns(raised.getRaisedAt(), AlertRecord::getRaisedAt);

        month(SURGE, 0);
        checkpoints(2);
        assertThat(after(10))
                .singleElement()
                .extracting(AlertRecord::getClearedAt)
                .isNotNull();

        month(SURGE, 1);
        checkpoints(3);
        assertThat(after(10)).isEmpty();
    }

    @Test
    void backfillIsJudgedOnlyOnceItHasBeenCalmAndEveryShardHasFinished() {
        history();
        checkpoints(0);
        month(SURGE, 50);
        checkpoints(0);
        assertThat(after(30)).isEmpty();

        month(SURGE, 50);
        assertThat(after(40)).isEmpty();

        checkpoints(0);
        assertThat(after(1)).hasSize(1);
    }
}
