package io.vitalstream.demography.registration;

import io.vitalstream.demography.InvalidField;
import java.util.Locale;
import java.util.regex.Pattern;

/** An ICD-10 code in capitals, without its dot: three characters, or four or five with subdivisions. */
public record IcdCode(String text) {
    private static final Pattern CANONICAL = Pattern.compile("[A-Z][0-9]{2}(?:[0-9][0-9A-Z]?)?");

    public IcdCode {
        if (!CANONICAL.matcher(text).matches()) {
            throw notACode(text);
        }
    }

    /** Reads a code with or without its dot, in any letter case. */
    public static IcdCode parse(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        if (code.length() > 4 && code.charAt(3) == '.') {
            code = code.substring(0, 3) + code.substring(4);
        }
        try {
            return new IcdCode(code);
        } catch (InvalidField e) {
            throw notACode(text);
        }
    }

    private static InvalidField notACode(String text) {
        return new InvalidField("cause", "'" + text + "' is not an ICD-10 code such as C16 or I21.9");
    }

    @Override
    public String toString() {
        return text.length() > 3 ? text.substring(0, 3) + "." + text.substring(3) : text;
    }
}
