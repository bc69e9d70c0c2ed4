package io.vitalstream.access;

import io.vitalstream.demography.Labels;
import java.util.List;
import java.util.Set;

/** Who sent a request. */
public record Caller(String name, Set<AccessRole> roles) {

    public static final Caller NOBODY = new Caller("", Set.of());

    /** The name of the holder of the one token that has every role. */
    public static final String OWNER = "owner";

    public Caller {
        roles = Set.copyOf(roles);
    }

    public boolean isKnown() {
        return !name.isEmpty();
    }

    public List<String> roleNames() {
        return roles.stream().sorted().map(Labels::of).toList();
    }
}
