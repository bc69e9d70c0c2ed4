package io.vitalstream.files.read;

import io.vitalstream.demography.InvalidField;

/**
 * Why a row was not taken.
 *
 * @param line where the row starts in the file, from 1
 * @param field the column at fault, or empty if it is the row as a whole
 */
public record Refusal(long line, String field, String reason) {
    private static final int LONGEST_REASON = 300;

    /** A reason can quote the sender's text, so it is cut short and kept to one printable line. */
    public Refusal {
        reason = printable(reason);
    }

    public static Refusal of(long line, InvalidField fault) {
        return new Refusal(line, fault.field(), String.valueOf(fault.getMessage()));
    }

    static String printable(String text) {
        String cut = text.length() > LONGEST_REASON
                ? text.substring(0, LONGEST_REASON / 2) + "…" + text.substring(text.length() - LONGEST_REASON / 2)
                : text;
        return cut.replaceAll("\\p{Cc}", " ");
    }

    @Override
    public String toString() {
        return "line " + line + (field.isEmpty() ? "" : ", " + field) + ": " + reason;
    }
}
