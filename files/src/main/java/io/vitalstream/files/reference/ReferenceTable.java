package io.vitalstream.files.reference;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import java.util.function.Consumer;

/** Gathers the rows of one kind of reference table into a load. */
interface ReferenceTable {

    Columns columns();

    /** Throws {@link io.vitalstream.demography.InvalidField} to refuse the row. */
    void add(Row row);

    /** Checks what spans rows. The load is used only if nothing is refused. */
    ReferenceLoad finish(Consumer<Refusal> refusals);

    default boolean mayBeEmpty() {
        return false;
    }

    static Sex knownSex(Row row) {
        return Labels.parse(Sex.class, row.text("sex"))
                .filter(Sex.KNOWN::contains)
                .orElseThrow(() -> row.invalid("sex", "is neither male nor female"));
    }
}
