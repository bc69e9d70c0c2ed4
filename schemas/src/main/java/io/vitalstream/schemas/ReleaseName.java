package io.vitalstream.schemas;

import io.vitalstream.demography.InvalidField;
import java.util.regex.Pattern;

/** What a release may be called. The name goes into URLs and the names of files as it is. */
public final class ReleaseName {

    private static final Pattern FORM = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,63}");

    private ReleaseName() {}

    /** Returns the name if it is a sound one. */
    public static String check(String name) {
        if (!FORM.matcher(name).matches()) {
            throw new InvalidField(
                    "name",
                    "a release's name has 1 to 64 of A-Z, a-z, 0-9 and the marks _ . -, and begins with no mark");
        }
        return name;
    }
}
