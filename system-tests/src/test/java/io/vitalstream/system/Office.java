package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Sends seeded registrations, corrections, voids and repeats to either ingest service, without a pause. A batch is sent
 * until it is acknowledged, and never after, so one that was acknowledged and then lost is missed in the figures.
 */
final class Office implements AutoCloseable {

    static final String HEADER = "id,revision,kind,occurred_on,notified_on,area,sex,age,mother_age,cause";

    /** It sends nothing for this town, so that a fault there is not healed by the next event. */
    static final String QUIET_TOWN = "02203";

    private static final List<String> TOWNS = List.of("01201", "01202", "01203", "02201", "02202", "unknown");
    private static final List<String> KINDS = List.of("birth", "birth", "death", "death", "marriage", "divorce");
    private static final int BATCH = 50;
    private static final Duration GAP = Duration.ofSeconds(1);

    private final List<Node> ingests;
    private final Random random;
    private final List<Integer> revisions = new ArrayList<>();
    private final List<String> rows = Collections.synchronizedList(new ArrayList<>());
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final AtomicInteger resent = new AtomicInteger();
    private volatile boolean open;
    private Future<?> sending;

    Office(List<Node> ingests, long seed) {
        this.ingests = ingests;
        random = new Random(seed);
    }

    void start() {
        open = true;
        sending = thread.submit(() -> {
            while (open) {
                deliver(Stream.generate(this::nextRow).limit(BATCH).toList());
                Thread.sleep(GAP.toMillis());
            }
            return null;
        });
    }

    /** Returns once all that was begun has been acknowledged. */
    void pause() throws Exception {
        open = false;
        sending.get(Run.PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }

    private String nextRow() {
        int choice = revisions.isEmpty() ? 0 : random.nextInt(10);
        int id = choice < 7 ? revisions.size() : random.nextInt(revisions.size());
        if (choice < 7) {
            revisions.add(0);
        } else if (choice == 7) {
            // A repeat of its first revision, which may have been corrected since.
            return row(id, 0);
        } else {
            revisions.set(id, revisions.get(id) + 1);
        }
        return row(id, revisions.get(id));
    }

    /** The content follows from the id and the revision, so a repeat is never a conflict. */
    static String row(int id, int revision) {
        SplittableRandom draw = new SplittableRandom(1000L * id + revision);
        if (revision > 0 && draw.nextInt(3) == 0) {
            return "f" + id + "," + revision + ",void,,,,,,,";
        }
        LocalDate day = LocalDate.parse(SmallCountry.TODAY).minusDays(draw.nextInt(6 * 365));
        String kind = KINDS.get(draw.nextInt(KINDS.size()));
        String detail = switch (kind) {
            case "birth" -> "female,," + draw.nextInt(15, 50) + ",";
            case "death" ->
                (draw.nextBoolean() ? "male," : "female,") + draw.nextInt(1, 104) + ",,"
                        + (draw.nextBoolean() ? "C16" : "I50");
            default -> ",,,";
        };
        return String.join(
                ",",
                "f" + id,
                Integer.toString(revision),
                kind,
                day.toString(),
                day.toString(),
                TOWNS.get(draw.nextInt(TOWNS.size())),
                detail);
    }

    /** Returns once the rows are acknowledged. */
    void deliver(List<String> batch) throws InterruptedException {
        for (int tries = Math.floorMod(batch.hashCode(), 2); !isAcknowledged(ingests.get(tries % 2), batch); tries++) {
            resent.incrementAndGet();
            Thread.sleep(100);
        }
        note(batch);
    }

    private static boolean isAcknowledged(Node ingest, List<String> batch) throws InterruptedException {
        try {
            HttpResponse<String> answer = Cluster.send(post(ingest, batch), Duration.ofSeconds(10));
            if (answer.statusCode() != 503) {
                assertThat(Cluster.json(answer).path("accepted").asInt())
                        .as(answer.body())
                        .isEqualTo(batch.size());
            }
            return answer.statusCode() == 200;
        } catch (IOException away) {
            return false;
        }
    }

    static HttpRequest.Builder post(Node ingest, List<String> batch) {
        return Rig.request(ingest, "registrations")
                .POST(HttpRequest.BodyPublishers.ofString(HEADER + "\n" + String.join("\n", batch)));
    }

    /** Counts rows in that were delivered by other means. */
    void note(List<String> delivered) {
        rows.addAll(delivered);
    }

    int delivered() {
        return rows.size();
    }

    int resent() {
        return resent.get();
    }

    /** All that was acknowledged. */
    Path file() throws IOException {
        return file(List.copyOf(rows));
    }

    static Path file(List<String> rows) throws IOException {
        return Files.write(
                Run.scratch("input").resolve("registrations.csv"),
                Stream.concat(Stream.of(HEADER), rows.stream()).toList());
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
