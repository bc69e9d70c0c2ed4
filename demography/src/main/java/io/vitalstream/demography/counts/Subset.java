package io.vitalstream.demography.counts;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Maternal;
import io.vitalstream.demography.registration.StillbirthType;
import java.util.ArrayList;
import java.util.List;

/** The parts of deaths and stillbirths that rates single out. Each is counted by month. */
public enum Subset {
    INFANT_DEATHS(Kind.DEATH),
    EARLY_NEONATAL_DEATHS(Kind.DEATH),
    MATERNAL_DEATHS(Kind.DEATH),
    LATE_MATERNAL_DEATHS(Kind.DEATH),
    SPONTANEOUS_STILLBIRTHS(Kind.STILLBIRTH),
    INDUCED_STILLBIRTHS(Kind.STILLBIRTH),
    /** From 22 weeks. */
    LATE_STILLBIRTHS(Kind.STILLBIRTH),
    LATE_SPONTANEOUS_STILLBIRTHS(Kind.STILLBIRTH),
    LATE_INDUCED_STILLBIRTHS(Kind.STILLBIRTH),
    /** Those whose weeks or type are unknown. */
    VAGUE_STILLBIRTHS(Kind.STILLBIRTH);

    private static final CauseGroup MATERNAL = CauseGroup.of("maternal", "妊産婦死亡", "O00-O95 O98-O99 A34");
    private static final CauseGroup LATE_MATERNAL = CauseGroup.of("late", "後発妊産婦死亡", "O96");

    private final Kind kind;

    Subset(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    static List<Subset> of(Detail detail) {
        List<Subset> subsets = new ArrayList<>(0);
        if (detail instanceof Detail.Death death) {
            addIf(death.isInfant(), INFANT_DEATHS, subsets);
            addIf(InfantAges.positionOf(death.ageDays()) < InfantAges.EARLY_NEONATAL, EARLY_NEONATAL_DEATHS, subsets);
            addIf(isMaternal(death, Maternal.MATERNAL, MATERNAL), MATERNAL_DEATHS, subsets);
            addIf(isMaternal(death, Maternal.LATE, LATE_MATERNAL), LATE_MATERNAL_DEATHS, subsets);
        } else if (detail instanceof Detail.Stillbirth still) {
            Integer weeks = still.gestationWeeks();
            boolean late = weeks != null && weeks >= 22;
            addIf(still.type() == StillbirthType.SPONTANEOUS, SPONTANEOUS_STILLBIRTHS, subsets);
            addIf(still.type() == StillbirthType.INDUCED, INDUCED_STILLBIRTHS, subsets);
            addIf(late, LATE_STILLBIRTHS, subsets);
            addIf(late && still.type() == StillbirthType.SPONTANEOUS, LATE_SPONTANEOUS_STILLBIRTHS, subsets);
            addIf(late && still.type() == StillbirthType.INDUCED, LATE_INDUCED_STILLBIRTHS, subsets);
            addIf(weeks == null || still.type() == null, VAGUE_STILLBIRTHS, subsets);
        }
        return subsets;
    }

    /** The registration's own word stands. Without one, the cause decides. */
    private static boolean isMaternal(Detail.Death death, Maternal kind, CauseGroup causes) {
        return death.maternal() == null
                ? death.sex() != Sex.MALE && causes.contains(death.cause())
                : death.maternal() == kind;
    }

    private static void addIf(boolean holds, Subset subset, List<Subset> subsets) {
        if (holds) {
            subsets.add(subset);
        }
    }
}
