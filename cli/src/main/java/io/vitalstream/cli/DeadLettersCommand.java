package io.vitalstream.cli;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.vitalstream.cli.client.Ingest;
import io.vitalstream.files.CsvOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "dead-letters",
        description = "List, as CSV, the records in Kafka that were not counted, with the reasons.",
        footer = {
            "%nExamples:",
            "  vitalstream dead-letters",
            "  vitalstream dead-letters resend --all",
            "  vitalstream dead-letters registrations > mend.csv"
        })
final class DeadLettersCommand implements Callable<Integer> {

    private static final List<String> COLUMNS = List.of("letter", "at", "fault", "id", "resendable", "reason");

    @Mixin
    Target target = new Target();

    @Override
    public Integer call() throws IOException, InterruptedException {
        return list(target);
    }

    @Command(name = "list", description = "The same as with no subcommand.")
    int list(@Mixin Target cluster) throws IOException, InterruptedException {
        Ingest ingest = cluster.or(target).ingest();
        try (Writer out = Console.results()) {
            JsonNode page = ingest.deadLetters(0);
            CsvWriter csv = CsvOutput.to(out).writeRecord(COLUMNS);
            while (true) {
                page.path("letters")
                        .forEach(letter -> csv.writeRecord(COLUMNS.stream()
                                .map(column -> CsvOutput.inert(
                                        Console.printable(letter.path(column).asText(""))))
                                .toList()));
                if (!page.path("next").isNumber()) {
                    return 0;
                }
                page = ingest.deadLetters(page.path("next").asLong());
            }
        }
    }

    @Command(
            name = "registrations",
            description = "Print the registrations that they hold, as a file to mend and load.")
    int registrations(@Mixin Target cluster) throws IOException, InterruptedException {
        try (InputStream csv = cluster.or(target).ingest().deadRegistrations()) {
            Console.copy(csv);
        }
        return 0;
    }

    @Command(
            name = "resend",
            description = "Send letters again, under their ids' own keys. Those that would fail again are left.")
    int resend(
            @Mixin Target cluster,
            @Parameters(paramLabel = "LETTER", arity = "0..*", description = "As the list names it, such as 3/17.")
                    @Nullable
                    List<String> letters,
            @Option(names = "--all", description = "Every one that can be sent again.") boolean all)
            throws IOException, InterruptedException {
        if (all != (letters == null)) {
            throw Failure.usage("name the letters, or give --all");
        }
        JsonNode outcome = cluster.or(target)
                .ingest()
                .resend(letters == null ? Map.of("all", "true") : Map.of("letter", String.join(",", letters)));
        outcome.path("reasons")
                .properties()
                .forEach(left ->
                        Console.say(left.getKey() + ": " + left.getValue().asText()));
        Console.result(Console.number(outcome.path("resent").asLong()) + " sent again, "
                + Console.number(outcome.path("left").asLong()) + " left");
        return outcome.path("left").asLong() == 0 ? 0 : 1;
    }
}
