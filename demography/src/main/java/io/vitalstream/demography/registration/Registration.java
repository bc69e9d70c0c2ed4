package io.vitalstream.demography.registration;

import io.vitalstream.demography.InvalidField;
import java.util.Optional;

/**
 * One revision of what an office says about an id.
 *
 * @param event empty for a void, which withdraws the id
 */
public record Registration(String id, int revision, Optional<Event> event) {
    private static final int LONGEST_ID = 128;

    public Registration {
        if (id.isBlank() || id.length() > LONGEST_ID) {
            throw new InvalidField("id", "an id has 1 to " + LONGEST_ID + " characters");
        }
        // A lone surrogate has no UTF-8 form, so two such ids could become one key.
        for (int at = 0; at < id.length(); at += Character.charCount(id.codePointAt(at))) {
            int c = id.codePointAt(at);
            if (Character.isISOControl(c) || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
                throw new InvalidField("id", "an id cannot hold control characters or broken Unicode");
            }
        }
        if (revision < 0) {
            throw new InvalidField("revision", "a revision is 0 or more");
        }
    }
}
