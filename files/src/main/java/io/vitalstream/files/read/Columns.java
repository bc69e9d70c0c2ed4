package io.vitalstream.files.read;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The columns that a kind of table has. Any other is dropped unread. */
public final class Columns {
    private static final List<String> AREA_CODE = List.of("市区町村コード", "団体コード", "地域コード", "自治体コード", "全国地方公共団体コード");

    /** The Japanese headings of every table's columns. None is one that could mean two columns of a table. */
    private static final Map<String, List<String>> JAPANESE = Map.ofEntries(
            Map.entry("id", List.of("届出番号", "事件番号", "整理番号", "管理番号", "受付番号", "識別子", "識別番号", "届出id")),
            Map.entry("revision", List.of("版", "版数", "改訂", "改訂番号", "訂正回数", "リビジョン")),
            Map.entry("kind", List.of("種別", "種類", "届出種別", "事件種別", "届出の種類", "事件の種類", "区分")),
            Map.entry("occurred_on", List.of("発生日", "発生年月日", "事件日", "事件年月日", "事件発生日", "事件発生年月日", "死亡日", "死亡年月日")),
            Map.entry("notified_on", List.of("届出日", "届出年月日")),
            Map.entry(
                    "area",
                    Stream.concat(AREA_CODE.stream(), Stream.of("住所地コード", "住所地"))
                            .toList()),
            Map.entry("sex", List.of("性別", "性", "男女", "男女別")),
            Map.entry("age", List.of("年齢", "死亡時年齢", "年齢階級")),
            Map.entry("age_days", List.of("日齢", "生存日数")),
            Map.entry("born_on", List.of("生年月日")),
            Map.entry("mother_age", List.of("母の年齢", "母年齢", "母親の年齢")),
            Map.entry("mother_born_on", List.of("母の生年月日", "母生年月日", "母親の生年月日")),
            Map.entry("cause", List.of("死因", "原死因", "死因コード", "原死因コード", "死因符号")),
            Map.entry("gestation_weeks", List.of("妊娠週数", "妊娠期間", "在胎週数")),
            Map.entry("stillbirth_type", List.of("死産の種類", "死産種別", "死産の別", "死産区分", "自然人工別", "自然・人工の別")),
            Map.entry("maternal", List.of("妊産婦死亡")),
            Map.entry("nationality", List.of("国籍")),
            Map.entry("code", AREA_CODE),
            Map.entry("name", List.of("名称", "市区町村名", "団体名")),
            Map.entry("prefecture", List.of("都道府県コード")),
            Map.entry("prefecture_name", List.of("都道府県名")),
            Map.entry("health_centre", List.of("保健所コード", "health_center")),
            Map.entry("health_centre_name", List.of("保健所名", "health_center_name")),
            Map.entry("medical_area", List.of("二次医療圏コード")),
            Map.entry("medical_area_name", List.of("二次医療圏名")),
            Map.entry("date", List.of("基準日", "年月日", "日付", "施行年月日")),
            Map.entry("from", List.of("旧コード")),
            Map.entry("to", List.of("新コード")),
            Map.entry("population", List.of("人口")),
            Map.entry("period", List.of("期間")),
            Map.entry("year", List.of("年", "年次")),
            Map.entry("rate", List.of("死亡率")),
            Map.entry("lx", List.of("生存数")),
            Map.entry("count", List.of("件数")),
            Map.entry("observed", List.of("死亡数")),
            Map.entry("expected", List.of("期待死亡数")));

    /** The columns that hold a municipality's code. */
    private static final Set<String> AREAS = Set.of("area", "code", "from", "to");

    private final List<String> names;
    private final List<String> required;
    private final List<String> areaFields;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Integer> byHeading = new HashMap<>();

    /** The required columns must be in a file's header. */
    public Columns(List<String> required, List<String> optional) {
        this.required = List.copyOf(required);
        names = Stream.concat(required.stream(), optional.stream()).toList();
        if (names.size() > Long.SIZE) {
            throw new IllegalArgumentException("a table has " + Long.SIZE + " columns at most");
        }
        areaFields = names.stream().filter(AREAS::contains).toList();
        for (String name : names) {
            int position = positions.size();
            positions.put(name, position);
            byHeading.put(Words.heading(name), position);
            JAPANESE.getOrDefault(name, List.of()).forEach(heading -> byHeading.put(Words.heading(heading), position));
        }
    }

    public List<String> names() {
        return names;
    }

    List<String> required() {
        return required;
    }

    List<String> areaFields() {
        return areaFields;
    }

    /** The position of a column as a file writes it; -1 if it is not one of these. */
    int find(String text, Mapping mapping) {
        String heading = Words.heading(text);
        String mapped = mapping.fieldOf(heading);
        return mapped == null ? byHeading.getOrDefault(heading, -1) : positions.getOrDefault(mapped, -1);
    }

    int position(String name) {
        return requireNonNull(positions.get(name), name);
    }
}
