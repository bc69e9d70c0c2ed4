package io.vitalstream.cli;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A fault that the user can act on. It is printed as its message alone. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitStatus;

    public Failure(String message) {
        this(message, null, 1);
    }

    public Failure(String message, Throwable cause) {
        this(message, cause, 1);
    }

    private Failure(String message, @Nullable Throwable cause, int exitStatus) {
        super(message, cause);
        this.exitStatus = exitStatus;
    }

    public static Failure usage(String message) {
        return new Failure(message, null, 2);
    }

    int exitStatus() {
        return exitStatus;
    }

    /** The file exceptions' own messages are a bare path. */
    public static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException unchecked) {
            return describe(requireNonNull(unchecked.getCause()));
        }
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + ": a file of that name is in the way";
        }
        return Objects.toString(failure.getMessage(), failure.getClass().getSimpleName());
    }
}
