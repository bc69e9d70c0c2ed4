package io.vitalstream.files.reference;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.CsvOutput;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Writes reference data as the tables that load it. */
public final class ReferenceCsv {
    private ReferenceCsv() {}

    /** Empty for a kind other than areas, area changes, population and cause groups. */
    public static Optional<String> of(ReferenceKind kind, ReferenceData data) {
        StringWriter csv = new StringWriter();
        switch (kind) {
            case AREAS -> areas(data.areas(), csv);
            case AREA_CHANGES -> changes(data.changes(), csv);
            case POPULATION -> populations(data.populations(), csv);
            case CAUSE_GROUPS -> {
                CsvWriter groups = CsvOutput.to(csv).writeRecord("id", "icd", "name");
                data.causes().list().stream()
                        .skip(1)
                        .forEach(group -> groups.writeRecord(group.id(), group.codes(), CsvOutput.inert(group.name())));
            }
            default -> {
                return Optional.empty();
            }
        }
        return Optional.of(csv.toString());
    }

    private static void areas(List<Area> areas, Writer out) {
        CsvWriter csv = CsvOutput.to(out).writeRecord(AreaTable.COLUMNS.names());
        areas.forEach(
                area -> csv.writeRecord(row(area).stream().map(CsvOutput::inert).toList()));
    }

    static List<String> row(Area area) {
        List<String> row = new ArrayList<>(List.of(
                area.code().text(),
                area.name(),
                area.prefecture().code(),
                area.prefecture().name()));
        for (Level level : List.of(Level.CITY, Level.HEALTH_CENTRE, Level.MEDICAL_AREA)) {
            Named group = area.groups().getOrDefault(level, new Named("", ""));
            row.addAll(List.of(group.code(), group.name()));
        }
        row.addAll(List.of(
                Objects.toString(area.validFrom(), ""),
                Objects.toString(area.validTo(), ""),
                area.published() ? "yes" : "no"));
        return row;
    }

    static List<String> row(AreaChange change) {
        return List.of(
                change.date().toString(), change.from().text(), change.to().text());
    }

    private static void changes(List<AreaChange> changes, Writer out) {
        CsvWriter csv = CsvOutput.to(out).writeRecord(AreaChangeTable.COLUMNS.names());
        changes.forEach(change -> csv.writeRecord(row(change)));
    }

    private static void populations(List<Population> populations, Writer out) {
        CsvWriter csv = CsvOutput.to(out).writeRecord(PopulationTable.HEADER);
        for (Population population : populations) {
            String date = population.date().toString();
            population.areas().forEach((area, residents) -> {
                for (Sex sex : Sex.KNOWN) {
                    AgeSchedule people = residents.of(sex);
                    for (int i = 0; i < people.size(); i++) {
                        csv.writeRecord(
                                date,
                                area.text(),
                                Labels.of(sex),
                                people.band(i).toString(),
                                CsvOutput.number(people.value(i)));
                    }
                }
            });
        }
    }
}
