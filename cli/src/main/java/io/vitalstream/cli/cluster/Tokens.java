package io.vitalstream.cli.cluster;

import io.vitalstream.access.TokenFile;
import io.vitalstream.cli.Failure;
import io.vitalstream.demography.InvalidField;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.function.UnaryOperator;

/** A {@link TokenFile} on disk. */
public record Tokens(Path file) {

    /** 192 random bits. */
    public static String random() {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    public TokenFile read() throws IOException {
        try {
            return TokenFile.parse(Files.exists(file) ? Files.readString(file) : "");
        } catch (InvalidField fault) {
            throw new Failure(file + ", " + fault.field() + ": " + fault.getMessage(), fault);
        }
    }

    /** The file is replaced whole, so a service never reads half of it, and two commands at once lose nothing. */
    public void change(UnaryOperator<TokenFile> change) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        try (FileChannel turn = FileChannel.open(
                file.resolveSibling(file.getFileName() + ".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            turn.lock();
            Files.writeString(draft, change.apply(read()).toString());
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
