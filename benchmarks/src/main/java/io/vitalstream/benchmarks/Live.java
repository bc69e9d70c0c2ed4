package io.vitalstream.benchmarks;

import io.vitalstream.cli.Console;
import io.vitalstream.cli.client.Ingest;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.files.registrations.RegistrationCsv;
import io.vitalstream.schemas.Output;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A running pipeline with its full state: how soon a death shows, and how much is published. */
record Live(Rig rig, Iterator<Registration> more, Results results) {
    private static final int PER_SECOND = 100;
    private static final int PER_REQUEST = 10;
    private static final int WARM_UP_SECONDS = 40;
    private static final int SECONDS = 60;
    private static final int REAL_PER_DAY = 8300;
    private static final int SAMPLED = 30;
    private static final Duration REAL_GAP = Duration.ofDays(1).dividedBy(REAL_PER_DAY);

    void latency() throws Exception {
        Console.say("Sending " + PER_SECOND + " a second");
        Ingest ingest = rig.ingest();
        ExecutorService senders = Executors.newFixedThreadPool(32);
        try (Arrivals arrivals = new Arrivals(rig)) {
            List<Future<?>> sent = new ArrayList<>();
            long start = System.nanoTime();
            for (int number = 0; number < PER_SECOND * (WARM_UP_SECONDS + SECONDS); number += PER_REQUEST) {
                LockSupport.parkNanos(start + number * (1_000_000_000L / PER_SECOND) - System.nanoTime());
                List<Registration> rows =
                        Stream.generate(more::next).limit(PER_REQUEST).toList();
                boolean timed = number >= PER_SECOND * WARM_UP_SECONDS;
                sent.add(senders.submit(() -> {
                    send(ingest, rows);
                    rows.forEach(row -> arrivals.acknowledged(row.event().orElseThrow(), timed));
                    return null;
                }));
            }
            for (Future<?> answer : sent) {
                answer.get();
            }
            results.add("latency_sent_per_second", PER_REQUEST * sent.size() / Results.secondsSince(start));
            rig.until(arrivals::haveAllShown);
            List<Double> millis = arrivals.millis();
            results.add("latency_deaths_timed", millis.size());
            results.add("latency_p50_ms", Results.quantile(millis, 0.5));
            results.add("latency_p99_ms", Results.quantile(millis, 0.99));
            rig.noteMemory(results);
        } finally {
            senders.shutdownNow();
        }
    }

    /** As the broker stores it, compressed. */
    void traffic() throws Exception {
        // What a heavy flow has left unpublished is not this sample's.
        rig.awaitExact();
        Thread.sleep(2 * REAL_GAP.toMillis());
        try (Published published = new Published(rig)) {
            for (int number = 0; number < SAMPLED; number++) {
                send(rig.ingest(), List.of(more.next()));
                Thread.sleep(REAL_GAP.toMillis() / 4);
            }
            Thread.sleep(2 * REAL_GAP.toMillis());
            published
                    .since()
                    .forEach((topic, bytes) -> results.add("kb_each_" + Labels.of(topic), bytes / 1e3 / SAMPLED));
            rig.awaitExact();
            results.add("exact_sweep_mb", total(published.since()) / 1e6);
            Thread.sleep(2 * REAL_GAP.toMillis());
            results.add("idle_bytes", total(published.since()));
        }
    }

    private static double total(Map<Output, Long> bytes) {
        return bytes.values().stream().mapToDouble(Long::doubleValue).sum();
    }

    private static void send(Ingest ingest, List<Registration> rows) throws IOException, InterruptedException {
        StringWriter csv = new StringWriter();
        rows.forEach(new RegistrationCsv(csv)::write);
        ingest.send(Optional.empty(), csv.toString()).requireClean("a live registration");
    }
}
