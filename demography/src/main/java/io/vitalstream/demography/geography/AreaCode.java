package io.vitalstream.demography.geography;

import io.vitalstream.demography.InvalidField;

/** Where the person lived: a municipality's five-digit code, {@code unknown} or {@code abroad}. */
public record AreaCode(String text) implements Comparable<AreaCode> {
    public static final AreaCode UNKNOWN = new AreaCode("unknown");
    public static final AreaCode ABROAD = new AreaCode("abroad");

    public AreaCode {
        if (!isDigits(text, 5) && !text.equals("unknown") && !text.equals("abroad")) {
            throw new InvalidField("area", "'" + text + "' is not a five-digit code, unknown or abroad");
        }
    }

    /** A code that must be a municipality's, read from the named field. */
    public static AreaCode municipal(String field, String text) {
        if (!isDigits(text, 5)) {
            throw new InvalidField(field, "'" + text + "' is not a five-digit code");
        }
        return new AreaCode(text);
    }

    /** True if the text is exactly this many ASCII digits. */
    public static boolean isDigits(String text, int length) {
        boolean digits = text.length() == length;
        for (int i = 0; digits && i < length; i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    @Override
    public int compareTo(AreaCode other) {
        return text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return text;
    }
}
