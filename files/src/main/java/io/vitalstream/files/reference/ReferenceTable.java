package io.vitalstream.files.reference;

import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.AreaCodes;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import io.vitalstream.files.read.Table;
import java.util.List;
import java.util.function.Consumer;

/** Gathers the rows of one kind of reference table into a load. */
interface ReferenceTable {

    Columns columns();

    /** The columns of its tidy form. */
    default List<String> header() {
        return columns().names();
    }

    /** Returns the row in tidy form, or throws {@link InvalidField} to refuse it. */
    List<String> add(Row row);

    /** Checks what spans rows. The load is used only if nothing is refused. */
    ReferenceLoad finish(Consumer<Refusal> refusals, Consumer<String> notes);

    default boolean mayBeEmpty() {
        return false;
    }

    /** Sets how the file's area codes are read, and any other layouts that it may have. */
    default Table prepare(Table table, ReferenceData inForce) {
        return table.with(AreaCodes.ofReference(inForce.areas()));
    }
}
