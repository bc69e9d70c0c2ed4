package io.vitalstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.cli.Console;
import io.vitalstream.cli.simulate.Country;
import io.vitalstream.cli.simulate.MadeUpCountry;
import io.vitalstream.cli.simulate.Simulator;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.files.registrations.RegistrationCsv;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Five simulated years of 1,896 areas, with random ids. About 2% are repeats, corrections and voids. */
record Input(Path folder, Country country, long size) {
    static final LocalDate TODAY = LocalDate.of(2025, 12, 31);
    static final LocalDate FIRST = LocalDate.of(2021, 1, 1);

    private static final long SEED = 1;
    private static final double PILOT_SCALE = 0.05;

    /** The files are kept for the next run. */
    static Input in(Path folder, long events) throws IOException {
        Country whole = MadeUpCountry.of(SEED, LocalDate.of(2023, 10, 1));
        Path note = folder.resolve("scale-and-size");
        if (!Files.exists(note)) {
            Console.say("Simulating the input");
            double scale = PILOT_SCALE
                    * events
                    / registrations(whole.times(PILOT_SCALE))
                            .mapToLong(List::size)
                            .sum();
            Files.createDirectories(folder);
            Files.writeString(note, scale + "\n" + new Input(folder, whole.times(scale), 0).write() + "\n");
        }
        List<String> lines = Files.readAllLines(note);
        return new Input(folder, whole.times(Double.parseDouble(lines.get(0))), Long.parseLong(lines.get(1)));
    }

    Path csv() {
        return folder.resolve("registrations.csv");
    }

    /** The same as Kafka's keys and values, each after a byte for its length. */
    Path encoded() {
        return folder.resolve("registrations.bin");
    }

    /** An endless run of further registrations, with new ids, of the kinds and places of the last month's. */
    Iterator<Registration> more() {
        List<Registration> month = new Simulator(country, SEED + 1, FIRST)
                .deliveries(YearMonth.from(TODAY)).stream()
                        .filter(delivery -> !delivery.sentOn().isAfter(TODAY))
                        .map(Simulator.Delivery::registration)
                        .filter(registration -> registration.event().isPresent())
                        .toList();
        return new Random(SEED)
                .ints(0, month.size())
                .mapToObj(drawn -> new Registration(
                        UUID.randomUUID().toString(), 0, month.get(drawn).event()))
                .iterator();
    }

    private long write() throws IOException {
        long written = 0;
        try (Writer text = Files.newBufferedWriter(csv());
                DataOutputStream bytes =
                        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(encoded())))) {
            RegistrationCsv rows = new RegistrationCsv(text);
            for (Iterator<List<Registration>> months = registrations(country).iterator(); months.hasNext(); ) {
                for (Registration drawn : months.next()) {
                    Registration registration = new Registration(
                            UUID.nameUUIDFromBytes(drawn.id().getBytes(UTF_8)).toString(),
                            drawn.revision(),
                            drawn.event());
                    rows.write(registration);
                    for (byte[] part : List.of(
                            registration.id().getBytes(UTF_8),
                            Messages.encode(RegistrationMapping.write(registration)))) {
                        bytes.writeByte(part.length);
                        bytes.write(part);
                    }
                    written++;
                }
            }
        }
        return written;
    }

    private static Stream<List<Registration>> registrations(Country country) {
        Simulator simulator = new Simulator(country, SEED, FIRST);
        return simulator.monthsThrough(TODAY).stream()
                .map(month -> simulator.deliveries(month).stream()
                        .filter(delivery -> !delivery.sentOn().isAfter(TODAY))
                        .map(Simulator.Delivery::registration)
                        .toList());
    }
}
