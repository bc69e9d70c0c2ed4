package io.vitalstream.files.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.files.read.Mapping;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import io.vitalstream.files.registrations.RegistrationRows;
import io.vitalstream.files.tables.ObservedExpectedTable;
import io.vitalstream.schemas.Cells;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.ReferenceLog;
import io.vitalstream.schemas.RegistrationMapping;
import io.vitalstream.schemas.Undecodable;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Every parser of ours behind one entry point, for {@link ParsersTest} and for Jazzer. The first byte chooses the parser.
 * A refusal is a right answer; any other exception is a fault.
 */
public final class Parsers {

    /** The first parsers are theirs, in this order. */
    static final List<ReferenceKind> KINDS = List.of(ReferenceKind.values());

    private static final LocalDate TODAY = LocalDate.of(2023, 6, 15);

    private static final ReferenceData IN_FORCE = ReferenceData.INITIAL.with(ReferenceFile.read(
                    ReferenceKind.AREAS,
                    new ByteArrayInputStream("code,name\n01101,a\n01102,b".getBytes(UTF_8)),
                    ReadOptions.NONE,
                    ReferenceData.INITIAL)
            .load()
            .orElseThrow());

    private Parsers() {}

    public static void fuzzerTestOneInput(byte[] input) {
        accepts(input);
    }

    /** True if something was read from the input. */
    static boolean accepts(byte[] input) {
        if (input.length == 0) {
            return false;
        }
        int parser = Math.floorMod(input[0], KINDS.size() + 4) - KINDS.size();
        byte[] file = Arrays.copyOfRange(input, 1, input.length);
        try {
            return switch (parser) {
                case 0 -> registrations(file);
                case 1 -> mapping(file);
                case 2 -> message(file);
                case 3 -> observedAndExpected(file);
                default -> reference(KINDS.get(parser + KINDS.size()), file);
            };
        } catch (UnreadableFile refused) {
            return false;
        }
    }

    private static boolean registrations(byte[] file) {
        List<Registration> taken = new ArrayList<>();
        RegistrationRows.table(IN_FORCE.areas(), TODAY, taken::add, refusal -> {})
                .read(new ByteArrayInputStream(file), ReadOptions.NONE);
        taken.forEach(Parsers::checkStorable);
        return !taken.isEmpty();
    }

    /** What ingest accepts must reach the ledger unchanged, and fit its cell. */
    private static void checkStorable(Registration registration) {
        Registration decoded = RegistrationMapping.read(
                Messages.decode(Messages.encode(RegistrationMapping.write(registration)), RegistrationRecord.class));
        if (!decoded.equals(registration)
                || !registration
                        .event()
                        .equals(registration.event().map(Cells::write).map(Cells::read))) {
            throw new AssertionError(registration + " changes on its way to the ledger");
        }
    }

    private static boolean mapping(byte[] file) {
        try {
            return !Mapping.read(new ByteArrayInputStream(file)).toCsv().isEmpty();
        } catch (InvalidField refused) {
            return false;
        }
    }

    private static boolean message(byte[] bytes) {
        Registration registration;
        try {
            registration = RegistrationMapping.read(Messages.decode(bytes, RegistrationRecord.class));
        } catch (Undecodable | InvalidField refused) {
            return false;
        }
        checkStorable(registration);
        return true;
    }

    private static boolean observedAndExpected(byte[] file) {
        ObservedExpectedTable table = new ObservedExpectedTable();
        new Table(ObservedExpectedTable.COLUMNS, table::add, refusal -> {})
                .read(new ByteArrayInputStream(file), ReadOptions.NONE);
        return !table.rows().toList().isEmpty();
    }

    /** What ingest accepts, every service must be able to put in force. */
    private static boolean reference(ReferenceKind kind, byte[] file) {
        Optional<ReferenceLoad> load = ReferenceFile.read(
                        kind, new ByteArrayInputStream(file), ReadOptions.NONE, IN_FORCE)
                .load();
        load.ifPresent(sound -> {
            ReferenceLog log = new ReferenceLog();
            IN_FORCE.with(ReferenceLog.chunks("id", sound).stream()
                    .flatMap(chunk -> log.read(chunk).stream())
                    .findFirst()
                    .orElseThrow());
        });
        return load.isPresent();
    }
}
