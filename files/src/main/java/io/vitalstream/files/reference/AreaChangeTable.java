package io.vitalstream.files.reference;

import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The list of mergers, splits and new codes. */
final class AreaChangeTable implements ReferenceTable {
    static final Columns COLUMNS = new Columns(List.of("date", "from", "to"), List.of());

    private final Set<AreaChange> changes = new LinkedHashSet<>();

    @Override
    public Columns columns() {
        return COLUMNS;
    }

    @Override
    public List<String> add(Row row) {
        AreaChange change = new AreaChange(row.date("date"), row.municipality("from"), row.municipality("to"));
        changes.add(change);
        return ReferenceCsv.row(change);
    }

    @Override
    public ReferenceLoad finish(Consumer<Refusal> refusals, Consumer<String> notes) {
        return new ReferenceLoad.AreaChanges(List.copyOf(changes));
    }

    @Override
    public boolean mayBeEmpty() {
        return true;
    }
}
