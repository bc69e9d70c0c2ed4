package io.vitalstream.aggregate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.avro.CountsCheckpoint;
import io.vitalstream.avro.DeadLetter;
import io.vitalstream.avro.KindSymbol;
import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.PeriodSetting;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AggregateTopologyTest {
    private final Harness pipeline = new Harness();

    @AfterEach
    void close() {
        pipeline.close();
    }

    private static Registration death(String id, int revision, String area, String date) {
        LocalDate day = LocalDate.parse(date);
        Detail detail = new Detail.Death(Sex.MALE, 80, null, IcdCode.parse("C16"), null);
        return new Registration(
                id,
                revision,
                Optional.of(new Event(new AreaCode(area), day, day, detail, Nationality.JAPANESE, false)));
    }

    private long total(String period, String area) {
        pipeline.settle();
        return pipeline.counts(period, area).total();
    }

    @Test
    void correctionMovesTheDeathToItsNewArea() {
        pipeline.send(death("a", 0, "01101", "2023-01-05"));
        assertThat(total("rolling-5y", "01101")).isEqualTo(1);

        pipeline.send(death("a", 1, "01102", "2023-01-05"));

        assertThat(total("rolling-5y", "01102")).isEqualTo(1);
        assertThat(pipeline.latest).doesNotContainKey("rolling-5y/01101");
    }

    @Test
    void repeatAndLowerRevisionPublishNothing() {
        pipeline.send(death("a", 1, "01101", "2023-01-05"));
        pipeline.settle();

        pipeline.send(death("a", 1, "01101", "2023-01-05"));
        pipeline.send(death("a", 0, "01102", "2022-01-05"));

        assertThat(pipeline.settle()).isEmpty();
        assertThat(pipeline.deadLetters()).isEmpty();
    }

    @Test
    void voidHoldsAgainstAnOriginalThatComesLater() {
        pipeline.send(new Registration("a", 1, Optional.empty()));
        pipeline.send(death("a", 0, "01101", "2023-01-05"));
        assertThat(total("rolling-5y", "01101")).isZero();

        pipeline.send(death("a", 2, "01101", "2023-01-05"));
        assertThat(total("rolling-5y", "01101")).isEqualTo(1);
    }

    @Test
    void firstOfTwoContentsStandsAndTheSecondIsADeadLetter() {
        pipeline.send(death("a", 0, "01101", "2023-01-05"));
        pipeline.send(death("a", 0, "01102", "2023-01-05"));

        assertThat(total("rolling-5y", "01101")).isEqualTo(1);
        assertThat(total("rolling-5y", "01102")).isZero();
        assertThat(pipeline.deadLetters()).extracting(DeadLetter::getFault).containsExactly("conflict");
    }

    @Test
    void newMonthDropsTheOldestWithNoTraffic() {
        pipeline.send(death("a", 0, "01101", "2018-07-31"));
        pipeline.send(death("b", 0, "01101", "2018-08-01"));
        pipeline.send(death("c", 0, "01101", "2020-07-01"));
        assertThat(List.of(total("rolling-5y", "01101"), total("rolling-3y", "01101")))
                .containsExactly(3L, 1L);

        pipeline.today = LocalDate.of(2023, 7, 1);

        assertThat(List.of(total("rolling-5y", "01101"), total("rolling-3y", "01101")))
                .containsExactly(2L, 0L);
        assertThat(((CountsCheckpoint) pipeline.latest.get("rolling-5y/#0"))
                        .getPlan()
                        .getFirstMonth())
                .isEqualTo("2018-08");
    }

    @Test
    void periodAddedLaterIsCountedFromTheTallies() {
        pipeline.send(death("a", 0, "01101", "2010-01-01"));
        pipeline.send(death("b", 0, "01101", "2010-12-31"));
        pipeline.send(death("c", 0, "01101", "2011-01-01"));
        pipeline.settle();

        pipeline.reference =
                pipeline.reference.with(new ReferenceLoad.AddPeriod(new PeriodSetting(Period.of("2010"), null)));

        assertThat(pipeline.settle()).containsExactly("2010/01101", "2010/#0");
        assertThat(pipeline.counts("2010", "01101").total()).isEqualTo(2);
    }

    @Test
    void barrierReachesEveryPeriodBehindTheCountsThatItCovers() {
        pipeline.settle();
        pipeline.send(death("a", 0, "01101", "2019-01-05"));
        pipeline.barrier = new LatestBarrier(7, 0, false);

        assertThat(pipeline.settle()).containsSubsequence("rolling-5y/01101", "rolling-5y/#0");
        assertThat(Stream.of("rolling-5y/#0", "rolling-3y/#0")
                        .map(key -> ((CountsCheckpoint) pipeline.latest.get(key)).getBarrier()))
                .containsExactly(7L, 7L);
    }

    @Test
    void nothingIsPublishedBeforeTheFirstBarrier() {
        pipeline.barrier = LatestBarrier.NONE;
        pipeline.send(death("a", 0, "01101", "2023-01-05"));
        assertThat(pipeline.settle()).isEmpty();

        pipeline.barrier = new LatestBarrier(0, 0, false);

        assertThat(total("rolling-5y", "01101")).isEqualTo(1);
    }

    private List<Long> countedThrough() {
        pipeline.settle();
        return ((CountsCheckpoint) pipeline.latest.get("rolling-5y/#0")).getThrough();
    }

    @Test
    void holdKeepsTheCountsAtItsOffsetUntilAPlainBarrier() {
        pipeline.send(death("a", 0, "01101", "2023-01-05"));
        pipeline.barrier = new LatestBarrier(1, Long.MAX_VALUE, false);
        assertThat(countedThrough()).containsExactly(1L);

        pipeline.send(death("a", 1, "01102", "2023-01-05"));
        pipeline.barrier = new LatestBarrier(2, Long.MAX_VALUE, true);
        assertThat(countedThrough()).containsExactly(1L);
        assertThat(total("rolling-5y", "01101")).isEqualTo(1);

        pipeline.barrier = new LatestBarrier(3, 0, false);
        assertThat(countedThrough()).containsExactly(2L);
        assertThat(total("rolling-5y", "01102")).isEqualTo(1);
    }

    @Test
    void holdDoesNotGoOnPastABarrierThatTheLedgerMissed() {
        pipeline.barrier = new LatestBarrier(1, Long.MAX_VALUE, false);
        pipeline.settle();
        pipeline.send(death("a", 0, "01101", "2023-01-05"));

        // Barrier 2 may have been a wait's, which must see the death.
        pipeline.barrier = new LatestBarrier(4, Long.MAX_VALUE, true);

        assertThat(total("rolling-5y", "01101")).isEqualTo(1);
    }

    @Test
    void holdEndsByItselfIfNobodyEndsIt() {
        pipeline.barrier = new LatestBarrier(1, Harness.NOW.plusSeconds(300).toEpochMilli(), false);
        pipeline.settle();
        pipeline.send(death("a", 0, "01101", "2023-01-05"));

        assertThat(total("rolling-5y", "01101")).isZero();
        assertThat(total("rolling-5y", "01101")).isEqualTo(1);
    }

    @Test
    void floodBreaksAHoldAndLosesNothing() {
        pipeline.barrier = new LatestBarrier(1, Long.MAX_VALUE, false);
        pipeline.settle();

        for (int first = 0; first < 8000; first += 1000) {
            pipeline.sendTogether(
                    first,
                    IntStream.range(first, first + 1000)
                            .mapToObj(i -> death("d" + i, 0, "01101", "2023-01-05"))
                            .toList());
        }

        assertThat(total("rolling-5y", "01101")).isEqualTo(8000);
    }

    @Test
    void badRecordsBecomeDeadLettersWithTheirBytesAndStopNothing() {
        byte[] key = "a".getBytes(UTF_8);
        RegistrationRecord sound = RegistrationMapping.write(death("a", 0, "01101", "2023-01-05"));
        pipeline.sendRaw(key, new byte[] {1, 2, 3});
        pipeline.sendRaw(key, null);
        pipeline.sendRaw(key, new byte[3_000_000]);
        pipeline.sendRaw(null, Messages.encode(sound));
        pipeline.sendRaw("b".getBytes(UTF_8), Messages.encode(sound));
        pipeline.sendRaw(
                key,
                Messages.encode(RegistrationRecord.newBuilder(sound).setAge(-4).build()));
        pipeline.sendRaw(
                key,
                Messages.encode(RegistrationRecord.newBuilder(sound)
                        .setKind(KindSymbol.UNRECOGNISED)
                        .build()));
        pipeline.send(death("a", 0, "01101", "2099-01-05"));
        pipeline.sendRaw(key, Messages.encode(sound));

        List<DeadLetter> letters = pipeline.deadLetters();
        assertThat(letters)
                .extracting(DeadLetter::getFault)
                .containsExactly(
                        "undecodable",
                        "undecodable",
                        "undecodable",
                        "wrong_key",
                        "wrong_key",
                        "invalid",
                        "invalid",
                        "future_date");
        assertThat(Messages.bytes(letters.get(0).getValue())).containsExactly(1, 2, 3);
        assertThat(letters.get(2).getTruncated()).isTrue();
        assertThat(letters.get(5).getReason()).startsWith("age: -4");
        assertThat(total("rolling-5y", "01101")).isEqualTo(1);
    }

    @Test
    void bundleIsJudgedInOrderAndItsDeadLettersHaveTheirOwnOffsets() {
        pipeline.sendTogether(
                40,
                List.of(
                        death("a", 0, "01101", "2023-01-05"),
                        death("a", 1, "01102", "2023-01-05"),
                        death("a", 1, "01103", "2023-01-05"),
                        death("b", 0, "01102", "2023-01-05")));

        assertThat(List.of(total("rolling-5y", "01101"), total("rolling-5y", "01102")))
                .containsExactly(0L, 2L);
        assertThat(pipeline.deadLetters()).extracting(DeadLetter::getOffset).containsExactly(42L);
        assertThat(countedThrough()).containsExactly(44L);
    }
}
