package io.vitalstream.monitor.published;

import io.quarkus.runtime.Startup;
import io.vitalstream.access.AccessRole;
import io.vitalstream.access.CurrentCaller;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.files.export.Mask;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Decides which view a request gets. Only an analyst is ever given small counts. */
@Startup
@Singleton
public final class Masks {

    private final Mask masked;
    private final CurrentCaller caller;

    Masks(@ConfigProperty(name = "monitor.mask-below") int threshold, CurrentCaller caller) {
        if (threshold < 1) {
            throw new IllegalStateException("MONITOR_MASK_BELOW must be 1 or more");
        }
        masked = new Mask(threshold);
        this.caller = caller;
    }

    public boolean isForced() {
        return !caller.get().roles().contains(AccessRole.ANALYST);
    }

    public int threshold() {
        return masked.threshold();
    }

    /** Any word but true and false is refused, since a misspelt one must not unmask. */
    public Mask of(@Nullable String asked) {
        if (asked != null && !asked.equals("true") && !asked.equals("false")) {
            throw new InvalidField("masked", "'" + asked + "' is neither true nor false");
        }
        return isForced() || "true".equals(asked) ? masked : Mask.NONE;
    }
}
