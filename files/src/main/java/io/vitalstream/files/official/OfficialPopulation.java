package io.vitalstream.files.official;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.files.read.AreaCodes;
import io.vitalstream.files.read.GridRow;
import io.vitalstream.files.read.Layout;
import io.vitalstream.files.read.Row;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads an official table of population as the rows of a tidy one, or as an area list. */
public final class OfficialPopulation {
    private OfficialPopulation() {}

    /** Gives rows of {@code date, area, sex, age, population, nationality}. */
    public static Layout people() {
        return layout(OfficialPopulation::people);
    }

    /** Gives the rows of an area list, with prefectures and designated cities. */
    public static Layout areas() {
        return layout((sheet, units, table) -> {
            units.rows().stream()
                    .filter(unit -> unit.sex() == Sex.MALE)
                    .forEach(unit -> table.take(area(table, unit.row().line(), unit.code(), units.name(unit))
                            .set("prefecture_name", units.prefectureName(unit))));
            table.note("took the areas of a population file, which has no health centres or medical areas");
        });
    }

    /** An area list's row for a code, in its designated city if it is a ward. */
    public static Row area(Table table, long line, String code, String name) {
        Row row = table.newRow(line).set("code", code).set("name", name);
        AreaCodes.cityOf(code).ifPresent(city -> row.set("city", city.code()).set("city_name", city.name()));
        return row;
    }

    private interface Reading {
        void read(PopulationSheet sheet, OfficialUnits units, Table table);
    }

    /** These tables have some thousands of rows, and must be seen whole to tell which nationality to take. */
    private static Layout layout(Reading reading) {
        return (head, table) -> PopulationSheet.of(head).map(sheet -> new Layout.Body() {
            private final List<GridRow> rows = new ArrayList<>();

            @Override
            public void take(GridRow row) {
                if (row.line() > sheet.headerLine()) {
                    rows.add(row);
                }
            }

            @Override
            public void finish() {
                reading.read(sheet, new OfficialUnits(sheet, rows, table), table);
            }
        });
    }

    private static void people(PopulationSheet sheet, OfficialUnits units, Table table) {
        String date = sheet.date().toString();
        Map<OfficialUnits.UnitRow, Map<String, Long>> read = new LinkedHashMap<>();
        Set<String> withoutFigures = new TreeSet<>();
        for (OfficialUnits.UnitRow unit : units.rows()) {
            try {
                byAge(sheet, unit.row())
                        .ifPresentOrElse(people -> read.put(unit, people), () -> withoutFigures.add(unit.code()));
            } catch (InvalidField fault) {
                table.refuse(
                        unit.row().line(),
                        fault.field(),
                        String.valueOf(fault.getMessage()),
                        String.join(",", unit.row().cells()));
            }
        }
        read.keySet().removeIf(unit -> withoutFigures.contains(unit.code()));
        read.forEach((unit, people) -> people.forEach(
                (age, count) -> table.take(table.newRow(unit.row().line())
                        .set("date", date)
                        .set("area", unit.code())
                        .set("sex", Labels.of(unit.sex()))
                        .set("age", age)
                        .set("population", count.toString())
                        .set("nationality", units.isJapaneseOnly() ? "" : "all"))));
        if (!withoutFigures.isEmpty()) {
            table.note("left out, because the file withholds some of their ages: " + String.join(", ", withoutFigures));
        }
        units.prefectureRows().forEach(prefecture -> check(sheet, prefecture, read, table));
    }

    /**
     * By band, and then {@code unknown} if there are any. A withheld cell is 0 if the others make up the total, and
     * otherwise leaves the row with no figures.
     */
    private static Optional<Map<String, Long>> byAge(PopulationSheet sheet, GridRow row) {
        if (row.cells().size() <= sheet.bands().lastKey()) {
            throw new InvalidField("population", "the row ends before its last age band");
        }
        Map<String, Long> people = new LinkedHashMap<>();
        sheet.bands()
                .forEach((column, band) ->
                        people.put(band.toString(), count(row, column).orElse(0L)));
        boolean withheld = sheet.bands().keySet().stream()
                .anyMatch(column -> count(row, column).isEmpty());
        long known = people.values().stream().mapToLong(Long::longValue).sum();
        Optional<Long> stated = count(row, sheet.unknownAge());
        Optional<Long> rest = count(row, sheet.total()).map(total -> total - known);
        if (withheld && !rest.equals(Optional.of(stated.orElse(0L)))) {
            return Optional.empty();
        }
        if (rest.isPresent() && (rest.get() < 0 || !rest.equals(stated.or(() -> rest)))) {
            throw new InvalidField(
                    "population",
                    "the ages add up to " + (known + stated.orElse(0L)) + ", and the row's total is "
                            + (known + rest.get()));
        }
        stated.or(() -> rest).filter(unknown -> unknown > 0).ifPresent(unknown -> people.put("unknown", unknown));
        return Optional.of(people);
    }

    /** A dash is none. Empty for a column that is absent, and for the marks of a figure that is not given. */
    private static Optional<Long> count(GridRow row, int column) {
        String text = Words.word(row.cell(column));
        if (text.matches("[0-9]{1,12}|[0-9]{1,3}(,[0-9]{3}){1,3}|-")) {
            return Optional.of(text.equals("-") ? 0 : Long.parseLong(text.replace(",", "")));
        }
        if (text.matches("|\\*\\*\\*|\\.\\.\\.|x|・")) {
            return Optional.empty();
        }
        throw new InvalidField(
                "population", "'" + row.cell(column) + "' in column " + (column + 1) + " is not a number of people");
    }

    /** The proof that no subtotal was taken for a unit. A file may hold only some of a prefecture's units. */
    private static void check(
            PopulationSheet sheet,
            OfficialUnits.UnitRow prefecture,
            Map<OfficialUnits.UnitRow, Map<String, Long>> read,
            Table table) {
        String code = prefecture.code().substring(0, 2);
        long sum = read.entrySet().stream()
                .filter(unit -> unit.getKey().sex() == prefecture.sex()
                        && unit.getKey().code().startsWith(code))
                .flatMap(unit -> unit.getValue().values().stream())
                .mapToLong(Long::longValue)
                .sum();
        long total;
        try {
            total = count(prefecture.row(), sheet.total()).orElse(sum);
        } catch (InvalidField fault) {
            table.refuse(prefecture.row().line(), fault.field(), String.valueOf(fault.getMessage()), "");
            return;
        }
        if (sum > total) {
            table.refuse(
                    prefecture.row().line(),
                    "population",
                    "the units of prefecture " + code + " add up to " + sum + ", more than its " + total
                            + ", so a row counts people twice",
                    "");
        } else if (sum < total) {
            table.note("the units of prefecture " + code + " do not make up its total, so some are missing");
        }
    }
}
