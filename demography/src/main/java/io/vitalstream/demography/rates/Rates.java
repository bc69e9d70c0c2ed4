package io.vitalstream.demography.rates;

import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.fertility.Tfr;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.study.Study;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A period's plain rates, for any place. They depend on no other place's counts. */
public final class Rates {
    private final Study study;
    private final PersonYears personYears;
    private @Nullable Cohorts cohorts;
    private @Nullable MonthlyRates monthly;

    public Rates(Study study) {
        this.study = study;
        personYears = new PersonYears(study);
    }

    public List<Rate> of(Place place, RateGroup group) {
        PlaceCounts counts = new PlaceCounts(study, place, group::reads);
        CauseGroups causes = study.plan().causes();
        List<Rate> rates = switch (group) {
            case OVERVIEW -> OverviewRates.headline(counts, personYears);
            case FERTILITY -> fertility(counts);
            case INFANTS -> OverviewRates.infants(counts, causes);
            case DEATHS -> DeathRatesByAgeAndCause.of(counts, personYears, causes, Sexes.ALL);
            case DEATHS_MALE -> DeathRatesByAgeAndCause.of(counts, personYears, causes, Sexes.MALE);
            case DEATHS_FEMALE -> DeathRatesByAgeAndCause.of(counts, personYears, causes, Sexes.FEMALE);
        };
        return barred(place, rates);
    }

    private List<Rate> fertility(PlaceCounts counts) {
        if (cohorts == null) {
            cohorts = new Cohorts(study);
        }
        return Stream.concat(FertilityRates.of(counts, personYears).stream(), cohorts.of(counts).stream())
                .toList();
    }

    /** Each month that has begun, for a prefecture or the nation. Smaller places have none. */
    public NavigableMap<YearMonth, List<Rate>> byMonth(Place place) {
        NavigableMap<YearMonth, List<Rate>> months = new TreeMap<>();
        if (place.level() == Level.NATION || place.level() == Level.PREFECTURE) {
            if (monthly == null) {
                monthly = new MonthlyRates(study);
            }
            PlaceCounts counts = new PlaceCounts(study, place, RateGroup.OVERVIEW::reads);
            for (int month = 0; month < study.window().begunMonths(); month++) {
                months.put(study.window().first().plusMonths(month), barred(place, monthly.of(counts, month)));
            }
        }
        return months;
    }

    /** The one rate that comes from the fit. */
    public static Rate relativeStandardError(Tfr tfr) {
        RateId id = RateId.TFR_RELATIVE_STANDARD_ERROR;
        Figure estimate = tfr.bayes();
        double births =
                tfr.byAge().stream().mapToDouble(band -> band.seen().events()).sum();
        Rate rate = estimate instanceof Figure.Known known
                ? Rate.of(id, Cell.WHOLE, known.standardError(), known.value(), births)
                : Rate.withheld(id, Cell.WHOLE, ((Figure.Withheld) estimate).reason());
        return rate.with(tfr.flags());
    }

    private static List<Rate> barred(Place place, List<Rate> rates) {
        return rates.stream().map(rate -> rate.unless(place.barred())).toList();
    }
}
