package io.vitalstream.files.official;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.rates.Quantity;
import io.vitalstream.files.read.Dates;
import io.vitalstream.files.read.GridRow;
import io.vitalstream.files.read.Layout;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.read.Words;
import java.time.DateTimeException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ministry's overview of a year's vital statistics by prefecture (人口動態総覧), which has totals and no ages. */
public final class VitalOverview implements Layout {
    /** Each total's heading, with the parts of it in the table's three header rows joined. */
    private static final Map<String, Quantity> HEADINGS = Map.ofEntries(
            Map.entry("人口", Quantity.PERSON_YEARS),
            Map.entry("出生数", Quantity.BIRTHS),
            Map.entry("死亡数", Quantity.DEATHS),
            Map.entry("(再掲)乳児死亡数", Quantity.INFANT_DEATHS),
            Map.entry("新生児死亡数", Quantity.NEONATAL_DEATHS),
            Map.entry("早期新生児死亡数", Quantity.EARLY_NEONATAL_DEATHS),
            Map.entry("死産数総数", Quantity.STILLBIRTHS),
            Map.entry("自然死産", Quantity.SPONTANEOUS_STILLBIRTHS),
            Map.entry("人工死産", Quantity.INDUCED_STILLBIRTHS),
            Map.entry("22週以後の死産数", Quantity.LATE_STILLBIRTHS),
            Map.entry("婚姻件数", Quantity.MARRIAGES),
            Map.entry("離婚件数", Quantity.DIVORCES));

    private static final int HEADER_ROWS = 3;
    private static final Pattern YEAR = Pattern.compile("((?:平成|令和)(?:元|[0-9]{1,2})年)");
    private static final Pattern PREFECTURE = Pattern.compile("(0[1-9]|[1-3][0-9]|4[0-7])(.+)");

    private final Map<Place, Map<Quantity, Double>> totals = new LinkedHashMap<>();
    private int year;

    /** The year that the table is of, if the file was one. */
    public Optional<Period> period() {
        return year == 0 ? Optional.empty() : Optional.of(new Period.Calendar(year, year));
    }

    /** The nation's and each prefecture's. The rows for cities repeat part of these, and are left out. */
    public Map<Place, Map<Quantity, Double>> totals() {
        return totals;
    }

    @Override
    public Optional<Body> recognise(List<GridRow> head, Table table) {
        for (int end = HEADER_ROWS; end <= head.size(); end++) {
            List<GridRow> header = head.subList(end - HEADER_ROWS, end);
            Map<Integer, Quantity> columns = new HashMap<>();
            for (int i = 0; i < header.get(0).cells().size(); i++) {
                int column = i;
                String heading = header.stream()
                        .map(row -> Words.heading(row.cell(column)))
                        .collect(Collectors.joining());
                Optional.ofNullable(HEADINGS.get(heading)).ifPresent(quantity -> columns.put(column, quantity));
            }
            if (columns.size() == HEADINGS.size()) {
                long last = header.get(HEADER_ROWS - 1).line();
                return Optional.of(row -> take(row, last, columns, table));
            }
        }
        return Optional.empty();
    }

    private void take(GridRow row, long headerEnd, Map<Integer, Quantity> columns, Table table) {
        String label = Words.heading(row.cell(0));
        if (row.line() <= headerEnd) {
            Matcher era = YEAR.matcher(label);
            if (year == 0 && era.lookingAt()) {
                year = yearOf(era.group());
            }
            return;
        }
        if (year == 0) {
            throw new UnreadableFile("the rows above the header do not give the table's year, such as 令和２年");
        }
        Matcher prefecture = PREFECTURE.matcher(label);
        if (prefecture.matches() || label.equals("全国")) {
            Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
            columns.forEach((column, quantity) -> {
                String text = Words.plain(row.cell(column)).replace(",", "");
                if (text.matches("[0-9]{1,12}|-")) {
                    values.put(quantity, text.equals("-") ? 0 : Double.parseDouble(text));
                } else if (!text.matches("\\.\\.\\.|・")) {
                    table.refuse(row.line(), Labels.of(quantity), "'" + text + "' is not a count", "");
                }
            });
            totals.put(
                    label.equals("全国")
                            ? new Place(Level.NATION, Place.NATION_CODE, label, List.of(), Set.of(), Optional.empty())
                            : new Place(
                                    Level.PREFECTURE,
                                    prefecture.group(1),
                                    prefecture.group(2),
                                    List.of(),
                                    Set.of(),
                                    Optional.empty()),
                    values);
        }
    }

    private static int yearOf(String era) {
        try {
            return Dates.parse(era + "10月1日").getYear();
        } catch (DateTimeException e) {
            throw new UnreadableFile("1 October of the table's year, " + era + ", " + e.getMessage(), e);
        }
    }
}
