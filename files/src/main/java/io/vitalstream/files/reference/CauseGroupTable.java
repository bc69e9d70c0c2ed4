package io.vitalstream.files.reference;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Cause groups to add, redefine or withdraw. */
final class CauseGroupTable implements ReferenceTable {
    private static final Columns COLUMNS = new Columns(List.of("id", "icd"), List.of("name"));
    private static final String WITHDRAW = "none";
    private static final Pattern ID = Pattern.compile("[0-9a-z][0-9a-z_.+-]{0,31}");

    /** Each group adds a dozen figures to every area of every period. */
    private static final int MOST_GROUPS = 200;

    private final CauseGroups inForce;
    private final List<CauseGroup> groups = new ArrayList<>();
    private final Set<String> withdrawn = new HashSet<>();
    private final Map<String, Long> lines = new HashMap<>();

    CauseGroupTable(CauseGroups inForce) {
        this.inForce = inForce;
    }

    @Override
    public Columns columns() {
        return COLUMNS;
    }

    @Override
    public List<String> add(Row row) {
        String id = row.text("id").toLowerCase(Locale.ROOT);
        if (!ID.matcher(id).matches() || id.equals(CauseGroup.ALL.id())) {
            throw row.invalid("id", "is not an id: use up to 32 letters, digits and _ . + -, other than all");
        }
        String name = row.has("name") ? row.name("name") : id;
        Optional<CauseGroup> group = group(row, id, name);
        Long earlier = lines.putIfAbsent(id, row.line());
        if (earlier != null) {
            throw row.invalid("id", "is on line " + earlier + " too");
        }
        group.ifPresentOrElse(groups::add, () -> withdrawn.add(id));
        return List.of(id, group.map(CauseGroup::codes).orElse(WITHDRAW), name);
    }

    /** Empty for one that is withdrawn. */
    private Optional<CauseGroup> group(Row row, String id, String name) {
        String codes = row.text("icd").replace('~', '-').replace('、', ' ');
        if (codes.equalsIgnoreCase(WITHDRAW)) {
            if (inForce.positionOf(id).isEmpty()) {
                throw row.invalid("id", "cannot be withdrawn: there is no such group");
            }
            return Optional.empty();
        }
        try {
            return Optional.of(CauseGroup.of(id, name, codes));
        } catch (InvalidField e) {
            throw new InvalidField("icd", String.valueOf(e.getMessage()));
        }
    }

    @Override
    public ReferenceLoad finish(Consumer<Refusal> refusals, Consumer<String> notes) {
        if (inForce.with(groups, withdrawn).size() > MOST_GROUPS) {
            refusals.accept(new Refusal(
                    1, "", "there can be at most " + MOST_GROUPS + " cause groups, the official ones included"));
        }
        return new ReferenceLoad.Causes(List.copyOf(groups), Set.copyOf(withdrawn));
    }
}
