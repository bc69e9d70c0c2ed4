package io.vitalstream.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.cli.offline.ReferenceFolder;
import io.vitalstream.cli.simulate.Country;
import io.vitalstream.cli.simulate.Feed;
import io.vitalstream.cli.simulate.Incidents;
import io.vitalstream.cli.simulate.MadeUpCountry;
import io.vitalstream.cli.simulate.SimulatedFiles;
import io.vitalstream.cli.simulate.Simulator;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.period.JapanTime;
import io.vitalstream.demography.period.Period;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Draw seeded registrations from known true rates, for the cluster's areas and population, and"
                + " send them to it. Every figure that they enter is flagged as simulated.",
        footer = {
            "%nExamples:",
            "  vitalstream simulate --seed 7",
            "  vitalstream simulate --surge 31,2023-W07,1.3 --silent 31201,2023-04-01,2023-05-31",
            "  vitalstream simulate --made-up --scale 0.01 --out simulated"
        })
final class SimulateCommand implements Callable<Integer> {
    @Mixin
    Target target = new Target();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed draws the same rates and registrations. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description =
                    "The first day of events; births begin a year earlier, for the life tables. Default: the first day of rolling-5y.")
    @Nullable
    LocalDate from;

    @Option(
            names = "--to",
            paramLabel = "DATE",
            description = "Give what has been notified by this day. Default: today.")
    @Nullable
    LocalDate to;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Send nothing; write registrations.csv, the reference tables and truth.csv here.")
    @Nullable
    Path out;

    @Option(
            names = "--reference",
            paramLabel = "DIR",
            description = "With --out: take the areas and population from these files, not from a cluster.")
    @Nullable
    Path reference;

    @Option(names = "--made-up", description = "With --out: make up a country of Japan's shape, as demo does.")
    boolean madeUp;

    @Option(
            names = "--scale",
            paramLabel = "X",
            description = "With --out: multiply the population, and so the events, by this. Default: 1.")
    double scale = 1;

    @Option(names = "--truth", paramLabel = "FILE", description = "Also write each area's true rates to this file.")
    @Nullable
    Path truth;

    @Option(names = "--mix", description = "Send even if the cluster holds real registrations. Both are kept for ever.")
    boolean mix;

    @Option(
            names = "--surge",
            paramLabel = "AREA,WEEK,FACTOR",
            description = "Multiply one week's deaths in a prefecture or a municipality.")
    List<String> surges = new ArrayList<>();

    @Option(
            names = "--silent",
            paramLabel = "AREA,FIRST,LAST",
            description = "Never send what is notified in a municipality on these days.")
    List<String> silences = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Incidents incidents = new Incidents(
                surges.stream().map(Incidents.Surge::parse).toList(),
                silences.stream().map(Incidents.SilentOffice::parse).toList());
        boolean offline = madeUp || reference != null;
        if (out == null && (offline || scale != 1)) {
            throw Failure.usage(
                    "--made-up, --reference and --scale need --out: the events would not fit the cluster's population");
        }
        if (madeUp && reference != null) {
            throw Failure.usage("give --made-up or --reference, not both");
        }
        Country.checkScale(scale);
        JsonNode status = offline ? null : target.monitor().status();
        LocalDate today = status == null
                ? JapanTime.dateOf(Instant.now())
                : LocalDate.parse(status.path("today").asText());
        LocalDate last = to == null ? today : to;
        LocalDate first = from == null
                ? Period.ROLLING_5Y.windowIn(YearMonth.from(last)).first().atDay(1)
                : from;
        if (first.isAfter(last) || first.getYear() <= 1900 || (out == null && last.isAfter(today))) {
            throw Failure.usage(
                    "--from must be after 1900 and not after --to, and --to not after the cluster's today, " + today);
        }
        if (status != null && out == null && !mix && holdsRealData(status)) {
            throw new Failure(
                    "the cluster holds registrations that are not simulated. Use --out, another cluster, or --mix");
        }

        Country country = country(first, last).times(scale);
        Simulator simulator = new Simulator(country, seed, first, incidents);
        if (truth != null) {
            SimulatedFiles.writeTruth(simulator, truth);
        }
        if (out == null) {
            Console.result(Console.number(Feed.history(simulator, last, target.ingest()))
                    + " simulated registrations accepted");
        } else {
            Console.result(Console.number(SimulatedFiles.write(country, simulator, last, out))
                    + " simulated registrations written to " + out);
        }
        return 0;
    }

    static boolean holdsRealData(JsonNode status) {
        return status.path("registrations").asLong() > 0
                && status.path("periods")
                        .valueStream()
                        .flatMap(period -> period.path("flags").valueStream())
                        .noneMatch(flag -> flag.asText().equals(Labels.of(Flag.SIMULATED)));
    }

    private Country country(LocalDate first, LocalDate last) throws IOException, InterruptedException {
        LocalDate middle = first.plusDays(ChronoUnit.DAYS.between(first, last) / 2)
                .plusMonths(3)
                .withDayOfMonth(1);
        if (madeUp) {
            return MadeUpCountry.of(seed, middle);
        }
        return Country.of(
                reference == null
                        ? target.ingest().inForce(Country.TABLES)
                        : new ReferenceFolder(reference).geography(),
                middle);
    }
}
