package io.vitalstream.cli;

import io.vitalstream.demography.period.Period;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.reference.ReferenceKind;
import java.util.Optional;

/** Reads the arguments that several commands share. */
final class Arguments {
    static final String KINDS =
            "registrations, areas, area-changes, population, standard, life-tables, cause-groups or boundaries.";
    static final String MEASURES = "tfr, smr, life-expectancy, life-table, rates, birth-rates, death-rates or priors.";
    static final String PRIOR =
            "prefecture, or medical-area for the fertility priors of the 1993-97 edition. Default: prefecture.";

    static final String MASKED = "Withhold small counts, and what would give them back.";

    private Arguments() {}

    /** Empty for registrations. */
    static Optional<ReferenceKind> kind(String id) {
        Optional<ReferenceKind> reference = ReferenceKind.of(id);
        if (reference.isEmpty() && !id.equals("registrations")) {
            throw Failure.usage("'" + id + "' is not one of " + KINDS);
        }
        return reference;
    }

    static Measure measure(String id) {
        return Measure.of(id).orElseThrow(() -> Failure.usage("'" + id + "' is not one of " + MEASURES));
    }

    static Period period(String id, String prior) {
        Period period = Period.of(id);
        return switch (prior) {
            case "prefecture" -> period;
            case "medical-area", "medical_area" -> new Period.ByMedicalArea(period.plain());
            default -> throw Failure.usage("--prior is prefecture or medical-area");
        };
    }
}
