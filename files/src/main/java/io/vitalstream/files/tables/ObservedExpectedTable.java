package io.vitalstream.files.tables;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.bayes.Model;
import io.vitalstream.demography.bayes.Observation;
import io.vitalstream.demography.bayes.Prior;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.rates.Cell;
import io.vitalstream.files.export.BareRows;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads observed and expected deaths by area, and fits each prefecture's prior for each sex and cause. */
public final class ObservedExpectedTable {
    public static final Columns COLUMNS =
            new Columns(List.of("area", "sex", "cause", "observed", "expected"), List.of("name"));

    private record Fit(String prefecture, String sex, String cause) {}

    /** A table that masks a count leaves it empty. */
    private record Entry(AreaCode area, String name, Fit fit, Optional<Observation> seen) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<List<String>, Long> lines = new HashMap<>();

    public void add(Row row) {
        AreaCode area = row.municipality("area");
        String sex = row.text("sex").equalsIgnoreCase(Cell.ALL) ? Cell.ALL : Labels.of(row.knownSex());
        String cause = row.text("cause");
        Double observed = row.isNil("observed") ? Double.valueOf(0) : row.optional("observed", row::number);
        Double expected = row.optional("expected", row::number);
        Long earlier = lines.putIfAbsent(List.of(area.text(), sex, cause), row.line());
        if (earlier != null) {
            throw row.invalid("area", "has this sex and cause on line " + earlier + " too");
        }
        entries.add(new Entry(
                area,
                row.has("name") ? row.name("name") : "",
                new Fit(area.text().substring(0, 2), sex, cause),
                observed == null || expected == null
                        ? Optional.empty()
                        : Optional.of(new Observation(observed, expected))));
    }

    /** The rows of the SMR export, in the table's order. A prior that would lack an area withholds its whole series. */
    public Stream<Map<String, @Nullable Object>> rows() {
        Map<Fit, Prior> priors = new HashMap<>();
        entries.stream()
                .collect(Collectors.groupingBy(Entry::fit))
                .forEach((fit, units) -> priors.put(
                        fit,
                        units.stream().allMatch(unit -> unit.seen().isPresent())
                                ? Model.GAMMA_POISSON.fit(units.stream()
                                        .flatMap(unit -> unit.seen().stream())
                                        .toList())
                                : new Prior.Barred(Model.GAMMA_POISSON, Reason.SERIES_INCOMPLETE)));
        return entries.stream().map(entry -> {
            Estimate ratio =
                    requireNonNull(priors.get(entry.fit())).update(entry.seen().orElse(new Observation(0, 0)));
            Map<String, @Nullable Object> row = BareRows.smr(
                    entry.area().text(),
                    entry.name(),
                    entry.fit().sex(),
                    entry.fit().cause(),
                    ratio);
            if (entry.seen().isEmpty()) {
                row.keySet().removeAll(List.of("observed", "expected"));
            }
            return row;
        });
    }
}
