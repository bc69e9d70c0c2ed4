package io.vitalstream.cli;

import io.vitalstream.cli.offline.LocalFiles;
import io.vitalstream.cli.offline.ReferenceFolder;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.PeriodSetting;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.reference.ReferenceKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The reference files of a command that runs without a cluster. */
final class ReferenceOptions {
    private final Map<ReferenceKind, List<Path>> files = new EnumMap<>(ReferenceKind.class);

    @Option(
            names = "--reference",
            paramLabel = "DIR",
            description =
                    "A folder of reference files, known by their names. The options below take the place of its files.")
    @Nullable
    Path folder;

    @Option(
            names = "--population-date",
            paramLabel = "DATE",
            description =
                    "Use the population of this date. Default: the one nearest to three months after the period's midpoint.")
    @Nullable
    LocalDate populationDate;

    @Option(
            names = "--areas",
            paramLabel = "FILE",
            description = "The area list. Default: the areas of the first population file.")
    void areas(Path file) {
        files.put(ReferenceKind.AREAS, List.of(file));
    }

    @Option(names = "--area-changes", paramLabel = "FILE", description = "Mergers and splits.")
    void areaChanges(Path file) {
        files.put(ReferenceKind.AREA_CHANGES, List.of(file));
    }

    @Option(
            names = "--population",
            paramLabel = "FILE",
            description = "A population. May be given more than once, as may the next three.")
    void population(List<Path> given) {
        files.put(ReferenceKind.POPULATION, given);
    }

    @Option(
            names = "--standard",
            paramLabel = "FILE",
            description = "Standard death rates. Default: those of the input itself.")
    void standard(List<Path> given) {
        files.put(ReferenceKind.STANDARD, given);
    }

    @Option(names = "--life-tables", paramLabel = "FILE", description = "Regional life tables.")
    void lifeTables(List<Path> given) {
        files.put(ReferenceKind.LIFE_TABLES, given);
    }

    @Option(names = "--cause-groups", paramLabel = "FILE", description = "Further cause groups.")
    void causeGroups(List<Path> given) {
        files.put(ReferenceKind.CAUSE_GROUPS, given);
    }

    ReferenceData load(Optional<Period> period) throws IOException {
        ReferenceData data = ReferenceData.INITIAL;
        // In the order in which each helps to read the next.
        for (ReferenceKind kind : List.of(
                ReferenceKind.AREAS,
                ReferenceKind.AREA_CHANGES,
                ReferenceKind.POPULATION,
                ReferenceKind.CAUSE_GROUPS,
                ReferenceKind.STANDARD,
                ReferenceKind.LIFE_TABLES)) {
            List<Path> given = filesOf(kind);
            data = LocalFiles.load(
                    data,
                    kind,
                    kind == ReferenceKind.AREAS && given.isEmpty()
                            ? filesOf(ReferenceKind.POPULATION).stream()
                                    .limit(1)
                                    .toList()
                            : given);
        }
        if (populationDate != null && data.populationOn(populationDate).isEmpty()) {
            throw Failure.usage("no population is dated " + populationDate + "; there are "
                    + data.populations().stream().map(Population::date).sorted().toList());
        }
        return period.isEmpty()
                ? data
                : data.with(new ReferenceLoad.AddPeriod(new PeriodSetting(period.get(), populationDate)));
    }

    private List<Path> filesOf(ReferenceKind kind) throws IOException {
        List<Path> given = files.getOrDefault(kind, List.of());
        return given.isEmpty() && folder != null ? new ReferenceFolder(folder).files(kind) : given;
    }
}
