package io.vitalstream.cli;

import io.vitalstream.cli.client.Subscription;
import io.vitalstream.cli.cluster.Topics;
import io.vitalstream.demography.period.Period;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Output;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "subscribe",
        description = "Print a topic's records as JSON lines, until Ctrl-C. They are not masked.",
        footer = {
            "%nExamples:",
            "  vitalstream subscribe estimates.tfr --area 31201 --from-beginning",
            "  vitalstream subscribe life-tables --kafka kafka.example:9093 --kafka-config client.properties"
        })
final class SubscribeCommand implements Callable<Integer> {
    private static final String TOPICS =
            "estimates.tfr, estimates.smr, estimates.death-rates, estimates.rates, estimates.priors, estimates.periods, estimates.weeks, alerts or life-tables.";

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Parameters(paramLabel = "TOPIC", description = TOPICS)
    String topic = "";

    @Option(
            names = "--area",
            paramLabel = "CODE",
            split = ",",
            description = "Only these areas. A pooled unit is found by any of its codes.")
    List<String> areas = new ArrayList<>();

    @Option(names = "--period", paramLabel = "ID", description = "Only this period.")
    @Nullable
    String period;

    @Option(
            names = "--from-beginning",
            description = "Begin with what the topic holds. A key's last line is its present state.")
    boolean fromBeginning;

    @Option(names = "--exit-at-end", description = "Stop once all that was there at the start is printed.")
    boolean exitAtEnd;

    @Override
    public Integer call() throws IOException {
        String prefix = Topics.prefix();
        Output output = Arrays.stream(Output.values())
                .filter(known -> List.of(topic, prefix + topic, prefix + "estimates." + topic)
                        .contains(known.topic().nameWith(prefix)))
                .findFirst()
                .orElseThrow(() -> Failure.usage("'" + topic + "' is not one of " + TOPICS));
        if (output == Output.PERIODS && !areas.isEmpty()) {
            throw Failure.usage("estimates.periods is not split by area");
        }
        Optional<String> wanted =
                Optional.ofNullable(period).map(id -> Period.of(id).id());
        Predicate<String> filter = key -> wanted.map(Keys.periodOf(key)::equals).orElse(true)
                && (areas.isEmpty()
                        || Output.areasOf(key).stream()
                                .anyMatch(code -> areas.stream()
                                        .anyMatch(area ->
                                                List.of(area.split("\\+", -1)).contains(code))));
        try (Writer out = Console.results()) {
            new Subscription(output, prefix, filter, out).follow(kafka.or(data), fromBeginning, exitAtEnd);
        }
        return 0;
    }
}
