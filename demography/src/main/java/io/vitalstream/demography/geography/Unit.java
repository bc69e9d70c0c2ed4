package io.vitalstream.demography.geography;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The smallest area with figures in a period: one row of the area list, or the pooled successors of a split. */
public record Unit(List<Area> members) {

    public Unit {
        members = members.stream().sorted(Comparator.comparing(Area::code)).toList();
    }

    /** The code, or for a pooled unit the codes joined by {@code +}. */
    public String code() {
        return join(area -> area.code().text());
    }

    public String name() {
        return join(Area::name);
    }

    public Named prefecture() {
        return members.get(0).prefecture();
    }

    public boolean isPublished() {
        return members.stream().allMatch(Area::published);
    }

    public boolean isPooled() {
        return members.size() > 1;
    }

    /** The group at this level that holds the whole unit. */
    public Optional<Named> group(Level level) {
        Named first = members.get(0).groups().get(level);
        return Optional.ofNullable(first)
                .filter(group -> members.stream()
                        .allMatch(area -> group.equals(area.groups().get(level))));
    }

    private String join(Function<Area, String> part) {
        return members.stream().map(part).collect(Collectors.joining("+"));
    }
}
