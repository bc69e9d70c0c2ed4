package io.vitalstream.demography.warning;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.reference.ReferenceData;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The early warning: weekly counts, nowcasts, expected deaths and alerts. It remembers baselines from one look to the
 * next only to save time, and is for one thread at a time.
 */
public final class Watch {
    /** An event may occur this many weeks before a silence and be lost in it. */
    private static final int WEEKS_TO_NOTIFY = 2;

    /** The chance of a false alert in a week: for the 48 main series, and for the 700 of age groups and health centres. */
    private static final double MAIN_TAIL = 0.005;

    private static final double LESSER_TAIL = 0.0005;

    /** What one look found. */
    public record Findings(List<Series> series, List<Alert> alerts) {}

    private Map<List<Object>, Baselines> remembered = Map.of();

    /** It sees only what was notified by that day. There is nothing to find without an area list. */
    public Findings look(Map<AreaCode, List<DayCounts>> byCode, ReferenceData reference, LocalDate today) {
        Look look = new Look(new Placing(byCode, reference, today), remembered);
        if (!reference.areas().isEmpty()) {
            look.atAll();
        }
        remembered = look.fitted;
        return new Findings(look.series, look.alerts);
    }

    private static final class Look {
        private final Placing placing;
        private final Map<List<Object>, Baselines> earlier;
        private final Map<List<Object>, Baselines> fitted = new HashMap<>();
        private final List<Series> series = new ArrayList<>();
        private final List<Alert> alerts = new ArrayList<>();

        Look(Placing placing, Map<List<Object>, Baselines> earlier) {
            this.placing = placing;
            this.earlier = earlier;
        }

        void atAll() {
            Placing.Sums nation = placing.nation();
            Map<Tracked, Delays> delays = new EnumMap<>(Tracked.class);
            nation.triangles()
                    .forEach((kind, triangle) ->
                            Delays.ofNation(triangle).ifPresent(learnt -> delays.put(kind, learnt)));
            List<Silence> silences = Silence.in(nation.notified(), placing.days());
            raise(nation.place(), silences, List.of(), nation.tally().isSimulated());
            follow(nation, delays, silences);
            placing.prefectures().forEach(prefecture -> atPrefecture(prefecture, delays, silences));
        }

        /** A health centre takes its prefecture's delays. */
        private void atPrefecture(Placing.Sums prefecture, Map<Tracked, Delays> national, List<Silence> ofNation) {
            Map<Tracked, Delays> delays = new EnumMap<>(Tracked.class);
            national.forEach((kind, pool) -> delays.put(
                    kind, pool.ofPart(requireNonNull(prefecture.triangles().get(kind)))));
            List<Silence> own = Silence.in(prefecture.notified(), placing.days());
            raise(prefecture.place(), own, ofNation, prefecture.tally().isSimulated());
            List<Silence> wider = both(own, ofNation);
            follow(prefecture, delays, wider);
            placing.centresOf(prefecture)
                    .forEach(centre -> follow(centre, delays, both(wider, placing.silencesWithin(centre.place()))));
            placing.municipalitiesOf(prefecture)
                    .forEach(town -> raise(town, placing.silencesWithin(town), wider, placing.isSimulated(town)));
        }

        private void raise(Place place, List<Silence> silences, List<Silence> wider, boolean simulated) {
            silences.stream()
                    .filter(silence -> silence.isImplausibleBeyond(wider))
                    .forEach(silence -> alerts.add(new Alert(
                            Alert.Type.SILENT,
                            place,
                            "notifications",
                            LocalDate.ofEpochDay(silence.first()),
                            LocalDate.ofEpochDay(silence.last()),
                            0,
                            silence.expected(),
                            Optional.empty(),
                            simulated)));
        }

        /** A health centre's age groups are too small and too many to judge. */
        private void follow(Placing.Sums sums, Map<Tracked, Delays> delays, List<Silence> silences) {
            Place place = sums.place();
            int onset = Baselines.onset(sums.tally().weekly(Tracked.DEATHS));
            for (Tracked what : Tracked.ALL) {
                int[] weekly = sums.tally().weekly(what);
                Optional<Baselines> baselines = Optional.empty();
                if (what == Tracked.DEATHS || (what != Tracked.BIRTHS && place.level() != Level.HEALTH_CENTRE)) {
                    List<Object> key = List.of(place.level(), place.code(), what);
                    baselines = Optional.of(earlier.getOrDefault(key, Baselines.NONE)
                            .updated(
                                    placing.days().firstWeek(),
                                    usable(weekly, onset, silences),
                                    what == Tracked.DEATHS && place.level() != Level.HEALTH_CENTRE
                                            ? MAIN_TAIL
                                            : LESSER_TAIL));
                    fitted.put(key, baselines.get());
                }
                Series followed = new Series(
                        place, what, sums.tally(), weekly, baselines, Optional.ofNullable(delays.get(what.whole())));
                series.add(followed);
                followed.excesses()
                        .mapToObj(followed::week)
                        .forEach(week -> alerts.add(new Alert(
                                Alert.Type.EXCESS_DEATHS,
                                place,
                                Labels.of(what),
                                week.first(),
                                week.last(),
                                week.reported(),
                                week.baseline().orElseThrow().expected(),
                                week.baseline(),
                                followed.isSimulated())));
            }
        }

        /** Weeks before the data, or in a silence, would make the usual count look lower than it is. */
        private int[] usable(int[] weekly, int onset, List<Silence> silences) {
            int[] usable = weekly.clone();
            Arrays.fill(usable, 0, Math.min(onset, usable.length), Farrington.UNUSABLE);
            for (Silence silence : silences) {
                int from = (silence.first() - placing.days().first()) / 7 - WEEKS_TO_NOTIFY;
                Arrays.fill(
                        usable,
                        Math.max(0, from),
                        (silence.last() - placing.days().first()) / 7 + 1,
                        Farrington.UNUSABLE);
            }
            return usable;
        }

        private static List<Silence> both(List<Silence> some, List<Silence> others) {
            return Stream.concat(some.stream(), others.stream()).toList();
        }
    }
}
