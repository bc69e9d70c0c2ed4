package io.vitalstream.monitor.published;

import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.reference.ReferenceData;
import java.util.Optional;

/**
 * A period's figures with their reference data: as they are now, or as a release froze them.
 *
 * @param fit what the figures rest on
 * @param release its name, if it is one
 */
public record Edition(Provenance fit, Shelf shelf, ReferenceData reference, Optional<String> release) {

    /** The release's name, or else the period's id. */
    public String name() {
        return release.orElse(fit.getPeriod());
    }
}
