package io.vitalstream.platform.kafka;

/** Kafka did not answer in time, or the service has not read all that it needs yet. Trying again is safe. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unavailable(String reason) {
        super(reason);
    }

    public Unavailable(String reason, Throwable cause) {
        super(reason, cause);
    }
}
