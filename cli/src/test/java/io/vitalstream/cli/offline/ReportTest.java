package io.vitalstream.cli.offline;

import static io.vitalstream.cli.offline.SimulatedYear.FIGURES;
import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.files.Language;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.report.Report;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportTest {

    private static final int FIRST_ROW = 4;

    /** Its rows, without the blank one under the title. */
    private static List<Row> sheet(Measure measure, Mask mask, Language language, int index) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Report(FIGURES, SimulatedYear.REFERENCE, measure, Filter.ALL, mask, language, Optional.empty()).write(out);
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()), new ReadingOptions(true, false))) {
            return book.getSheet(index).orElseThrow().read();
        }
    }

    private static List<Row> body(List<Row> sheet) {
        return sheet.subList(FIRST_ROW, sheet.size());
    }

    @Test
    void municipalitiesStandUnderTheirHealthCentresWithCodesAsText() throws IOException {
        List<Row> rows = body(sheet(Measure.TFR, Mask.NONE, Language.JA, 0));
        Map<String, String> centres = SimulatedYear.REFERENCE.areas().stream()
                .collect(Collectors.toMap(
                        area -> area.code().text(),
                        area -> area.groups().get(Level.HEALTH_CENTRE).code()));

        assertThat(rows.subList(0, 3)).extracting(row -> row.getCellText(1)).containsExactly("00", "01", "01100");
        String centre = "";
        for (Row row : rows) {
            assertThat(row.getCell(1).getType()).isEqualTo(CellType.STRING);
            centre = row.getCellText(0).equals("保健所") ? row.getCellText(1) : centre;
            if (row.getCellText(0).equals("市区町村")) {
                assertThat(centres.remove(row.getCellText(1))).isEqualTo(centre);
            }
        }
        assertThat(centres).isEmpty();
    }

    @Test
    void tfrHasTwoDecimalsAndItsBandsArePerThousand() throws IOException {
        List<Row> sheet = sheet(Measure.TFR, Mask.NONE, Language.EN, 0);
        Row nation = body(sheet).get(0);
        Filter whole = Filter.of(Measure.TFR, CauseGroups.OFFICIAL, Map.of("level", "nation"));
        double tfr = (Double)
                FIGURES.rows(Measure.TFR, whole, Mask.NONE).toList().get(0).get("estimate");
        double early30s = (Double) FIGURES.rows(Measure.BIRTH_RATES, whole, Mask.NONE)
                .toList()
                .get(3)
                .get("estimate");

        assertThat(sheet.get(0).getCellText(0)).contains("Simulated");
        assertThat(nation.getCellText(3)).isEqualTo(String.format(Locale.ROOT, "%.2f", tfr));
        assertThat(sheet.get(FIRST_ROW - 1).getCellText(11)).isEqualTo("30-34");
        assertThat(nation.getCellText(11)).isEqualTo(String.format(Locale.ROOT, "%.1f", 1000 * early30s));
    }

    @Test
    void noneIsADashAMaskedCountIsDotsAndADecreaseHasATriangle() throws IOException {
        Function<List<Row>, List<String>> cells = rows -> body(rows).stream()
                .flatMap(row -> row.getCells(3, row.getCellCount() - 1).stream())
                .map(Cell::getText)
                .toList();

        assertThat(cells.apply(sheet(Measure.SMR, Mask.NONE, Language.JA, 4)))
                .contains("－", "1", "4")
                .doesNotContain("0", "…");
        assertThat(cells.apply(sheet(Measure.SMR, new Mask(5), Language.JA, 4)))
                .contains("…", "5")
                .doesNotContain("－", "1", "4");
        List<Row> rates = sheet(Measure.RATES, Mask.NONE, Language.JA, 0);
        assertThat(cells.apply(rates)).contains("・");
        assertThat(body(rates).get(0).stream().filter(cell -> cell.getText().startsWith("-")))
                .hasSize(2)
                .allMatch(cell -> cell.getDataFormatString().contains(";\\△"));
    }

    @ParameterizedTest
    @EnumSource(names = "PRIORS", mode = EnumSource.Mode.EXCLUDE)
    void everyHeadingIsInJapanese(Measure measure) throws IOException {
        List<Row> sheet = sheet(measure, new Mask(5), Language.JA, 0);

        assertThat(sheet.subList(0, FIRST_ROW).stream()
                        .flatMap(Row::stream)
                        .filter(Objects::nonNull)
                        .map(Cell::getText))
                .noneMatch(text -> text.matches(".*[a-z]{4}.*"));
        assertThat(body(sheet).size())
                .isGreaterThan(SimulatedYear.REFERENCE.areas().size());
    }
}
