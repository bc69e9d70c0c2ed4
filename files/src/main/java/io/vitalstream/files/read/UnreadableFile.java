package io.vitalstream.files.read;

/** A fault after which no more of a file can be trusted. Rows before it have been handed over. */
public final class UnreadableFile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnreadableFile(String reason) {
        super(Refusal.printable(reason));
    }

    public UnreadableFile(String reason, Throwable cause) {
        super(Refusal.printable(reason), cause);
    }
}
