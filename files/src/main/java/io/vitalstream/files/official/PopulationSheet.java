package io.vitalstream.files.official;

import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.files.read.Dates;
import io.vitalstream.files.read.GridRow;
import io.vitalstream.files.read.Row;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.read.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The head of an official table of population with a column for each age band: the resident register's workbooks, in
 * both their layouts, and e-Stat's CSV of the census.
 *
 * @param codeDigits 6 for the register, and 5 for the census
 * @param bands by column
 * @param total the column of all ages; this and the other columns are -1 if absent
 */
record PopulationSheet(
        long headerLine,
        int code,
        int codeDigits,
        int name,
        int prefectureName,
        int sex,
        int nationality,
        int total,
        int unknownAge,
        NavigableMap<Integer, AgeBand> bands,
        String title) {

    private static final Pattern DAY = Pattern.compile("(?:平成|令和)?(?:元|[0-9]{1,4})年[0-9]{1,2}月[0-9]{1,2}日");
    private static final Pattern CENSUS_MONTH = Pattern.compile("実施年月:\\s*([0-9]{4}年)\\s*([0-9]{1,2}月)");

    /** Empty if no header of such a table is among these rows. */
    static Optional<PopulationSheet> of(List<GridRow> head) {
        return IntStream.range(0, head.size())
                .mapToObj(last -> endingAt(head.subList(0, last + 1)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<PopulationSheet> endingAt(List<GridRow> head) {
        List<String> header =
                head.get(head.size() - 1).cells().stream().map(Words::heading).toList();
        int register = header.indexOf("団体コード");
        int code = register >= 0 ? register : find(header, ".*(市区町村|地域).*コード");
        int sex = find(header, "性別|男女");
        // The newer register has its ages in the row above the other headings.
        for (GridRow ages : head.subList(Math.max(0, head.size() - 2), head.size())) {
            List<String> labels = ages.cells().stream().map(Words::heading).toList();
            if (find(labels, "15~64歳") >= 0 && find(labels, "0歳?~4歳?|0歳") < 0) {
                throw new UnreadableFile(
                        "the table has only broad age groups, such as 15～64歳, and the rates need five-year ones;"
                                + " use the census's table 2-7-1, or the resident register by age");
            }
            NavigableMap<Integer, AgeBand> bands = new TreeMap<>();
            IntStream.range(0, labels.size())
                    .forEach(column -> Row.parseBand(ages.cell(column)).ifPresent(band -> bands.put(column, band)));
            if (code >= 0
                    && sex >= 0
                    && bands.size() > 1
                    && bands.lastEntry().getValue().isOpen()) {
                String title = head.subList(0, head.size() - 1).stream()
                        .flatMap(row -> row.cells().stream())
                        .map(Words::plain)
                        .collect(Collectors.joining(" "));
                return Optional.of(new PopulationSheet(
                        head.get(head.size() - 1).line(),
                        code,
                        register >= 0 ? 6 : 5,
                        register >= 0 ? header.indexOf("市区町村名") : code + 1,
                        header.indexOf("都道府県名"),
                        sex,
                        find(header, "国籍.*(?<!コード)"),
                        labels.indexOf("総数"),
                        find(labels, "(年齢)?「?不詳」?"),
                        bands,
                        title));
            }
        }
        return Optional.empty();
    }

    private static int find(List<String> headings, String pattern) {
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    /** The census is taken on the first of its month. */
    LocalDate date() {
        Matcher census = CENSUS_MONTH.matcher(title);
        Matcher day = DAY.matcher(title);
        try {
            if (census.find()) {
                return Dates.parse(census.group(1) + census.group(2) + "1日");
            }
            if (day.find()) {
                return Dates.parse(day.group());
            }
        } catch (DateTimeException e) {
            throw new UnreadableFile("the date in the title " + e.getMessage(), e);
        }
        throw new UnreadableFile(
                "the rows above the header do not give the population's date; keep the file's title rows, which e-Stat calls ヘッダ");
    }
}
