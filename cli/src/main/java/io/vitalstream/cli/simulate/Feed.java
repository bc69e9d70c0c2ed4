package io.vitalstream.cli.simulate;

import io.vitalstream.cli.Console;
import io.vitalstream.cli.Progress;
import io.vitalstream.cli.client.Ingest;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.files.registrations.RegistrationCsv;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Sends simulated registrations to a cluster. */
public final class Feed {
    private static final Duration CATCH_UP_GAP = Duration.ofSeconds(2);

    /** Takes one month's registrations. */
    @FunctionalInterface
    interface Sink {
        void take(List<Registration> registrations) throws IOException, InterruptedException;
    }

    private Feed() {}

    /** Sends all that would have been sent through a day, and returns how many that was. */
    public static long history(Simulator simulator, LocalDate through, Ingest ingest)
            throws IOException, InterruptedException {
        return history(simulator, through, registrations -> send(registrations, ingest));
    }

    static long history(Simulator simulator, LocalDate through, Sink sink) throws IOException, InterruptedException {
        List<YearMonth> months = simulator.monthsThrough(through);
        Progress progress = new Progress();
        long total = 0;
        for (YearMonth month : months) {
            List<Registration> due = simulator.deliveries(month).stream()
                    .filter(delivery -> !delivery.sentOn().isAfter(through))
                    .map(Simulator.Delivery::registration)
                    .toList();
            sink.take(due);
            total += due.size();
            progress.update("simulated month " + (months.indexOf(month) + 1) + " of " + months.size() + ": "
                    + Console.number(total) + " registrations");
        }
        return total;
    }

    /** Sends registrations one by one, from a day on and for ever: briskly until it reaches today, then at their true pace. */
    public static void trickle(Simulator simulator, LocalDate from, Supplier<LocalDate> today, Ingest ingest)
            throws IOException, InterruptedException {
        for (LocalDate next = from; ; next = next.plusDays(1)) {
            LocalDate day = next;
            while (day.isAfter(today.get())) {
                Thread.sleep(CATCH_UP_GAP.toMillis());
            }
            List<Registration> due = simulator.months(day, day).stream()
                    .flatMap(month -> simulator.deliveries(month).stream())
                    .filter(delivery -> delivery.sentOn().equals(day))
                    .map(Simulator.Delivery::registration)
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(due, new Random(day.toEpochDay()));
            for (Registration registration : due) {
                long truePace = Duration.ofDays(1).toMillis() / due.size();
                send(List.of(registration), ingest);
                Thread.sleep(day.isBefore(today.get()) ? Math.min(truePace, CATCH_UP_GAP.toMillis()) : truePace);
            }
        }
    }

    private static void send(List<Registration> registrations, Ingest ingest) throws IOException, InterruptedException {
        StringWriter csv = new StringWriter();
        registrations.forEach(new RegistrationCsv(csv)::write);
        ingest.send(Optional.empty(), csv.toString()).requireClean("the simulated registrations");
    }
}
