package io.vitalstream.cli.simulate;

import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Geography;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.demography.warning.Weeks;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Seeded registrations as offices would send them: late, now and then twice, and now and then wrong at first. Once
 * every correction and void is in, the events are a Poisson sample of the {@link TrueRates}.
 */
public final class Simulator {
    /** Every registration of an event, and every correction, is sent within this many months of it. */
    private static final int MONTHS_TO_SETTLE = 5;

    /** A registration, and the day that it is sent. */
    public record Delivery(LocalDate sentOn, Registration registration) {}

    private final Country country;
    private final long seed;
    private final LocalDate first;
    private final List<Town> towns;
    private final Incidents incidents;

    /** Events begin on the given day. Births begin a year before it, since the life tables need them. */
    public Simulator(Country country, long seed, LocalDate first) {
        this(country, seed, first, Incidents.NONE);
    }

    /** All that the incidents do not touch is drawn just as it is without them. */
    public Simulator(Country country, long seed, LocalDate first, Incidents incidents) {
        incidents.check(country.population().areas().keySet());
        this.incidents = incidents;
        this.country = country;
        this.seed = seed;
        this.first = first;
        towns = country.population().areas().entrySet().stream()
                .map(area -> new Town(seed, area.getKey(), area.getValue()))
                .toList();
    }

    /** By the population's codes. */
    public NavigableMap<AreaCode, TrueRates> truth() {
        NavigableMap<AreaCode, TrueRates> truth = new TreeMap<>();
        towns.forEach(town -> truth.put(town.code(), town.rates()));
        return truth;
    }

    /** The months whose events can be sent from one day through another. */
    public List<YearMonth> months(LocalDate from, LocalDate through) {
        LocalDate earliest = Collections.max(List.of(first.minusYears(1), from.minusMonths(MONTHS_TO_SETTLE)));
        return Stream.iterate(
                        YearMonth.from(earliest),
                        month -> !month.atDay(1).isAfter(through),
                        month -> month.plusMonths(1))
                .toList();
    }

    /** The months of every event that can be sent through a day. */
    public List<YearMonth> monthsThrough(LocalDate through) {
        return months(first.minusYears(1), through);
    }

    /** All that is ever sent about one month's events, in order of day. */
    public List<Delivery> deliveries(YearMonth month) {
        Geography geography = Geography.on(month.atEndOfMonth(), country.areas(), country.changes(), change -> false);
        List<Delivery> deliveries = new ArrayList<>();
        for (Town town : towns) {
            // An office writes the code of the day, which need not be the population's.
            List<AreaCode> codes = geography.unitsFor(town.code()).stream()
                    .map(unit -> geography.units().get(unit).members().get(0).code())
                    .toList();
            if (!codes.isEmpty()) {
                deliver(town, codes, month, deliveries);
                incidents.surges().stream()
                        .filter(surge -> surge.strikes(town.code()))
                        .forEach(surge -> surge(surge, town, codes, month, deliveries));
            }
        }
        deliveries.sort(Comparator.comparing(Delivery::sentOn));
        return deliveries;
    }

    private void deliver(Town town, List<AreaCode> codes, YearMonth month, List<Delivery> deliveries) {
        String name = town.code() + "-" + month;
        Draws draws = new Draws(seed, name);
        List<Delivery> unwanted = new ArrayList<>();
        int serial = 0;
        for (Kind kind : Kind.values()) {
            LocalDate begins = kind == Kind.BIRTH ? first.minusYears(1) : first;
            for (int left = draws.poisson(town.expected(kind, month)); left > 0; left--) {
                LocalDate date = month.atDay(draws.between(1, month.lengthOfMonth()));
                Event event = new Event(
                        codes.get(draws.between(0, codes.size() - 1)),
                        date,
                        date.plusDays(delay(kind, draws)),
                        town.draw(kind, draws),
                        Nationality.JAPANESE,
                        true);
                // An event before the start is drawn all the same, so that the later ones do not depend on the start.
                register(
                        "sim" + seed + "-" + name + "-" + serial++,
                        event,
                        town,
                        draws,
                        date.isBefore(begins) || incidents.silences(town.code(), event.notifiedOn())
                                ? unwanted
                                : deliveries);
            }
        }
    }

    private void surge(
            Incidents.Surge surge, Town town, List<AreaCode> codes, YearMonth month, List<Delivery> deliveries) {
        for (LocalDate date : Weeks.monday(surge.week())
                .datesUntil(Weeks.monday(surge.week() + 1))
                .filter(day -> YearMonth.from(day).equals(month) && !day.isBefore(first))
                .toList()) {
            String name = town.code() + "-" + date + "-surge" + surge.area();
            Draws draws = new Draws(seed, name);
            int extra = draws.poisson((surge.factor() - 1) * town.expected(Kind.DEATH, month) / month.lengthOfMonth());
            Draws details = new Draws(seed, name + "-details");
            for (int serial = 0; serial < extra; serial++) {
                Event event = new Event(
                        codes.get(details.between(0, codes.size() - 1)),
                        date,
                        date.plusDays(delay(Kind.DEATH, details)),
                        town.draw(Kind.DEATH, details),
                        Nationality.JAPANESE,
                        true);
                register(
                        "sim" + seed + "-" + name + "-" + serial,
                        event,
                        town,
                        details,
                        incidents.silences(town.code(), event.notifiedOn()) ? new ArrayList<>() : deliveries);
            }
        }
    }

    /** The law allows 14 days for a birth and 7 for a death or stillbirth. One in a hundred is later. */
    static int delay(Kind kind, Draws draws) {
        if (kind.datesFromNotification()) {
            return 0;
        }
        int allowed = kind == Kind.BIRTH ? 14 : 7;
        if (draws.chance(0.01)) {
            return draws.between(allowed + 1, 90);
        }
        int one = draws.between(0, allowed);
        int other = draws.between(0, allowed);
        return kind == Kind.BIRTH ? (one + other + 1) / 2 : Math.min(one, other);
    }

    private static void register(String id, Event event, Town town, Draws draws, List<Delivery> out) {
        LocalDate sent = event.notifiedOn();
        if (draws.chance(0.01)) {
            Event mistaken = new Event(
                    draws.chance(0.3) ? AreaCode.UNKNOWN : event.area(),
                    event.date(),
                    sent,
                    town.draw(event.kind(), draws),
                    event.nationality(),
                    true);
            out.add(new Delivery(sent, new Registration(id, 0, Optional.of(mistaken))));
            out.add(new Delivery(sent.plusDays(draws.between(1, 30)), new Registration(id, 1, Optional.of(event))));
            return;
        }
        Registration registration = new Registration(id, 0, Optional.of(event));
        out.add(new Delivery(sent, registration));
        if (draws.chance(0.01)) {
            out.add(new Delivery(sent.plusDays(draws.between(0, 3)), registration));
        }
        if (draws.chance(0.002)) {
            // Entered a second time under another id, and withdrawn.
            out.add(new Delivery(sent, new Registration(id + "b", 0, Optional.of(event))));
            out.add(new Delivery(sent.plusDays(draws.between(1, 30)), new Registration(id + "b", 1, Optional.empty())));
        }
    }
}
