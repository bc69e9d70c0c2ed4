package io.vitalstream.schemas;

/** Bytes that are not a message of the expected kind. */
public final class Undecodable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Undecodable(String reason) {
        super(reason);
    }

    Undecodable(String reason, Throwable cause) {
        super(reason, cause);
    }
}
