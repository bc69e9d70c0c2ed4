package io.vitalstream.demography.warning;

import io.vitalstream.demography.geography.Place;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One place's weeks of one thing, from its first event through today. */
public final class Series {
    private final Place place;
    private final Tracked what;
    private final Tally tally;
    private final int[] weekly;
    private final Optional<Baselines> baselines;
    private final Optional<Delays> delays;

    Series(
            Place place,
            Tracked what,
            Tally tally,
            int[] weekly,
            Optional<Baselines> baselines,
            Optional<Delays> delays) {
        this.place = place;
        this.what = what;
        this.tally = tally;
        this.weekly = weekly;
        this.baselines = baselines;
        this.delays = delays;
    }

    public Place place() {
        return place;
    }

    public Tracked what() {
        return what;
    }

    public boolean isSimulated() {
        return tally.isSimulated();
    }

    /** None if the place has no birth, or for any series of deaths, no death. */
    public IntStream weeks() {
        Days days = tally.days();
        return tally.firstDay(what.whole()).stream()
                .flatMap(day -> IntStream.rangeClosed(Weeks.of(LocalDate.ofEpochDay(day)), days.lastWeek()));
    }

    public Reading week(int week) {
        Optional<Baseline> baseline = baselines.flatMap(all -> all.at(week));
        Set<Reading.Note> notes = EnumSet.noneOf(Reading.Note.class);
        if (baselines.isPresent() && baseline.isEmpty()) {
            notes.add(Reading.Note.SHORT_HISTORY);
        }
        return reading(Weeks.monday(week), Weeks.sunday(week), baseline, notes);
    }

    /** The weeks whose reported count is already above its limit. Late notifications can only add to it. */
    IntStream excesses() {
        int first = tally.days().firstWeek();
        return baselines.stream()
                .flatMapToInt(all -> IntStream.range(0, weekly.length)
                        .filter(week -> weekly[week] >= Alert.FEWEST_EVENTS
                                && all.at(first + week)
                                        .filter(limit -> weekly[week] > limit.upper())
                                        .isPresent())
                        .map(week -> first + week));
    }

    /** The months that may still gain late notifications. */
    public Stream<YearMonth> recentMonths() {
        YearMonth current = YearMonth.from(LocalDate.ofEpochDay(tally.days().today()));
        return Stream.iterate(
                YearMonth.from(LocalDate.ofEpochDay(tally.days().unsettled())),
                month -> !month.isAfter(current),
                month -> month.plusMonths(1));
    }

    /** Of any run of whole months. */
    public Reading months(YearMonth first, YearMonth last) {
        return reading(first.atDay(1), last.atEndOfMonth(), Optional.empty(), EnumSet.noneOf(Reading.Note.class));
    }

    private Reading reading(LocalDate from, LocalDate through, Optional<Baseline> baseline, Set<Reading.Note> notes) {
        int first = (int) from.toEpochDay();
        int last = (int) through.toEpochDay();
        if (last > tally.days().asOf()) {
            notes.add(Reading.Note.OPEN);
        }
        int reported = tally.reported(what, first, last);
        return new Reading(
                from,
                through,
                reported,
                last < tally.days().unsettled() ? Optional.empty() : nowcast(first, last, reported, notes),
                baseline,
                notes);
    }

    /** Only the unsettled days are scaled up, so that a long span's trend and season play no part. */
    private Optional<Nowcast> nowcast(int first, int last, int reported, Set<Reading.Note> notes) {
        if (delays.isEmpty()) {
            notes.add(Reading.Note.DELAYS_UNKNOWN);
            return Optional.empty();
        }
        int from = Math.max(first, tally.days().unsettled());
        int through = Math.min(last, tally.days().asOf());
        if (from > through || delays.get().of(from, through).share() < 0.1) {
            notes.add(Reading.Note.TOO_INCOMPLETE);
            return Optional.empty();
        }
        int unsettled = tally.reported(what, from, through);
        Nowcast part = Nowcast.of(
                unsettled - tally.justNotified(what, from, through),
                reported - unsettled,
                reported,
                delays.get().of(from, through));
        return Optional.of(
                from == first || part.value() == 0
                        ? part
                        : new Nowcast(reported / part.value(), part.value(), part.lower(), part.upper()));
    }
}
