package io.vitalstream.monitor.release;

import io.vitalstream.access.Caller;
import io.vitalstream.avro.Barrier;
import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.avro.ReleaseRecord;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.reference.Described;
import io.vitalstream.monitor.pipeline.Waits;
import io.vitalstream.monitor.published.LivePeriods;
import io.vitalstream.monitor.published.Published;
import io.vitalstream.monitor.published.Shelf;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.Barriers;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.ReleaseName;
import io.vitalstream.schemas.Topic;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes a release while registrations keep arriving.
 *
 * <p>A barrier asks the ledgers to hold later changes back, and the figures are copied once its exact fit shows. A
 * second barrier then asks how far the hold has let things through. If the offsets are still the first's, nothing moved
 * in between, so the copy is of exactly the registrations before them.
 */
@Singleton
final class Freezer {

    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration HOLD = Duration.ofMinutes(2);
    private static final int ATTEMPTS = 3;

    private final Broker broker;
    private final Waits waits;
    private final Published published;
    private final LivePeriods periods;
    private final Releases releases;
    private final Archive archive;

    private record Frozen(Shelf shelf, PeriodStatus status, ReferenceData reference, long referenceOffset) {}

    Freezer(Broker broker, Waits waits, Published published, LivePeriods periods, Releases releases, Archive archive) {
        this.broker = broker;
        this.waits = waits;
        this.published = published;
        this.periods = periods;
        this.releases = releases;
        this.archive = archive;
    }

    synchronized ReleaseRecord create(String name, String period, Caller maker) {
        if (releases.find(ReleaseName.check(name)).isPresent()) {
            throw taken(name);
        }
        waits.awaitAll(Instant.now().plus(PATIENCE));
        Frozen frozen = Stream.generate(() -> freeze(period))
                .limit(ATTEMPTS)
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow(
                        () -> new Unavailable(
                                "the figures would not stand still, as in a bulk load or while others wait, so no release was made"));
        ReleaseRecord written = archive.write(
                ReleaseRecord.newBuilder()
                        .setName(name)
                        .setCreatedAt(Instant.now())
                        .setCreatedBy(maker.name())
                        .setStatus(frozen.status())
                        .setReferenceOffset(frozen.referenceOffset())
                        .setReference(Described.parts(frozen.reference())),
                frozen.shelf());
        // Another instance may have been quicker.
        ReleaseRecord standing = releases.get(name);
        if (!standing.getId().equals(written.getId())) {
            throw taken(name);
        }
        return standing;
    }

    private Optional<Frozen> freeze(String period) {
        long referenceOffset = broker.endOffset(Topic.REFERENCE);
        ReferenceData reference = periods.open(period, true).reference();
        Instant until = Instant.now().plus(HOLD);
        try {
            long first = waits.send(new Barrier(Instant.now(), until, -1L));
            waits.awaitAnswer(first, until);
            PeriodStatus status = published.status(period).orElseThrow();
            Shelf copy = published.shelf(period).copy();

            waits.awaitAnswer(waits.send(new Barrier(Instant.now(), until, first)), until);
            PeriodStatus after = published.status(period).orElseThrow();
            boolean still = status.getProvenance() != null
                    && !status.getRegistrationOffsets().isEmpty()
                    && status.getRegistrationOffsets().equals(after.getRegistrationOffsets())
                    && status.getToday().equals(after.getToday())
                    && copy.version() == published.shelf(period).version()
                    && referenceOffset == broker.endOffset(Topic.REFERENCE);
            return still ? Optional.of(new Frozen(copy, status, reference, referenceOffset)) : Optional.empty();
        } finally {
            waits.send(Barriers.plain());
        }
    }

    private static Problem taken(String name) {
        return new Problem(
                409, "There is a release '" + name + "' already, and a release never changes. Choose another name");
    }
}
