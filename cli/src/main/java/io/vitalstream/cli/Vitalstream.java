package io.vitalstream.cli;

import io.vitalstream.demography.InvalidField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code vitalstream} command. */
@Command(
        name = "vitalstream",
        description = "Municipal fertility, mortality and life tables, from a stream of registrations.",
        footer = {
            "%nExamples:",
            "  vitalstream demo",
            "  vitalstream export tfr --period rolling-5y",
            "  vitalstream load --help",
            "%nExit status: 0 done, 1 failed or some rows refused, 2 wrong usage."
        },
        subcommands = {
            DemoCommand.class,
            UpCommand.class,
            LoadCommand.class,
            PeriodCommand.class,
            WaitCommand.class,
            ExportCommand.class,
            ExplainCommand.class,
            ReleaseCommand.class,
            DashboardCommand.class,
            SubscribeCommand.class,
            StatusCommand.class,
            DeadLettersCommand.class,
            TokenCommand.class,
            RebuildCommand.class,
            TopicsCommand.class,
            CheckCommand.class,
            EstimateCommand.class,
            SimulateCommand.class,
            ValidateCommand.class,
            CompletionCommand.class
        })
public final class Vitalstream {
    @Mixin
    Help help = new Help();

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** Alone, it is the root of a command line that has only one command. */
    @Command(name = "vitalstream")
    static final class Help {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                scope = CommandLine.ScopeType.INHERIT,
                description = "Show this help.")
        boolean help;
    }

    /** Reading every command's options would take longer than most commands do. */
    public static void main(String[] args) {
        System.exit(Arrays.stream(Vitalstream.class.getAnnotation(Command.class).subcommands())
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .findFirst()
                .map(command -> configured(new CommandLine(new Help()).addSubcommand(command)))
                .orElseGet(Vitalstream::commandLine)
                .execute(args));
    }

    static CommandLine commandLine() {
        return configured(new CommandLine(new Vitalstream()));
    }

    private static CommandLine configured(CommandLine root) {
        root.getCommandSpec()
                .version("vitalstream "
                        + Objects.requireNonNullElse(
                                Vitalstream.class.getPackage().getImplementationVersion(), "(not packaged)"));
        return root
                // A file's name may begin with @, and must stay a name.
                .setExpandAtFiles(false)
                .setOut(Console.OUT)
                .setErr(Console.ERR)
                .registerConverter(LocalDate.class, Vitalstream::date)
                .setParameterExceptionHandler((wrong, args) -> {
                    CommandLine command = wrong.getCommandLine();
                    command.getErr().println(Console.printable(String.valueOf(wrong.getMessage())));
                    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, command.getErr());
                    command.getErr().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> exitStatus(failure));
    }

    /** Reports a fault that the user can act on. Any other is a bug, and keeps its stack trace. */
    private static int exitStatus(Exception failure) throws Exception {
        if (failure instanceof InvalidField wrong) {
            Console.say("vitalstream: " + wrong.field() + ": " + wrong.getMessage());
            return CommandLine.ExitCode.USAGE;
        }
        if (!(failure instanceof Failure
                || failure instanceof IOException
                || failure instanceof UncheckedIOException)) {
            throw failure;
        }
        // A reader such as head has had enough, which needs no message.
        if (!Failure.describe(failure).endsWith("Broken pipe")) {
            Console.say("vitalstream: " + Failure.describe(failure));
        }
        return failure instanceof Failure known ? known.exitStatus() : 1;
    }

    private static LocalDate date(String text) {
        if (text.matches("(19|2[01])[0-9]{2}-[0-9]{2}-[0-9]{2}")) {
            try {
                return LocalDate.parse(text);
            } catch (DateTimeParseException e) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not a day of the calendar");
            }
        }
        throw new CommandLine.TypeConversionException(
                "'" + text + "' is not a date from 1900 to 2199, written as 2020-01-05");
    }
}
