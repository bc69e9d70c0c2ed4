package io.vitalstream.demography.registration;

import io.vitalstream.demography.InvalidField;
import java.util.Locale;

/** An ICD-10 code in capitals, without its dot: three characters, or four or five with subdivisions. */
public record IcdCode(String text) {

    public IcdCode {
        // By hand, since every death passes here several times: a letter, up to three digits, then either.
        boolean sound = text.length() >= 3 && text.length() <= 5;
        for (int i = 0; sound && i < text.length(); i++) {
            char c = text.charAt(i);
            sound = (i > 0 && c >= '0' && c <= '9') || (i % 4 == 0 && c >= 'A' && c <= 'Z');
        }
        if (!sound) {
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
