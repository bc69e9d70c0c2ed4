package io.vitalstream.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.demography.warning.Weeks;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulatorTest {
    private static final LocalDate FIRST = LocalDate.of(2020, 1, 1);
    private static final Country JAPAN_SHAPED = MadeUpCountry.of(1, FIRST);

    /** The four largest units of the first prefecture. */
    private static final Country FOUR_CITIES = new Country(
            JAPAN_SHAPED.areas().subList(0, 4),
            List.of(),
            new Population(
                    FIRST,
                    JAPAN_SHAPED
                            .population()
                            .areas()
                            .headMap(JAPAN_SHAPED.areas().get(3).code(), true)));

    private static final Simulator SIMULATOR = new Simulator(FOUR_CITIES, 1, FIRST);
    private static final List<Simulator.Delivery> YEAR = IntStream.rangeClosed(1, 12)
            .mapToObj(month -> SIMULATOR.deliveries(YearMonth.of(2020, month)))
            .flatMap(List::stream)
            .toList();

    private static List<Event> standing() {
        Map<String, Registration> highest = new HashMap<>();
        YEAR.forEach(delivery -> highest.merge(
                delivery.registration().id(), delivery.registration(), (a, b) -> b.revision() > a.revision() ? b : a));
        return highest.values().stream()
                .flatMap(registration -> registration.event().stream())
                .toList();
    }

    @Test
    void madeUpCountryHasJapansShapeAndVolume() {
        assertThat(JAPAN_SHAPED.areas())
                .hasSize(1896)
                .allMatch(area -> area.name().startsWith("Simulated"));
        assertThat(JAPAN_SHAPED.areas().stream().map(Area::prefecture).distinct())
                .hasSize(47);
        DoubleSummaryStatistics sizes = JAPAN_SHAPED.population().areas().values().stream()
                .mapToDouble(Residents::total)
                .summaryStatistics();
        assertThat(sizes.getMin()).isCloseTo(200, within(10.0));
        assertThat(sizes.getMax()).isCloseTo(900_000, within(50.0));
        assertThat(sizes.getSum()).isBetween(120e6, 128e6);

        int month = new Simulator(JAPAN_SHAPED.times(0.1), 1, FIRST)
                .deliveries(YearMonth.of(2020, 4))
                .size();
        assertThat(10 * 60.0 * month).isBetween(14e6, 16.5e6);
    }

    @Test
    void sameSeedDrawsTheSameMonthWhereverTheRunBegan() {
        YearMonth may = YearMonth.of(2020, 5);
        assertThat(new Simulator(FOUR_CITIES, 1, FIRST.minusYears(3)).deliveries(may))
                .isEqualTo(SIMULATOR.deliveries(may));
        assertThat(new Simulator(FOUR_CITIES, 2, FIRST).truth()).isNotEqualTo(SIMULATOR.truth());
    }

    @Test
    void settledBirthsGiveEachAreasTrueTfr() {
        List<Event> events = standing();
        assertThat(SIMULATOR.truth().values().stream().map(TrueRates::tfr).distinct())
                .hasSize(4);
        SIMULATOR.truth().forEach((area, truth) -> {
            AgeSchedule women = FOUR_CITIES.population().areas().get(area).female();
            double[] terms = events.stream()
                    .filter(event -> event.area().equals(area) && event.kind() == Kind.BIRTH)
                    .mapToDouble(
                            birth -> 1 / women.sum(AgeBand.single(birth.detail().motherAge())))
                    .toArray();
            assertThat(Arrays.stream(terms).sum())
                    .isCloseTo(truth.tfr(), within(4 * truth.tfr() / Math.sqrt(terms.length)));
        });
    }

    @Test
    void deathsPeakInWinterAndReachEveryCauseGroup() {
        List<Event> deaths =
                standing().stream().filter(event -> event.kind() == Kind.DEATH).toList();
        Map<Integer, Long> byMonth = deaths.stream()
                .collect(Collectors.groupingBy(death -> death.date().getMonthValue(), Collectors.counting()));
        assertThat((double) byMonth.get(1) / byMonth.get(7)).isBetween(1.15, 1.45);
        assertThat(CauseGroups.OFFICIAL.list())
                .allMatch(group ->
                        deaths.stream().anyMatch(death -> group.contains(((Detail.Death) death.detail()).cause())));
    }

    @Test
    void officesAreLateRepeatCorrectAndWithdraw() {
        List<Registration> sent =
                YEAR.stream().map(Simulator.Delivery::registration).toList();
        assertThat(1 - (double) new HashSet<>(sent).size() / sent.size()).isBetween(0.005, 0.015);
        assertThat(sent)
                .anyMatch(one -> one.revision() == 1 && one.event().isPresent())
                .anyMatch(one -> one.event().isEmpty());
        assertThat(standing())
                .allMatch(Event::simulated)
                .anyMatch(event -> event.notifiedOn().isAfter(event.date().plusDays(14)));
        assertThat(standing().stream().map(Event::kind).distinct()).hasSize(5);
    }

    @Test
    void officesWriteTheCodeOfTheDay() {
        Area old = FOUR_CITIES.areas().get(0);
        LocalDate renamed = FIRST.plusMonths(1);
        AreaCode successor = new AreaCode("01999");
        Country country = new Country(
                List.of(
                        new Area(old.code(), "old", old.prefecture(), Map.of(), null, renamed.minusDays(1), true),
                        new Area(successor, "new", old.prefecture(), Map.of(), renamed, null, true)),
                List.of(new AreaChange(renamed, old.code(), successor)),
                FOUR_CITIES.population());
        IntFunction<List<AreaCode>> codes = month -> new Simulator(country, 1, FIRST)
                .deliveries(YearMonth.of(2020, month)).stream()
                        .flatMap(delivery -> delivery.registration().event().stream())
                        .map(Event::area)
                        .filter(area -> !area.equals(AreaCode.UNKNOWN))
                        .toList();
        assertThat(codes.apply(1)).containsOnly(old.code());
        assertThat(codes.apply(2)).containsOnly(successor);
    }

    @Test
    void incidentsAddOneWeeksDeathsAndDropOneOfficesDaysAndTouchNothingElse() {
        AreaCode office = FOUR_CITIES.areas().get(0).code();
        int week = Weeks.parse("2020-W28");
        Incidents incidents = new Incidents(
                List.of(Incidents.Surge.parse("01,2020-W28,3")),
                List.of(Incidents.SilentOffice.parse(office + ",2020-07-25,2020-07-28")));
        Set<Simulator.Delivery> plain = new HashSet<>(SIMULATOR.deliveries(YearMonth.of(2020, 7)));
        Set<Simulator.Delivery> struck =
                new HashSet<>(new Simulator(FOUR_CITIES, 1, FIRST, incidents).deliveries(YearMonth.of(2020, 7)));
        BiFunction<Set<Simulator.Delivery>, Set<Simulator.Delivery>, List<Event>> only = (some, others) -> some.stream()
                .filter(delivery -> !others.contains(delivery))
                .flatMap(delivery -> delivery.registration().event().stream())
                .toList();
        Predicate<Event> deathOfThatWeek = event -> event.kind() == Kind.DEATH && Weeks.of(event.date()) == week;

        assertThat(only.apply(struck, plain)).allMatch(deathOfThatWeek);
        assertThat((double) only.apply(struck, plain).size()
                        / (double) only.apply(plain, Set.of()).stream()
                                .filter(deathOfThatWeek)
                                .count())
                .isBetween(1.6, 2.5);
        assertThat(only.apply(plain, struck))
                .isNotEmpty()
                .allMatch(event -> event.notifiedOn().getMonthValue() == 7
                        && event.notifiedOn().getDayOfMonth() >= 25
                        && event.notifiedOn().getDayOfMonth() <= 28);
    }
}
