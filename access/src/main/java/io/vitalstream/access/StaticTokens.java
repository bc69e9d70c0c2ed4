package io.vitalstream.access;

import io.quarkus.runtime.Startup;
import io.vitalstream.demography.InvalidField;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/** The tokens that the service itself is told of. It does not start unless these or an issuer let somebody in. */
@Startup
@Singleton
final class StaticTokens {

    private static final Logger LOG = Logger.getLogger(StaticTokens.class);
    private static final int SHORTEST = 16;
    private static final TokenFile NONE = new TokenFile(List.of());

    private final TokenFile owner;
    private final Optional<Path> file;
    private String lastText = "";
    private String lastFault = "";
    private TokenFile listed = NONE;

    StaticTokens(AccessSettings settings) {
        Optional<String> token = settings.token().map(String::strip);
        if (token.filter(secret -> secret.length() < SHORTEST).isPresent()) {
            throw new IllegalStateException("VITALSTREAM_TOKEN needs at least " + SHORTEST + " characters");
        }
        owner = token.map(secret -> NONE.with(new TokenFile.Entry(
                        new Caller(Caller.OWNER, EnumSet.allOf(AccessRole.class)), TokenFile.digestOf(secret))))
                .orElse(NONE);
        file = settings.tokensFile();
        Optional<String> fault = refresh();
        if (fault.isPresent()) {
            throw new IllegalStateException(fault.get());
        }
        if (token.isEmpty()
                && listed.entries().isEmpty()
                && settings.oidc().issuer().isEmpty()) {
            throw new IllegalStateException("No access is set up, and the service never runs open."
                    + " Set VITALSTREAM_TOKEN, VITALSTREAM_TOKENS_FILE or VITALSTREAM_OIDC_ISSUER");
        }
    }

    Optional<Caller> holderOf(String token) {
        return owner.holderOf(token).or(() -> current().holderOf(token));
    }

    /** Read at each use, so that a token stops working the moment that its line is gone. */
    private synchronized TokenFile current() {
        String fault = refresh().orElse("");
        if (!fault.isEmpty() && !fault.equals(lastFault)) {
            LOG.errorf("%s. None of its tokens works until that is mended", fault);
        }
        lastFault = fault;
        return fault.isEmpty() ? listed : NONE;
    }

    private Optional<String> refresh() {
        try {
            String text = file.isPresent() ? Files.readString(file.get()) : "";
            if (!text.equals(lastText)) {
                listed = TokenFile.parse(text);
                lastText = text;
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("The tokens file cannot be read: " + e);
        } catch (InvalidField e) {
            return Optional.of(file.orElseThrow() + ", " + e.field() + ": " + e.getMessage());
        }
    }
}
