package io.vitalstream.cli.offline;

import io.vitalstream.cli.Console;
import io.vitalstream.cli.Failure;
import io.vitalstream.cli.Progress;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.demography.study.Study;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Source;
import io.vitalstream.files.official.VitalOverview;
import io.vitalstream.files.read.AreaCodes;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.registrations.RegistrationRows;
import io.vitalstream.files.tables.CountsTable;
import io.vitalstream.schemas.Cells;
import io.vitalstream.schemas.LedgerEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One period's counts, taken from files instead of the aggregator, by the same rule. */
public final class FileCounts {
    private final ReferenceData reference;
    private final Optional<Period> period;
    private final LocalDate today;
    private final ReadOptions options;
    private final Map<AreaCode, Counts> byCode = new HashMap<>();
    private final VitalOverview overview = new VitalOverview();
    private Optional<CountsTable> table = Optional.empty();

    /** The period may be absent only for the ministry's overview, which names its own. */
    public FileCounts(ReferenceData reference, Optional<Period> period, LocalDate today, ReadOptions options) {
        this.reference = reference;
        this.period = period;
        this.today = today;
        this.options = options;
    }

    /** False if a row was refused. The others count, as they would in the pipeline. */
    public boolean addRegistrations(List<Path> files) throws IOException {
        CountingPlan plan = plan();
        Map<String, byte[]> ledger = new HashMap<>();
        Progress progress = new Progress();
        Consumer<Registration> enter = registration -> {
            byte[] arriving = LedgerEntry.of(registration);
            switch (LedgerEntry.judge(arriving, ledger.get(registration.id()))) {
                case STANDS -> ledger.put(registration.id(), arriving);
                case CONFLICTS -> throw new InvalidField("revision", LedgerEntry.conflict(arriving));
                case SUPERSEDED -> {}
            }
            if (ledger.size() % 65_536 == 0) {
                progress.update(Console.number(ledger.size()) + " registrations read");
            }
        };
        boolean clean = true;
        for (Path file : files) {
            clean &= LocalFiles.read(
                    file, options, refusals -> RegistrationRows.table(reference.areas(), today, enter, refusals));
        }
        ledger.values().forEach(entry -> LedgerEntry.cell(entry).ifPresent(cell -> add(plan, Cells.read(cell), 1)));
        return clean;
    }

    /** False if a row was refused. */
    public boolean addCounts(Path file) throws IOException {
        return LocalFiles.read(
                file,
                options,
                refusals -> new Table(CountsTable.COLUMNS, row -> table().add(row), refusals)
                        .with(AreaCodes.ofEvents(reference.areas()))
                        .or(overview));
    }

    private CountsTable table() {
        if (table.isEmpty()) {
            CountingPlan plan = plan();
            int openFrom = reference.populationFor(plan.window()).orElseThrow().areas().values().stream()
                    .mapToInt(people ->
                            Math.min(people.male().openFrom(), people.female().openFrom()))
                    .min()
                    .orElseThrow();
            table = Optional.of(
                    new CountsTable(plan.window(), openFrom / 5 * 5, (event, times) -> add(plan, event, times)));
        }
        return table.orElseThrow();
    }

    private void add(CountingPlan plan, Event event, int times) {
        byCode.computeIfAbsent(event.area(), code -> new Counts(plan)).add(event, times);
    }

    private CountingPlan plan() {
        if (period.isEmpty() || reference.populations().isEmpty()) {
            throw Failure.usage(
                    period.isEmpty()
                            ? "name the period with --period"
                            : "give a population with --population or --reference");
        }
        return reference.plan(period.get(), today);
    }

    /** The messages that the pipeline would publish. */
    public Source figures(Measure measure) {
        Optional<Period> year = overview.period();
        if (year.isPresent()) {
            if (measure != Measure.RATES || !period.orElse(year.get()).equals(year.get())) {
                throw Failure.usage("the overview has only totals of "
                        + year.get().id() + ", so it gives only the rates of that period");
            }
            return Figures.ofTotals(year.get().windowIn(YearMonth.from(today)), overview.totals());
        }
        Study study = Study.of(reference, plan(), byCode, today).orElseThrow();
        Console.say(study.window().period().id() + " uses the population of "
                + study.population().date());
        study.counts()
                .unplaced()
                .forEach((code, events) -> Console.say("the code " + code + " fits no unit of the period, so its "
                        + Console.number(events) + " events are in no figure"));
        return new Figures(study, table.map(CountsTable::lacks).orElse(CountsTable.Lacks.NOTHING));
    }
}
