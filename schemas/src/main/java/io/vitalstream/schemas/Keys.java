package io.vitalstream.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Place;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/** The keys of the compacted topics: parts joined by a slash, with the period first. */
public final class Keys {
    /** The header of a life table that gives the offset of the death rates it was made from, in decimal digits. */
    public static final String SOURCE_OFFSET_HEADER = "source-offset";

    /** The aggregator divides the codes among this many shards, and each has a checkpoint in every period. */
    public static final int SHARDS = 6;

    /** Begins the last part of a checkpoint's key, where an area's counts have the code. */
    public static final String CHECKPOINT_MARK = "#";

    /** Names the set of rates that has the TFR's relative standard error. */
    public static final String PRECISION = "precision";

    /** Stands in a period's place in the keys of the early warning, which is of all time. */
    public static final String WEEKS = "weeks";

    /** Stands in the year's place in the key of a series' recent months. */
    public static final String RECENT = "recent";

    private Keys() {}

    /** The partition that Kafka's Java producer gives a key. */
    public static int partitionOf(String key, int partitions) {
        return partitionOf(key.getBytes(UTF_8), partitions);
    }

    public static int partitionOf(byte[] key, int partitions) {
        return Utils.toPositive(Utils.murmur2(key)) % partitions;
    }

    public static String of(String... parts) {
        return String.join("/", parts);
    }

    public static String counts(String period, AreaCode area) {
        return of(period, area.text());
    }

    public static String checkpoint(String period, int shard) {
        return of(period, CHECKPOINT_MARK + shard);
    }

    public static String estimate(String period, Place place) {
        return of(period, Labels.of(place.level()), place.code());
    }

    public static String estimate(String period, Place place, Sex sex) {
        return of(estimate(period, place), Labels.of(sex));
    }

    /** The set is a group's label, a month, or {@link #PRECISION}. */
    public static String rates(String period, Place place, String set) {
        return of(estimate(period, place), set);
    }

    public static String priors(String period, String measure, String region, @Nullable Sex sex) {
        return sex == null ? of(period, measure, region) : of(period, measure, region, Labels.of(sex));
    }

    public static String periodOf(String key) {
        int slash = key.indexOf('/');
        return slash < 0 ? key : key.substring(0, slash);
    }
}
