package io.vitalstream.demography.cause;

import io.vitalstream.demography.InvalidField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The causes that deaths are counted by, with all causes first. Groups may overlap and nest. */
public record CauseGroups(List<CauseGroup> list) {

    /** The position of {@link CauseGroup#ALL}. */
    public static final int ALL = 0;

    /** All causes, and the 19 main causes of the ministry's municipal statistics for 2018–2022. */
    public static final CauseGroups OFFICIAL = new CauseGroups(List.of(
            CauseGroup.ALL,
            CauseGroup.of("02100", "悪性新生物<腫瘍>", "C00-C96"),
            CauseGroup.of("02103", "胃の悪性新生物<腫瘍>", "C16"),
            CauseGroup.of("02104+02105", "大腸の悪性新生物<腫瘍>", "C18-C20"),
            CauseGroup.of("02104", "結腸の悪性新生物<腫瘍>", "C18"),
            CauseGroup.of("02105", "直腸S状結腸移行部及び直腸の悪性新生物<腫瘍>", "C19-C20"),
            CauseGroup.of("02106", "肝及び肝内胆管の悪性新生物<腫瘍>", "C22"),
            CauseGroup.of("02110", "気管、気管支及び肺の悪性新生物<腫瘍>", "C33-C34"),
            CauseGroup.of("09200", "心疾患（高血圧性を除く）", "I01-I02.0 I05-I09 I20-I25 I27 I30-I51"),
            CauseGroup.of("09202", "急性心筋梗塞", "I21-I22"),
            CauseGroup.of("09207", "心不全", "I50"),
            CauseGroup.of("09300", "脳血管疾患", "I60-I69"),
            CauseGroup.of("09302", "脳内出血", "I61 I69.1"),
            CauseGroup.of("09303", "脳梗塞", "I63 I69.3"),
            CauseGroup.of("10200", "肺炎", "J12-J18"),
            CauseGroup.of("11300", "肝疾患", "K70-K76"),
            CauseGroup.of("14200", "腎不全", "N17-N19"),
            CauseGroup.of("18100", "老衰", "R54"),
            CauseGroup.of("20100", "不慮の事故", "V01-X59"),
            CauseGroup.of("20200", "自殺", "X60-X84")));

    public CauseGroups {
        list = List.copyOf(list);
        if (list.isEmpty() || !list.get(ALL).equals(CauseGroup.ALL)) {
            throw new InvalidField("id", "the group all comes first, and cannot be changed");
        }
    }

    /** With these groups added. One whose id is here already takes its place. */
    public CauseGroups with(List<CauseGroup> added, Set<String> withdrawn) {
        Map<String, CauseGroup> byId = new LinkedHashMap<>();
        Stream.concat(list.stream(), added.stream()).forEach(group -> byId.put(group.id(), group));
        byId.keySet().removeAll(withdrawn);
        return new CauseGroups(List.copyOf(byId.values()));
    }

    public int size() {
        return list.size();
    }

    public CauseGroup get(int position) {
        return list.get(position);
    }

    public OptionalInt positionOf(String id) {
        return IntStream.range(0, size()).filter(i -> get(i).id().equals(id)).findFirst();
    }
}
