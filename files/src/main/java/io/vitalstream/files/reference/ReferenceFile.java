package io.vitalstream.files.reference;

import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Limits;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.files.read.Row;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.UnreadableFile;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A reference file as it was understood.
 *
 * @param load empty if anything was refused: a load is all or nothing
 * @param notes what was assumed, changed or passed over
 */
public record ReferenceFile(
        Optional<ReferenceLoad> load, long rows, Refusals refusals, List<String> ignoredColumns, List<String> notes) {

    /**
     * Reads a whole file.
     *
     * @throws UnreadableFile if its end cannot be reached, or it has no rows
     */
    public static ReferenceFile read(ReferenceKind kind, InputStream in, ReadOptions options, ReferenceData inForce) {
        return read(kind, in, options, inForce, row -> {}, (refusal, row) -> {});
    }

    /** The same, and hands over the tidy header and each sound row in tidy form, and each refused row as it was. */
    public static ReferenceFile read(
            ReferenceKind kind,
            InputStream in,
            ReadOptions options,
            ReferenceData inForce,
            Consumer<List<String>> tidy,
            BiConsumer<Refusal, Table.Rejected> rejects) {
        if (kind == ReferenceKind.BOUNDARIES) {
            return BoundaryFile.read(in, tidy);
        }
        ReferenceTable reader = tableOf(kind, inForce);
        tidy.accept(reader.header());
        Refusals refusals = new Refusals();
        AtomicLong rows = new AtomicLong();
        Consumer<Row> each = row -> {
            tidy.accept(reader.add(row));
            if (rows.incrementAndGet() > Limits.REFERENCE_ROWS) {
                throw new UnreadableFile("the file has over " + Limits.REFERENCE_ROWS
                        + " rows, which is the limit; load one date or period at a time");
            }
        };
        Table table = reader.prepare(new Table(reader.columns(), each, refusals), inForce)
                .upTo(Limits.REFERENCE)
                .keepingRejects(rejects);
        table.read(in, options);
        if (rows.get() + refusals.count() == 0 && !reader.mayBeEmpty()) {
            throw new UnreadableFile("the file has no rows");
        }
        // A refused row would show again as a gap in its series, so series are checked only once the rows are sound.
        Optional<ReferenceLoad> load =
                refusals.count() == 0 ? Optional.of(reader.finish(refusals, table::note)) : Optional.empty();
        return new ReferenceFile(
                load.filter(unused -> refusals.count() == 0),
                rows.get(),
                refusals,
                table.ignoredColumns(),
                table.notes());
    }

    /** The columns of a kind that is a table, which boundaries are not. */
    public static Columns columns(ReferenceKind kind) {
        return tableOf(kind, ReferenceData.INITIAL).columns();
    }

    private static ReferenceTable tableOf(ReferenceKind kind, ReferenceData inForce) {
        return switch (kind) {
            case AREAS -> new AreaTable();
            case AREA_CHANGES -> new AreaChangeTable();
            case POPULATION -> new PopulationTable(inForce);
            case STANDARD -> new StandardTable(inForce.causes());
            case LIFE_TABLES -> new RegionalLifeTables();
            case CAUSE_GROUPS -> new CauseGroupTable(inForce.causes());
            case BOUNDARIES -> throw new IllegalArgumentException("boundaries are not a table");
        };
    }
}
