package io.vitalstream.aggregate;

import io.vitalstream.avro.CountsCheckpoint;
import io.vitalstream.avro.PlanRecord;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.warning.Tracked;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.WarningMapping;
import java.time.Duration;
import java.time.YearMonth;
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

    private static final Duration LULL = Duration.ofSeconds(3);
    private static final PlanRecord ALL_TIME = new PlanRecord(Keys.WEEKS, "", "", 0, 0L);

    private final ShardNotes notes;
    private final Tallies tallies;
    /** As area/month. */
    private final Set<String> dirty;

    private long checkpointBarrier = -1;
    private boolean checkpointDue = true;
    private long changedAt;

    DayBook(ShardNotes notes, Tallies tallies) {
        this.notes = notes;
        this.tallies = tallies;
        dirty = notes.dirtyMonths();
    }

    /** Follows a change that the tallies have already had. */
    void add(Event event, long now) {
        if (Tracked.of(event).isPresent()) {
            markDirty(event.area(), YearMonth.from(event.date()));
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
        if (dirty.size() > BULK && barrier <= checkpointBarrier && now - changedAt < LULL.toMillis()) {
            return false;
        }
        for (Iterator<String> each = dirty.iterator(); each.hasNext() && inTime.getAsBoolean(); ) {
            String name = each.next();
            String[] parts = name.split("/", 2);
            out.accept(
                    Keys.of(Keys.WEEKS, name),
                    tallies.days(new AreaCode(parts[0]), YearMonth.parse(parts[1]))
                            .map(WarningMapping::write)
                            .orElse(null));
            each.remove();
            notes.setDirtyMonth(name, false);
            checkpointDue = true;
        }
        if (dirty.isEmpty() && (checkpointDue || barrier > checkpointBarrier)) {
            out.accept(Keys.checkpoint(Keys.WEEKS, shard), new CountsCheckpoint(ALL_TIME, shard, barrier, List.of()));
            checkpointBarrier = barrier;
            checkpointDue = false;
        }
        return dirty.isEmpty();
    }

    private void markDirty(AreaCode area, YearMonth month) {
        String name = Keys.of(area.text(), month.toString());
        if (dirty.add(name)) {
            notes.setDirtyMonth(name, true);
        }
    }
}
