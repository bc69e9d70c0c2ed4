package io.vitalstream.cli;

import io.vitalstream.access.Caller;
import io.vitalstream.access.TokenFile;
import io.vitalstream.cli.cluster.DataFolder;
import io.vitalstream.cli.cluster.Instance;
import io.vitalstream.cli.cluster.Tokens;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "token",
        description = "Give out and take back static tokens. A running service notices at once.",
        footer = {
            "%nExamples:",
            "  vitalstream token add tottori-office --role submitter",
            "  vitalstream token remove tottori-office"
        })
final class TokenCommand {

    /** The options that find a tokens file. */
    static final class Place {

        @Mixin
        DataOption data = new DataOption();

        @Option(
                names = "--file",
                paramLabel = "FILE",
                description = "The file that VITALSTREAM_TOKENS_FILE names. Default: a local cluster's.")
        @Nullable
        Path file;

        Tokens tokens() {
            return file == null ? new DataFolder(data.folder).tokens() : new Tokens(file);
        }
    }

    @Command(
            name = "add",
            description = "Make a token, and print it. Only its digest is kept, so it cannot be shown again.")
    int add(
            @Mixin Place place,
            @Parameters(paramLabel = "NAME", description = "Who it is for. The audit log uses this.") String name,
            @Option(
                            names = "--role",
                            required = true,
                            paramLabel = "ROLE",
                            description = "submitter, steward, analyst or viewer. May be given more than once.")
                    List<String> roles)
            throws IOException {
        String token = Tokens.random();
        TokenFile.Entry entry = new TokenFile.Entry(
                new Caller(name, TokenFile.roles(String.join(",", roles))), TokenFile.digestOf(token));
        place.tokens().change(tokens -> {
            if (tokens.has(name) || name.equals(Caller.OWNER) || name.equals(Instance.DASHBOARD)) {
                throw new Failure("the name " + name + " is taken");
            }
            return tokens.with(entry);
        });
        Console.result(token);
        return 0;
    }

    @Command(name = "list", description = "List the names and their roles.")
    int list(@Mixin Place place) throws IOException {
        place.tokens()
                .read()
                .entries()
                .forEach(entry -> Console.result(entry.caller().name() + " "
                        + String.join(",", entry.caller().roleNames())));
        return 0;
    }

    @Command(name = "remove", description = "Take a token back.")
    int remove(@Mixin Place place, @Parameters(paramLabel = "NAME", description = "As the list has it.") String name)
            throws IOException {
        place.tokens().change(tokens -> {
            if (!tokens.has(name)) {
                throw new Failure("no token has the name " + name);
            }
            return tokens.without(name);
        });
        return 0;
    }
}
