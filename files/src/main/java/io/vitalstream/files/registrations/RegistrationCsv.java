package io.vitalstream.files.registrations;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.files.CsvOutput;
import io.vitalstream.schemas.RegistrationMapping;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes registrations as CSV that {@link RegistrationRows} reads back. */
public final class RegistrationCsv {
    private static final List<String> HEADER = List.of(
            "id",
            "revision",
            "kind",
            "occurred_on",
            "notified_on",
            "area",
            "sex",
            "age",
            "age_days",
            "mother_age",
            "cause",
            "gestation_weeks",
            "stillbirth_type",
            "maternal",
            "nationality",
            "simulated");

    private final CsvWriter csv;

    /** Writes the header at once. The caller flushes and closes the writer. */
    public RegistrationCsv(Writer out) {
        csv = CsvOutput.to(out);
        csv.writeRecord(HEADER);
    }

    public void write(Registration registration) {
        RegistrationRecord message = RegistrationMapping.write(registration);
        csv.writeRecord(HEADER.stream().map(column -> text(message.get(column))).toList());
    }

    private static String text(@Nullable Object value) {
        return value instanceof Enum<?> symbol ? Labels.of(symbol) : CsvOutput.inert(Objects.toString(value, ""));
    }
}
