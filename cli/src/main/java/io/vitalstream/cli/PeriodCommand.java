package io.vitalstream.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.demography.period.Period;
import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "period",
        description = "Add or list the periods that figures are kept for.",
        footer = {"%nExamples:", "  vitalstream period add 2018-2022", "  vitalstream period list"})
final class PeriodCommand {

    @Command(name = "add", description = "Add calendar years. Their figures come from what is already counted.")
    int add(
            @Mixin Target target,
            @Parameters(paramLabel = "ID", description = "A year (2020) or a run of years (2018-2022).") String id,
            @Option(
                            names = "--population",
                            paramLabel = "DATE",
                            description = "Use the loaded population of this date. Default: the one nearest to three"
                                    + " months after the period's midpoint.")
                    @Nullable
                    LocalDate population,
            @Option(
                            names = "--prior",
                            paramLabel = "REGION",
                            defaultValue = "prefecture",
                            description = Arguments.PRIOR)
                    String prior)
            throws IOException, InterruptedException {
        Period period = Arguments.period(id, prior);
        boolean changed = target.ingest().addPeriod(period, population);
        Console.result("Period " + period.id() + (changed ? " is set" : " is there already"));
        return 0;
    }

    @Command(name = "list", description = "List the periods, with their months and population.")
    int list(@Mixin Target target) throws IOException, InterruptedException {
        for (JsonNode period : target.monitor().periods()) {
            Console.result(StatusReport.heading(period));
        }
        return 0;
    }
}
