package io.vitalstream.files.report;

import io.vitalstream.avro.TfrEstimate;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.rates.RateGroup;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.Language;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Listed;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Source;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A measure as a workbook for people, laid out like the ministry's tables, with their rounding and symbols. */
public final class Report {

    private final Measure measure;
    private final Language language;
    private final CauseGroups causes;
    private final List<Listed> areas;
    private final List<Grid> grids;
    private final List<String> about = new ArrayList<>();

    /** Every flag in the workbook. A row's notes are positions in this list, from 1. */
    private final List<String> notes;

    /**
     * Gathers the figures. Without a filter on {@code rate}, the plain rates are those of the overview.
     *
     * @param release the name of the release that the source is, if it is one
     */
    public Report(
            Source source,
            ReferenceData reference,
            Measure measure,
            Filter filter,
            Mask mask,
            Language language,
            Optional<String> release) {
        this.measure = measure;
        this.language = language;
        causes = reference.causes();
        grids = Plan.of(measure).stream().map(Grid::new).toList();
        areas = Listed.all(source, reference.areas());
        Source chosen = measure == Measure.RATES && !filter.wanted().containsKey("rate")
                ? (topic, key) -> source.messages(
                        topic, key.and(name -> name.endsWith(Keys.of("", Labels.of(RateGroup.OVERVIEW)))))
                : source;
        grids.stream()
                .flatMap(grid -> grid.plan().blocks().stream())
                .map(Block::measure)
                .distinct()
                .forEach(part ->
                        chosen.rows(part, filter, mask).forEach(row -> grids.forEach(grid -> grid.add(part, row))));
        notes = grids.stream()
                .flatMap(Grid::rows)
                .flatMap(row -> row.flags().stream())
                .distinct()
                .sorted()
                .toList();
        source.messages(Topic.TFR, key -> true)
                .findFirst()
                .map(tfr -> ((TfrEstimate) tfr).getProvenance())
                .ifPresent(fit -> about.add(language.say(
                        "table.period",
                        fit.getPeriod(),
                        fit.getFirstMonth(),
                        fit.getLastMonth(),
                        language.say("basis." + fit.getBasis()),
                        fit.getPopulationDate().toString())));
        about.add(release.map(name -> language.say("table.release", name)).orElseGet(() -> language.say("table.live")));
        if (mask.threshold() > 0) {
            about.add(language.say("table.masked", Integer.toString(mask.threshold())));
        }
    }

    public void write(OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Vitalstream", "1.0");
        String title = language.say("measure." + measure.id());
        String warning = notes.contains(Labels.of(Flag.SIMULATED)) ? " — " + language.say("flag.simulated") : "";
        for (Grid grid : grids) {
            Worksheet sheet =
                    book.newWorksheet(language.say("sheet." + grid.plan().name()));
            sheet.value(0, 0, title + warning);
            sheet.style(0, 0).bold().fontSize(14).set();
            sheet.value(1, 0, String.join("  ", about));
            new SheetWriter(sheet, grid, language, causes, notes).write(areas);
            sheet.finish();
        }
        writeNotes(book.newWorksheet(language.say("sheet.notes")));
        book.finish();
    }

    private void writeNotes(Worksheet sheet) {
        List<List<String>> lines = new ArrayList<>();
        Arrays.stream(Symbol.values())
                .forEach(symbol -> lines.add(List.of(symbol.text(), language.say("symbol." + Labels.of(symbol)))));
        lines.add(List.of("0.0", language.say("symbol.tiny")));
        lines.add(List.of("△", language.say("symbol.decrease")));
        lines.add(List.of());
        notes.forEach(flag -> lines.add(List.of((notes.indexOf(flag) + 1) + ")", language.say("flag." + flag))));
        lines.add(List.of());
        lines.add(List.of("", language.say("table.rounding")));
        for (int row = 0; row < lines.size(); row++) {
            for (int column = 0; column < lines.get(row).size(); column++) {
                sheet.value(row, column, lines.get(row).get(column));
            }
        }
        sheet.width(0, 6);
        sheet.width(1, 120);
    }
}
