package io.vitalstream.aggregate;

import io.vitalstream.avro.AreaCounts;
import io.vitalstream.avro.CountRow;
import io.vitalstream.avro.CountsCheckpoint;
import io.vitalstream.avro.PlanRecord;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.schemas.CountsMapping;
import io.vitalstream.schemas.Keys;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** One shard's counts for one period, and which of them are yet to be published. */
final class PeriodBook {
    /** After this long with nothing to publish, the counts in memory are let go. They can be added up again. */
    private static final long IDLE_MILLIS = Duration.ofMinutes(10).toMillis();

    private final String period;
    private final ShardNotes notes;
    private final Tallies tallies;
    private final Set<AreaCode> dirty;
    private final Map<AreaCode, Counts> held = new HashMap<>();
    private @Nullable PlanRecord stored;
    private @Nullable CountingPlan plan;
    private long checkpointBarrier = -1;
    private boolean checkpointDue = true;
    private long publishedAt;

    PeriodBook(String period, @Nullable PlanRecord stored, ShardNotes notes, Tallies tallies) {
        this.period = period;
        this.stored = stored;
        this.notes = notes;
        this.tallies = tallies;
        dirty = notes.dirty(period);
    }

    /** Takes the plan in force. A new month, like a new period, means that every area is added up again. */
    void follow(CountingPlan current, Set<AreaCode> areas) {
        if (current.equals(plan)) {
            return;
        }
        plan = current;
        held.clear();
        PlanRecord record = CountsMapping.write(current);
        if (!record.equals(stored)) {
            stored = record;
            notes.setPlan(record);
            areas.forEach(this::markDirty);
            checkpointDue = true;
        }
    }

    /** Follows a change that the tallies have already had. Just after a restart the plan is not known yet. */
    void add(Event event, int times) {
        if (plan == null || plan.covers(event.date())) {
            markDirty(event.area());
            Counts counts = held.get(event.area());
            if (counts != null) {
                counts.add(event, times);
            }
        }
    }

    /**
     * Publishes the dirty areas, and then a checkpoint.
     *
     * @param inTime false once no more areas should be added up from the tallies in this tick
     * @return false if some are left
     */
    boolean publish(
            int shard,
            long barrier,
            List<Long> through,
            long now,
            BooleanSupplier inTime,
            BiConsumer<String, @Nullable SpecificRecord> out) {
        CountingPlan current = plan;
        if (current == null) {
            return true;
        }
        for (Iterator<AreaCode> each = dirty.iterator(); each.hasNext(); ) {
            AreaCode area = each.next();
            if (held.containsKey(area) || inTime.getAsBoolean()) {
                List<CountRow> rows =
                        CountsMapping.write(held.computeIfAbsent(area, unused -> tallies.count(area, current)));
                out.accept(
                        Keys.counts(period, area), rows.isEmpty() ? null : new AreaCounts(stored, area.text(), rows));
                each.remove();
                notes.setDirty(period, area, false);
                checkpointDue = true;
                publishedAt = now;
            }
        }
        if (dirty.isEmpty() && (checkpointDue || barrier > checkpointBarrier)) {
            out.accept(Keys.checkpoint(period, shard), new CountsCheckpoint(stored, shard, barrier, through));
            checkpointBarrier = barrier;
            checkpointDue = false;
        }
        return dirty.isEmpty();
    }

    /**
     * An open period's areas are added up ahead of need, or the first minutes after a start would be spent on that while
     * registrations wait. A closed period's are let go when idle. Returns false if some are left.
     */
    boolean prepare(Set<AreaCode> areas, LocalDate today, long now, BooleanSupplier inTime) {
        CountingPlan current = plan;
        if (current == null || !current.covers(today)) {
            if (now - publishedAt > IDLE_MILLIS) {
                held.clear();
            }
            return true;
        }
        for (Iterator<AreaCode> each = areas.iterator(); held.size() < areas.size() && inTime.getAsBoolean(); ) {
            held.computeIfAbsent(each.next(), area -> tallies.count(area, current));
        }
        return held.size() == areas.size();
    }

    private void markDirty(AreaCode area) {
        if (dirty.add(area)) {
            notes.setDirty(period, area, true);
        }
    }
}
