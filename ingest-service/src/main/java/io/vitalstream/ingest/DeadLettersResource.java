package io.vitalstream.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.access.AccessRole;
import io.vitalstream.access.Allowed;
import io.vitalstream.avro.DeadLetter;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.files.registrations.RegistrationCsv;
import io.vitalstream.platform.Today;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import io.vitalstream.schemas.Topic;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/dead-letters")
public final class DeadLettersResource {

    private static final int PAGE = 10_000;
    private static final int MARKS_AT_ONCE = 100;

    private final DeadLetters letters;
    private final Publisher publisher;
    private final Today today;

    /**
     * A record that was not counted.
     *
     * @param letter the partition and offset of that record, as 3/17
     * @param id the registration's, if the record holds one
     * @param resendable true if sending it again would get it counted
     */
    public record Entry(
            String letter,
            Instant at,
            String fault,
            String reason,
            @Nullable String id,
            boolean resendable) {}

    /**
     * Some of the letters.
     *
     * @param total of all pages
     * @param next the from of the next page; null on the last
     */
    public record Listing(long total, @Nullable Long next, List<Entry> letters) {}

    /**
     * What became of a request to send letters again.
     *
     * @param reasons for the first of those that were left, by letter
     */
    public record Resent(long resent, long left, Map<String, String> reasons) {}

    DeadLettersResource(DeadLetters letters, Publisher publisher, Today today) {
        this.letters = letters;
        this.publisher = publisher;
        this.today = today;
    }

    @GET
    @Allowed(AccessRole.STEWARD)
    @Operation(summary = "The records that were not counted and have not been sent again, with the reasons")
    public Listing list(
            @QueryParam("from") @DefaultValue("0") @Parameter(description = "The last answer's next") String from) {
        if (!from.matches("[0-9]{1,18}")) {
            throw new InvalidField("from", "it is not a number that this route gave out");
        }
        LocalDate day = today.get();
        AtomicLong total = new AtomicLong();
        AtomicLong next = new AtomicLong(-1);
        List<Entry> entries = new ArrayList<>();
        letters.forEach(letter -> {
            total.incrementAndGet();
            if (entries.size() == PAGE) {
                next.compareAndSet(-1, letter.position());
            } else if (letter.position() >= Long.parseLong(from)) {
                entries.add(new Entry(
                        letter.id(),
                        letter.at(),
                        letter.content().getFault(),
                        letter.content().getReason(),
                        letter.registration().map(Registration::id).orElse(null),
                        letter.obstacle(day).isEmpty()));
            }
        });
        return new Listing(total.get(), next.get() < 0 ? null : next.get(), entries);
    }

    @GET
    @Path("/registrations")
    @Produces("text/csv;charset=UTF-8")
    @Allowed(AccessRole.STEWARD)
    @Operation(summary = "The registrations that those records hold, as a file to mend and send")
    public StreamingOutput registrations() {
        return out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            RegistrationCsv csv = new RegistrationCsv(text);
            letters.forEach(letter -> letter.registration().ifPresent(csv::write));
            text.flush();
        };
    }

    @POST
    @Path("/resend")
    @Allowed(AccessRole.STEWARD)
    @Operation(
            summary = "Send letters again, under their ids' own keys",
            description = "Name them in letter, joined by commas, or give all=true. Doing it twice is safe.")
    public Resent resend(@QueryParam("letter") List<String> lists, @QueryParam("all") boolean all) {
        List<String> named =
                lists.stream().flatMap(list -> Arrays.stream(list.split(","))).toList();
        if (all != named.isEmpty()) {
            throw new InvalidField("letter", "name the letters, or ask for all");
        }
        LocalDate day = today.get();
        Set<String> unseen = new LinkedHashSet<>(named);
        Map<String, String> reasons = new LinkedHashMap<>();
        AtomicLong resent = new AtomicLong();
        AtomicLong left = new AtomicLong();
        List<DeadLetters.Letter> ready = new ArrayList<>();
        letters.forEach(letter -> {
            if (all || unseen.remove(letter.id())) {
                letter.obstacle(day)
                        .ifPresentOrElse(
                                obstacle -> {
                                    if (left.incrementAndGet() <= PAGE) {
                                        reasons.put(letter.id(), obstacle);
                                    }
                                },
                                () -> ready.add(letter));
            }
            if (ready.size() == MARKS_AT_ONCE) {
                resent.addAndGet(send(ready));
            }
        });
        resent.addAndGet(send(ready));
        unseen.forEach(id -> reasons.put(id, "there is no such letter, or it has been sent again already"));
        return new Resent(resent.get(), left.get() + unseen.size(), reasons);
    }

    /** Empties the list. A letter is marked only once its registration is stored, so a crash loses none. */
    private int send(List<DeadLetters.Letter> ready) {
        Publisher.Batch registrations = publisher.to(Topic.REGISTRATIONS);
        ready.stream()
                .flatMap(letter -> letter.registration().stream())
                .forEach(registration -> registrations.send(
                        registration.id(), Messages.encode(RegistrationMapping.write(registration))));
        registrations.awaitStored();
        Publisher.Batch marks = publisher.to(Topic.DEAD_LETTERS);
        ready.forEach(letter -> marks.send(
                letter.id(),
                Messages.encode(DeadLetter.newBuilder(letter.content())
                        .setKey(null)
                        .setValue(null)
                        .setResentAt(Instant.now())
                        .build())));
        marks.awaitStored();
        int sent = ready.size();
        ready.clear();
        return sent;
    }
}
