package io.vitalstream.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.avro.CountRow;
import io.vitalstream.avro.KindSymbol;
import io.vitalstream.avro.PlanRecord;
import io.vitalstream.avro.SexSymbol;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.Series;
import io.vitalstream.demography.counts.Subset;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.registration.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.SchemaNormalization;

/** Counts to and from their messages. */
public final class CountsMapping {
    private CountsMapping() {}

    /** A new series or cause group changes the layout, which makes the aggregator recount from its tallies. */
    public static PlanRecord write(CountingPlan plan) {
        StringBuilder layout = new StringBuilder(Labels.list(Series.class)).append(Labels.list(Subset.class));
        plan.causes()
                .list()
                .forEach(group -> layout.append(';').append(group.id()).append(group.ranges()));
        Window window = plan.window();
        return new PlanRecord(
                window.period().id(),
                window.first().toString(),
                window.last().toString(),
                window.begunMonths(),
                SchemaNormalization.fingerprint64(layout.toString().getBytes(UTF_8)));
    }

    public static List<CountRow> write(Counts counts) {
        List<CountRow> rows = new ArrayList<>();
        for (CountsRow row : counts.rows()) {
            int[] values = counts.get(row);
            int length = values.length;
            while (values[length - 1] == 0) {
                length--;
            }
            rows.add(new CountRow(
                    Labels.of(row.series()),
                    Symbols.write(KindSymbol.class, row.kind()),
                    Symbols.write(SexSymbol.class, row.sex()),
                    row.part(),
                    Arrays.stream(values, 0, length).boxed().toList()));
        }
        return rows;
    }

    /** Reads rows that were written under this plan. */
    public static Counts read(List<CountRow> rows, CountingPlan plan) {
        Counts counts = new Counts(plan);
        for (CountRow row : rows) {
            counts.add(
                    new CountsRow(
                            Labels.parse(Series.class, row.getSeries()).orElseThrow(),
                            Symbols.read(Kind.class, "kind", row.getKind()),
                            Symbols.read(Sex.class, "sex", row.getSex()),
                            row.getPart()),
                    row.getValues().stream().mapToInt(Integer::intValue).toArray());
        }
        return counts;
    }
}
