package io.vitalstream.files.reference;

import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.files.official.OfficialPopulation;
import io.vitalstream.files.read.GridRow;
import io.vitalstream.files.read.Layout;
import io.vitalstream.files.read.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a tidy population file as an area list: one row for each of its codes, which stands in for the name. */
final class PopulationAreas implements Layout {

    @Override
    public Optional<Body> recognise(List<GridRow> head, Table areas) {
        Set<AreaCode> seen = new HashSet<>();
        Table people = new Table(
                PopulationTable.COLUMNS,
                row -> {
                    AreaCode code = row.municipality("area");
                    if (seen.add(code)) {
                        areas.take(OfficialPopulation.area(areas, row.line(), code.text(), code.text()));
                        areas.note(
                                "took the codes of a population file, which has no names, health centres or medical areas");
                    }
                },
                refusal -> areas.refuse(refusal.line(), refusal.field(), refusal.reason(), ""));
        return people.under(head);
    }
}
