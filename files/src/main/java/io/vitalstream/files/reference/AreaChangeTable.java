package io.vitalstream.files.reference;

import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.geography.AreaCode;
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
    public void add(Row row) {
        changes.add(new AreaChange(
                row.date("date"),
                AreaCode.municipal("from", row.text("from")),
                AreaCode.municipal("to", row.text("to"))));
    }

    @Override
    public ReferenceLoad finish(Consumer<Refusal> refusals) {
        return new ReferenceLoad.AreaChanges(List.copyOf(changes));
    }

    @Override
    public boolean mayBeEmpty() {
        return true;
    }
}
