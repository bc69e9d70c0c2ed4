package io.vitalstream.files.reference;

import io.vitalstream.demography.Labels;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** The kinds of reference file. */
public enum ReferenceKind {
    AREAS,
    AREA_CHANGES,
    POPULATION,
    STANDARD,
    LIFE_TABLES,
    CAUSE_GROUPS,
    BOUNDARIES;

    /** The name in commands and routes. */
    public String id() {
        return Labels.of(this).replace('_', '-');
    }

    public static Optional<ReferenceKind> of(String id) {
        return Arrays.stream(values()).filter(kind -> kind.id().equals(id)).findFirst();
    }

    public static String ids() {
        return Arrays.stream(values()).map(ReferenceKind::id).collect(Collectors.joining(", "));
    }

    /** True if a load replaces all that was loaded of the kind. */
    public boolean isOneList() {
        return this == AREAS || this == AREA_CHANGES || this == BOUNDARIES;
    }
}
