package io.vitalstream.files.read;

import java.util.List;
import java.util.Optional;

/** A way in which a grid can hold a table: under a header of column names, or as a ministry publishes it. */
@FunctionalInterface
public interface Layout {

    /** Takes every row of the grid, those of the head too. */
    interface Body {
        void take(GridRow row);

        default void finish() {}
    }

    /**
     * Looks at the first rows. It has no effect on the table until the body is used.
     *
     * @throws UnreadableFile if they are of a file that it knows to be of no use
     */
    Optional<Body> recognise(List<GridRow> head, Table table);
}
