package io.vitalstream.demography.warning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How soon events are notified, learnt from the last year for each day of the week on which they occur.
 *
 * <p>Recent days cannot show their long delays yet, so it estimates reverse-time hazards (Lawless, 1994): of the events
 * notified within {@code d} days, the share that took exactly {@code d}. Every day that is {@code d} days old can tell
 * that. The share notified within {@code d} days is then the product of {@code 1 − hazard} over all longer delays.
 */
final class Delays {
    private static final int LONGEST = Triangle.LONGEST_DELAY;
    private static final int LEARNT_DAYS = 365;
    /** A wider pool counts for this many events, so that it decides where a place's own are few. */
    private static final double POOL = 100;

    private static final int FIRST_SETTLED_WEEK = 13;

    /**
     * How much of a span's events has been notified.
     *
     * @param variation the squared relative error of the number still missing, beyond chance
     */
    record Completeness(double share, double variation) {}

    private final Triangle triangle;
    private final double[][] hazards = new double[7][LONGEST + 1];
    private final double[][] within = new double[7][LONGEST + 1];
    private final Map<List<Integer>, Completeness> known = new HashMap<>();

    /** With no pool, each weekday leans on all seven. */
    private Delays(Triangle triangle, Optional<Delays> pool) {
        this.triangle = triangle;
        double[][] exactly = new double[7][LONGEST + 1];
        double[][] upTo = new double[7][LONGEST + 1];
        for (int age = 0; age < LEARNT_DAYS; age++) {
            int day = triangle.asOf() - age;
            int sum = 0;
            for (int delay = 0; delay <= Math.min(LONGEST, age); delay++) {
                sum += triangle.at(day, delay);
                exactly[weekday(day)][delay] += triangle.at(day, delay);
                upTo[weekday(day)][delay] += sum;
            }
        }
        for (int weekday = 0; weekday < 7; weekday++) {
            within[weekday][LONGEST] = 1;
            for (int delay = LONGEST; delay > 0; delay--) {
                double prior = pool.isPresent()
                        ? pool.get().hazards[weekday][delay]
                        : total(exactly, delay) / Math.max(1, total(upTo, delay));
                hazards[weekday][delay] = (exactly[weekday][delay] + POOL * prior) / (upTo[weekday][delay] + POOL);
                within[weekday][delay - 1] = within[weekday][delay] * (1 - hazards[weekday][delay]);
            }
        }
    }

    /** Empty until the nation has enough events that are old enough to show the longest delays. */
    static Optional<Delays> ofNation(Triangle triangle) {
        int settled = triangle.notified(triangle.asOf() - LEARNT_DAYS + 1, triangle.asOf() - LONGEST, triangle.asOf());
        return settled < POOL ? Optional.empty() : Optional.of(new Delays(triangle, Optional.empty()));
    }

    /** Those of a part of this place. */
    Delays ofPart(Triangle part) {
        return new Delays(part, Optional.of(this));
    }

    /** Of the days from one through another, which is not after the triangle's last. */
    Completeness of(int first, int last) {
        return known.computeIfAbsent(List.of(first, last), span -> {
            double share = IntStream.rangeClosed(first, last)
                    .mapToDouble(day -> within[weekday(day)][Math.min(LONGEST, triangle.asOf() - day)])
                    .average()
                    .orElseThrow();
            return new Completeness(share, share > 0 ? variation(first, last, share) : 0);
        });
    }

    /**
     * By the method of moments, from the errors that the same nowcast would have made in each earlier week. The worst 5% are
     * left out, or the New Year alone would widen every week's interval.
     */
    private double variation(int first, int last, double share) {
        record Miss(double excess, double scale) {}
        List<Miss> misses = new ArrayList<>();
        for (int shift = 7 * FIRST_SETTLED_WEEK; shift < LEARNT_DAYS; shift += 7) {
            int then = triangle.notified(first - shift, last - shift, triangle.asOf() - shift);
            double missing = then * (1 - share) / share;
            double error = triangle.notified(first - shift, last - shift, triangle.asOf()) - then - missing;
            misses.add(new Miss(error * error - missing / share, missing * missing));
        }
        misses.sort(Comparator.comparingDouble(Miss::excess));
        List<Miss> usual = misses.subList(0, misses.size() - misses.size() / 20);
        double scale = usual.stream().mapToDouble(Miss::scale).sum();
        return scale > 0 ? Math.max(0, usual.stream().mapToDouble(Miss::excess).sum() / scale) : 0;
    }

    private static int weekday(int day) {
        return Math.floorMod(day, 7);
    }

    private static double total(double[][] byWeekday, int delay) {
        return Arrays.stream(byWeekday).mapToDouble(row -> row[delay]).sum();
    }
}
