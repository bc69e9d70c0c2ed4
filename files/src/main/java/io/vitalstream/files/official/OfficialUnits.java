package io.vitalstream.files.official;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.files.read.AreaCodes;
import io.vitalstream.files.read.GridRow;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.read.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Picks the units out of an official table of population, leaving the rows that count the same people again. */
final class OfficialUnits {
    /** The register lists the six villages of the Northern Territories, with nobody in them. */
    private static final Set<String> UNINHABITED = Set.of("01695", "01696", "01697", "01698", "01699", "01700");

    /** One sex's row of one unit. */
    record UnitRow(GridRow row, String code, Sex sex) {}

    private final PopulationSheet sheet;
    private final Table table;
    private final List<UnitRow> units = new ArrayList<>();
    private final Map<String, String> prefectureNames = new HashMap<>();
    private final List<UnitRow> prefectureRows = new ArrayList<>();
    private final boolean japaneseOnly;

    OfficialUnits(PopulationSheet sheet, List<GridRow> rows, Table table) {
        this.sheet = sheet;
        this.table = table;
        if (sheet.title().contains("外国人住民")) {
            throw new UnreadableFile(
                    "the table is of foreign residents, and the rates are of Japanese nationals; use the one titled 日本人住民");
        }
        boolean hasJapaneseRows = rows.stream().anyMatch(this::isJapanese);
        japaneseOnly =
                hasJapaneseRows || (sheet.nationality() < 0 && sheet.title().contains("日本人"));
        rows.stream().filter(row -> !hasJapaneseRows || isJapanese(row)).forEach(this::sort);
    }

    private boolean isJapanese(GridRow row) {
        return row.cell(sheet.nationality()).endsWith("日本人");
    }

    private void sort(GridRow row) {
        Optional<Sex> sex = Words.parse(Sex.class, row.cell(sheet.sex())).filter(Sex.KNOWN::contains);
        String written = Words.plain(row.cell(sheet.code()));
        String name = Words.plain(row.cell(sheet.name()));
        // Both sexes together, a footnote, the nation, or a municipality of the year 2000.
        if (sex.isEmpty() || written.matches("-?|0+") || name.startsWith("(旧")) {
            return;
        }
        String full = written.length() == sheet.codeDigits() - 1 ? "0" + written : written;
        if (!AreaCode.isDigits(full, sheet.codeDigits()) || (full.length() == 6 && !AreaCodes.hasCheckDigit(full))) {
            table.refuse(
                    row.line(),
                    "area",
                    "'" + written + "' is not a sound code of " + sheet.codeDigits() + " digits",
                    String.join(",", row.cells()));
            return;
        }
        UnitRow unit = new UnitRow(row, full.substring(0, 5), sex.get());
        if (unit.code().endsWith("000")) {
            prefectureNames.put(
                    unit.code().substring(0, 2),
                    row.cell(sheet.prefectureName() < 0 ? sheet.name() : sheet.prefectureName()));
            prefectureRows.add(unit);
        } else if (!isSubtotal(unit.code(), name)
                && !(UNINHABITED.contains(unit.code())
                        && row.cell(sheet.total()).matches("[0-]?"))) {
            units.add(unit);
        }
    }

    private static boolean isSubtotal(String code, String name) {
        return name.endsWith("郡")
                || name.endsWith("支庁")
                || name.endsWith("振興局")
                || name.equals("島しょ")
                || AreaCodes.cityOf(code)
                        .filter(city -> city.code().equals(code))
                        .isPresent();
    }

    List<UnitRow> rows() {
        return units;
    }

    /** Each prefecture's own rows, to check the units against. */
    List<UnitRow> prefectureRows() {
        return prefectureRows;
    }

    boolean isJapaneseOnly() {
        return japaneseOnly;
    }

    /** Without the 郡 that the register puts before a town's name. */
    String name(UnitRow unit) {
        String name = unit.row().cell(sheet.name());
        return sheet.codeDigits() == 6 && unit.code().charAt(2) >= '3'
                ? name.replaceFirst("^.+?郡(?=.+[町村]$)", "")
                : name;
    }

    String prefectureName(UnitRow unit) {
        return prefectureNames.getOrDefault(
                unit.code().substring(0, 2), unit.row().cell(sheet.prefectureName()));
    }
}
