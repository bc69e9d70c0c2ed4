package io.vitalstream.aggregate;

import io.vitalstream.avro.CountsCheckpoint;
import io.vitalstream.avro.PlanRecord;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.warning.Tracked;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.WarningMapping;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** One shard's births and deaths by day, for the early warning, and which of their months are yet to be published. */
final class DayBook {
    /** More than a live feed leaves waiting. A bulk load touches each month again and again, so its end is awaited. */
    private static final int BULK = 200;

    /** Also the least time between two publications, since the early warning looks no more often. */
    private static final Duration LULL = Duration.ofSeconds(3);

    private static final PlanRecord ALL_TIME = new PlanRecord(Keys.WEEKS, "", "", 0, 0L);

    private final ShardNotes notes;
    private final Tallies tallies;
    private final Set<AreaMonth> dirty;
    private long checkpointBarrier = -1;
    private boolean checkpointDue = true;
    private long changedAt;
    private long finishedAt;

    DayBook(ShardNotes notes, Tallies tallies) {
        this.notes = notes;
        this.tallies = tallies;
        dirty = notes.dirtyMonths();
    }

    /** Follows a change that the tallies have already had. */
    void add(AreaMonth where, Event event, long now) {
        if (Tracked.of(event).isPresent()) {
            if (dirty.add(where)) {
                notes.setDirty(where, true);
            }
            changedAt = now;
        }
    }

    /** Publishes the dirty months, and then a checkpoint. Returns false if some are left. */
    boolean publish(
            int shard,
            long barrier,
            long now,
            BooleanSupplier inTime,
            BiConsumer<String, @Nullable SpecificRecord> out) {
        if (!dirty.isEmpty()
                && barrier <= checkpointBarrier
                && now - (dirty.size() > BULK ? changedAt : finishedAt) < LULL.toMillis()) {
            return false;
        }
        for (Iterator<AreaMonth> each = dirty.iterator(); each.hasNext() && inTime.getAsBoolean(); ) {
            AreaMonth where = each.next();
            out.accept(
                    Keys.of(Keys.WEEKS, where.name()),
                    tallies.days(where).map(WarningMapping::write).orElse(null));
            each.remove();
            notes.setDirty(where, false);
            checkpointDue = true;
        }
        if (dirty.isEmpty() && (checkpointDue || barrier > checkpointBarrier)) {
            out.accept(Keys.checkpoint(Keys.WEEKS, shard), new CountsCheckpoint(ALL_TIME, shard, barrier, List.of()));
            checkpointBarrier = barrier;
            checkpointDue = false;
            finishedAt = now;
        }
        return dirty.isEmpty();
    }
}
