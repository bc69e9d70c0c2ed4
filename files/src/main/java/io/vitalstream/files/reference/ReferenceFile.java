package io.vitalstream.files.reference;

import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.Format;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.UnreadableFile;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A reference file as it was understood.
 *
 * @param load empty if anything was refused: a load is all or nothing
 */
public record ReferenceFile(Optional<ReferenceLoad> load, long rows, Refusals refusals, List<String> ignoredColumns) {

    /**
     * Reads a whole file.
     *
     * @throws UnreadableFile if its end cannot be reached, or it has no rows
     */
    public static ReferenceFile read(ReferenceKind kind, InputStream in, Format format) {
        return switch (kind) {
            case AREAS -> read(new AreaTable(), in, format);
            case AREA_CHANGES -> read(new AreaChangeTable(), in, format);
            case POPULATION -> read(new PopulationTable(), in, format);
            case STANDARD -> read(new StandardTable(), in, format);
            case LIFE_TABLES -> read(new RegionalLifeTables(), in, format);
            case BOUNDARIES -> BoundaryFile.read(in);
        };
    }

    private static ReferenceFile read(ReferenceTable reader, InputStream in, Format format) {
        Refusals refusals = new Refusals();
        AtomicLong rows = new AtomicLong();
        Table table = new Table(
                reader.columns(),
                row -> {
                    reader.add(row);
                    rows.incrementAndGet();
                },
                refusals);
        table.read(in, format);
        if (rows.get() + refusals.count() == 0 && !reader.mayBeEmpty()) {
            throw new UnreadableFile("the file has no rows");
        }
        // A refused row would show again as a gap in its series, so series are checked only once the rows are sound.
        Optional<ReferenceLoad> load = refusals.count() == 0 ? Optional.of(reader.finish(refusals)) : Optional.empty();
        return new ReferenceFile(
                load.filter(unused -> refusals.count() == 0), rows.get(), refusals, table.ignoredColumns());
    }
}
