package io.vitalstream.demography;

/** A value that the method cannot use. The message is the reason, worded for the person who sent it. */
public final class InvalidField extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;

    public InvalidField(String field, String reason) {
        super(reason);
        this.field = field;
    }

    /** The column or JSON field at fault. */
    public String field() {
        return field;
    }
}
