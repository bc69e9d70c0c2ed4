package io.vitalstream.cli.simulate;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.vitalstream.cli.Failure;
import io.vitalstream.demography.Sex;
import io.vitalstream.files.CsvOutput;
import io.vitalstream.files.registrations.RegistrationCsv;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Writes a simulation as files that {@code load} takes. */
public final class SimulatedFiles {
    private static final String REGISTRATIONS = "registrations.csv";
    private static final String TRUTH = "truth.csv";

    private SimulatedFiles() {}

    /** Returns the number of registrations. It replaces no file: the folder could hold real ones. */
    public static long write(Country country, Simulator simulator, LocalDate through, Path folder)
            throws IOException, InterruptedException {
        Map<String, String> tables = new LinkedHashMap<>();
        country.tables().forEach((kind, csv) -> tables.put(kind.id() + ".csv", csv));
        for (String name : Stream.concat(tables.keySet().stream(), Stream.of(REGISTRATIONS, TRUTH))
                .toList()) {
            if (Files.exists(folder.resolve(name))) {
                throw new Failure(folder.resolve(name) + " exists; delete it, or choose another folder");
            }
        }
        Files.createDirectories(folder);
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Files.writeString(folder.resolve(table.getKey()), table.getValue());
        }
        writeTruth(simulator, folder.resolve(TRUTH));
        try (Writer out = Files.newBufferedWriter(folder.resolve(REGISTRATIONS))) {
            RegistrationCsv csv = new RegistrationCsv(out);
            return Feed.history(simulator, through, registrations -> registrations.forEach(csv::write));
        }
    }

    public static void writeTruth(Simulator simulator, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            CsvWriter csv = CsvOutput.to(out)
                    .writeRecord(
                            "area",
                            "tfr",
                            "risk_male",
                            "risk_female",
                            "life_expectancy_male",
                            "life_expectancy_female");
            simulator
                    .truth()
                    .forEach((area, rates) -> csv.writeRecord(Stream.concat(
                                    Stream.of(area.text()),
                                    DoubleStream.of(
                                                    rates.tfr(),
                                                    rates.maleRisk(),
                                                    rates.femaleRisk(),
                                                    rates.lifeExpectancy(Sex.MALE),
                                                    rates.lifeExpectancy(Sex.FEMALE))
                                            .mapToObj(CsvOutput::number))
                            .toList()));
        }
    }
}
