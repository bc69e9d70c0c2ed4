package io.vitalstream.files.report;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.rates.Cell;
import io.vitalstream.files.Language;
import io.vitalstream.files.export.Listed;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** Lays a grid out under a sheet's title: two rows of headings, and then the areas, indented by level. */
record SheetWriter(Worksheet sheet, Grid grid, Language language, CauseGroups causes, List<String> notes) {

    private static final int HEADING = 3;
    private static final int CODE = 1;
    private static final int NAME = 2;

    void write(List<Listed> areas) throws IOException {
        List<Grid.Column> columns = grid.columns();
        List<String> naming = grid.plan().down().isEmpty()
                ? List.of("level", "code", "name")
                : List.of("level", "code", "name", "age");
        int last = naming.size() + columns.size();
        headings(naming, columns);
        IntStream.rangeClosed(0, last)
                .forEach(column -> sheet.width(column, column == NAME || column == last ? 28 : 13));
        sheet.freezePane(naming.size(), HEADING + 2);
        sheet.repeatRows(HEADING, HEADING + 1);

        int line = HEADING + 2;
        for (Listed area : areas) {
            for (Map.Entry<String, Grid.Row> row : grid.rows(area).entrySet()) {
                name(line, area);
                if (!grid.plan().down().isEmpty()) {
                    sheet.value(line, NAME + 1, row.getKey());
                }
                for (int i = 0; i < columns.size(); i++) {
                    cell(line, naming.size() + i, row.getValue().cells().getOrDefault(columns.get(i), Symbol.UNKNOWN));
                }
                sheet.value(
                        line++,
                        last,
                        row.getValue().flags().stream()
                                .map(notes::indexOf)
                                .sorted()
                                .map(index -> (index + 1) + ")")
                                .collect(Collectors.joining(" ")));
            }
            sheet.flush();
        }
    }

    private void headings(List<String> naming, List<Grid.Column> columns) {
        int last = naming.size() + columns.size();
        IntStream.range(0, naming.size())
                .forEach(i -> sheet.value(HEADING, i, language.say("column." + naming.get(i))));
        sheet.value(HEADING, last, language.say("column.notes"));
        int start = 0;
        for (int i = 0; i < columns.size(); i++) {
            Block block = columns.get(i).block();
            sheet.value(HEADING + 1, naming.size() + i, label(columns.get(i)));
            if (i + 1 == columns.size() || !columns.get(i + 1).block().equals(block)) {
                String sex = block.sex().isEmpty() ? "" : " (" + language.say("sex." + block.sex()) + ")";
                sheet.value(HEADING, naming.size() + start, language.say("column." + block.title()) + sex);
                if (i > start) {
                    sheet.range(HEADING, naming.size() + start, HEADING, naming.size() + i)
                            .merge();
                }
                start = i + 1;
            }
        }
        sheet.range(HEADING, 0, HEADING + 1, last)
                .style()
                .bold()
                .wrapText(true)
                .fillColor("E8ECF0")
                .verticalAlignment("top")
                .borderStyle("thin")
                .set();
    }

    private String label(Grid.Column column) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < column.values().size(); i++) {
            String value = column.values().get(i);
            if (!value.equals(Cell.ALL) || column.values().size() == 1) {
                words.add(
                        switch (column.block().across().get(i)) {
                            case "measure" -> rate(column.block(), value);
                            case "sex" -> language.say("sex." + value);
                            case "cause" ->
                                causes.list().stream()
                                        .filter(cause -> cause.id().equals(value))
                                        .map(language::nameOf)
                                        .findFirst()
                                        .orElse(value);
                            default -> value;
                        });
            }
        }
        return String.join(" ", words);
    }

    private String rate(Block block, String id) {
        String name = language.say("rate." + id);
        return block.column().equals("numerator")
                ? language.all("count").getOrDefault(id.replaceFirst("^monthly_", ""), name)
                : name;
    }

    private void name(int line, Listed area) {
        sheet.value(line, 0, language.say("level." + Labels.of(area.level())));
        sheet.value(line, CODE, area.area());
        sheet.style(line, CODE).format("@").set();
        sheet.value(line, NAME, area.name());
        StyleSetter style = sheet.style(line, NAME).format("@").horizontalAlignment("left");
        switch (area.level()) {
            case NATION, PREFECTURE -> style.bold().set();
            case MUNICIPALITY -> style.indent(2).set();
            default -> style.indent(1).set();
        }
    }

    private void cell(int line, int column, Object content) {
        if (content instanceof BigDecimal number) {
            String digits = number.scale() == 0 ? "#,##0" : "#,##0." + "0".repeat(number.scale());
            sheet.value(line, column, number);
            sheet.style(line, column).format(digits + ";\\△\\ " + digits).set();
        } else {
            sheet.value(line, column, ((Symbol) content).text());
            sheet.style(line, column).horizontalAlignment("right").set();
        }
    }
}
