package io.vitalstream.files.reference;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.official.OfficialPopulation;
import io.vitalstream.files.read.AreaCodes;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import io.vitalstream.files.read.Table;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The area list. */
final class AreaTable implements ReferenceTable {
    static final Columns COLUMNS = new Columns(
            List.of("code", "name"),
            List.of(
                    "prefecture",
                    "prefecture_name",
                    "city",
                    "city_name",
                    "health_centre",
                    "health_centre_name",
                    "medical_area",
                    "medical_area_name",
                    "valid_from",
                    "valid_to",
                    "published"));

    /** A group's code becomes part of a key and of a URL. */
    private static final Pattern GROUP_CODE = Pattern.compile("[0-9A-Za-z][0-9A-Za-z_.-]{0,31}");

    private record FirstSeen(String name, String prefecture, long line) {}

    private final List<Area> areas = new ArrayList<>();
    private final Map<AreaCode, Long> lines = new HashMap<>();
    private final Map<String, FirstSeen> groups = new HashMap<>();

    @Override
    public Columns columns() {
        return COLUMNS;
    }

    @Override
    public Table prepare(Table table, ReferenceData inForce) {
        return table.with(AreaCodes.ofList()).or(OfficialPopulation.areas()).or(new PopulationAreas());
    }

    @Override
    public List<String> add(Row row) {
        AreaCode code = row.municipality("code");
        String prefecture = code.text().substring(0, 2);
        if (prefecture.equals(Place.NATION_CODE)) {
            throw row.invalid("code", "begins with 00, which is the nation's code");
        }
        if (row.has("prefecture") && row.whole("prefecture") != Integer.parseInt(prefecture)) {
            throw row.invalid("prefecture", "is not the first two digits of " + code);
        }
        Map<Level, Named> memberOf = new EnumMap<>(Level.class);
        for (Level level : Level.GROUPS) {
            String field = Labels.of(level);
            if (row.has(field)) {
                String group = level == Level.CITY ? row.municipality(field).text() : row.text(field);
                if (!GROUP_CODE.matcher(group).matches()) {
                    throw row.invalid(
                            field, "is not a code of up to 32 letters, digits, dots, hyphens and underscores");
                }
                memberOf.put(level, named(row, field, group, prefecture));
            } else if (row.has(field + "_name")) {
                throw new InvalidField(field, "a code is required with " + field + "_name");
            }
        }
        Area area = new Area(
                code,
                row.name("name"),
                named(row, "prefecture", prefecture, prefecture),
                memberOf,
                row.optional("valid_from", row::date),
                row.optional("valid_to", row::date),
                !row.has("published") || row.yesOrNo("published"));
        Long earlier = lines.putIfAbsent(code, row.line());
        if (earlier != null) {
            throw row.invalid("code", "is on line " + earlier + " too");
        }
        areas.add(area);
        return ReferenceCsv.row(area);
    }

    /** A code must mean one thing: one name, in one prefecture. With no name, the code stands in. */
    private Named named(Row row, String field, String code, String prefecture) {
        String name = row.has(field + "_name") ? row.name(field + "_name") : code;
        FirstSeen first =
                groups.computeIfAbsent(field + "/" + code, unused -> new FirstSeen(name, prefecture, row.line()));
        if (!first.prefecture().equals(prefecture)) {
            throw row.invalid(field, "is in prefecture " + first.prefecture() + " on line " + first.line());
        }
        if (!first.name().equals(name)) {
            throw new InvalidField(field + "_name", code + " is named '" + first.name() + "' on line " + first.line());
        }
        return new Named(code, name);
    }

    @Override
    public ReferenceLoad finish(Consumer<Refusal> refusals, Consumer<String> notes) {
        for (Map.Entry<AreaCode, Long> area : lines.entrySet()) {
            if (groups.containsKey("city/" + area.getKey())) {
                refusals.accept(new Refusal(
                        area.getValue(),
                        "code",
                        area.getKey() + " is a city whose wards are listed; list only the wards"));
            }
        }
        return new ReferenceLoad.Areas(List.copyOf(areas));
    }
}
