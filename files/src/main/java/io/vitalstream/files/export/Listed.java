package io.vitalstream.files.export;

import io.vitalstream.avro.Subject;
import io.vitalstream.avro.TfrEstimate;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An area that has figures, and where it belongs.
 *
 * @param prefecture null for the nation
 */
public record Listed(
        Level level,
        String area,
        String name,
        @Nullable String prefecture,
        @Nullable String prefectureName) {

    private record Placed(Listed listed, String order) {}

    /**
     * A period's areas in the order of the ministry's tables: the nation, and then each prefecture with its designated
     * cities, each health centre above its municipalities, and last the medical areas.
     */
    public static List<Listed> all(Source source, List<Area> areas) {
        Map<String, Area> members = new HashMap<>();
        for (Area area : areas) {
            members.put(Keys.of(Labels.of(Level.MUNICIPALITY), area.code().text()), area);
            members.putIfAbsent(
                    Keys.of(Labels.of(Level.PREFECTURE), area.prefecture().code()), area);
            area.groups().forEach((level, group) -> members.putIfAbsent(Keys.of(Labels.of(level), group.code()), area));
        }
        return source.messages(Topic.TFR, key -> true)
                .map(tfr -> place(((TfrEstimate) tfr).getSubject(), members))
                .sorted(Comparator.comparing(Placed::order))
                .map(Placed::listed)
                .toList();
    }

    private static Placed place(Subject subject, Map<String, Area> members) {
        Level level = Level.valueOf(subject.getLevel().name());
        String code = subject.getArea();
        Optional<Area> member = Optional.ofNullable(members.get(Keys.of(Labels.of(level), code.split("\\+", -1)[0])));
        Optional<Named> prefecture = member.map(Area::prefecture);
        String within = switch (level) {
            case NATION, PREFECTURE -> "";
            case CITY -> "1 " + code;
            case HEALTH_CENTRE -> "3 " + code + " ";
            case MUNICIPALITY ->
                member.map(area -> area.groups().get(Level.HEALTH_CENTRE))
                        .map(centre -> "3 " + centre.code() + " " + code)
                        .orElse("2 " + code);
            case MEDICAL_AREA -> "4 " + code;
        };
        return new Placed(
                new Listed(
                        level,
                        code,
                        subject.getName(),
                        prefecture.map(Named::code).orElse(null),
                        prefecture.map(Named::name).orElse(null)),
                prefecture.map(Named::code).orElse(level == Level.NATION ? "" : "~") + " " + within);
    }
}
