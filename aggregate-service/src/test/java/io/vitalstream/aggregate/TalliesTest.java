package io.vitalstream.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.schemas.Cells;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HexFormat;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.junit.jupiter.api.Test;

class TalliesTest {
    private static final AreaCode TOWN = new AreaCode("01101");
    private static final CountingPlan YEAR = ReferenceData.INITIAL.plan(Period.of("2020"), LocalDate.of(2023, 1, 1));

    private final KeyValueStore<byte[], byte[]> filed = MemoryStores.of(Serdes.ByteArray());
    private final KeyValueStore<String, byte[]> journal = MemoryStores.of(Serdes.String());
    private long serial;

    private void add(Tallies tallies, String area, String date, int copies, int times) {
        LocalDate day = LocalDate.parse(date);
        byte[] cell = Cells.write(
                new Event(new AreaCode(area), day, day, new Detail.Birth(Sex.MALE, 30), Nationality.JAPANESE, false));
        Changes changes = new Changes();
        for (int copy = 0; copy < copies; copy++) {
            changes.add(cell, times);
        }
        tallies.add(serial++, changes.bytes(), (where, changed, by) -> {});
    }

    @Test
    void filedAndUnfiledChangesAddUpAcrossARestart() {
        Tallies tallies = new Tallies(filed, journal);
        for (int round = 0; round < 500; round++) {
            add(tallies, "01101", "2020-01-01", 2, 1);
            add(tallies, "01101", "2020-12-31", 1, 1);
            add(tallies, "01101", "2021-01-01", 1, 1);
            add(tallies, "01102", "2020-01-01", 1, 1);
            add(tallies, "01101", "2020-01-01", 1, -1);
        }

        assertThat(journal.approximateNumEntries()).isEqualTo(500);
        assertThat(tallies.count(TOWN, YEAR).total()).isEqualTo(1000);
        assertThat(new Tallies(filed, journal).count(TOWN, YEAR).total()).isEqualTo(1000);
    }

    @Test
    void floodInOneMonthIsFiledInRunsThatFitAMessage() {
        Tallies tallies = new Tallies(filed, journal);
        for (int bundle = 0; bundle < 21; bundle++) {
            add(tallies, "01101", "2020-06-01", 8000, 1);
        }

        assertThat(journal.approximateNumEntries()).isZero();
        assertThat(tallies.count(TOWN, YEAR).total()).isEqualTo(168_000);
        try (KeyValueIterator<byte[], byte[]> runs = filed.all()) {
            assertThat(runs).toIterable().isNotEmpty().allMatch(run -> run.value.length < 500_000);
        }
    }

    @Test
    void monthWhoseEventsWereTakenBackHasNoDays() {
        Tallies tallies = new Tallies(filed, journal);
        AreaMonth june = new AreaMonth(TOWN, YearMonth.of(2020, 6));
        add(tallies, "01101", "2020-06-01", 1, 1);
        assertThat(tallies.days(june)).isPresent();

        add(tallies, "01101", "2020-06-01", 1, -1);
        assertThat(tallies.days(june)).isEmpty();
    }

    /** Stored data depends on these bytes: the area, the month's first day, the serial number and the run. */
    @Test
    void runHasItsStoredLayout() {
        Tallies tallies = new Tallies(filed, journal);
        for (int record = 0; record < 2000; record++) {
            add(tallies, "00258", "1900-02-03", 1, -1);
        }

        byte[] run = filed.get(HexFormat.of().parseHex("000102" + "00001f" + "00000000000007cf" + "00"));
        assertThat(run).hasSize(2000 * 25).startsWith(0, 1, 2, 0, 0, 33).endsWith(-1);
    }
}
