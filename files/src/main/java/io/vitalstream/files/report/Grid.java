package io.vitalstream.files.report;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.files.export.Listed;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Rows;
import io.vitalstream.schemas.Keys;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet, gathered from an export's rows. */
final class Grid {

    /** Excel has 16,384, and nobody reads across more than this. */
    private static final int MOST_COLUMNS = 1000;

    /** One column of a block, with the values of the columns that the block is spread across. */
    record Column(Block block, List<String> values) {}

    /** A row of the sheet, and the flags of all that is in it. */
    record Row(Map<Column, Object> cells, Set<String> flags) {}

    private final Plan plan;
    private final Map<Column, Column> columns = new LinkedHashMap<>();
    private final Map<String, Map<String, Row>> byArea = new HashMap<>();

    Grid(Plan plan) {
        this.plan = plan;
    }

    Plan plan() {
        return plan;
    }

    void add(Measure measure, Map<String, @Nullable Object> source) {
        for (Block block : plan.blocks()) {
            if (block.measure() == measure && block.takes(source)) {
                Column column = columns.computeIfAbsent(
                        new Column(
                                block,
                                block.across().stream()
                                        .map(name -> Rows.text(source, name))
                                        .toList()),
                        same -> same);
                if (columns.size() > MOST_COLUMNS) {
                    throw new InvalidField(
                            "format", "the table would have over " + MOST_COLUMNS + " columns; filter it, or take CSV");
                }
                Row row = byArea.computeIfAbsent(
                                Keys.of(Rows.text(source, "level"), Rows.text(source, "area")),
                                unused -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                Rows.text(source, plan.down()),
                                unused -> new Row(new HashMap<>(), new LinkedHashSet<>()));
                row.cells().put(column, block.print(source));
                row.flags().addAll(Rows.flags(source));
            }
        }
    }

    /** Block by block, and within one as they came. */
    List<Column> columns() {
        return columns.keySet().stream()
                .sorted(Comparator.comparingInt(column -> plan.blocks().indexOf(column.block())))
                .toList();
    }

    /** By their value in the plan's {@link Plan#down} column. */
    Map<String, Row> rows(Listed area) {
        return byArea.getOrDefault(Keys.of(Labels.of(area.level()), area.area()), Map.of());
    }

    Stream<Row> rows() {
        return byArea.values().stream().flatMap(rows -> rows.values().stream());
    }
}
