package io.vitalstream.demography.geography;

import java.util.List;

public enum Level {
    NATION,
    PREFECTURE,
    MEDICAL_AREA,
    HEALTH_CENTRE,
    CITY,
    MUNICIPALITY;

    /** The levels that sum published units and take their region's prior. */
    public static final List<Level> GROUPS = List.of(MEDICAL_AREA, HEALTH_CENTRE, CITY);
}
