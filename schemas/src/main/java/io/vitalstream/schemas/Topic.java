package io.vitalstream.schemas;

import java.util.Map;
import java.util.TreeMap;

/** The topic catalogue. Partition counts are part of the stored format: keys are placed by them. */
public enum Topic {
    /** Every revision of every registration, keyed by id. Not compacted: the highest revision wins, not the last. */
    REGISTRATIONS("registrations", 6, Keep.EVERYTHING, Map.of("message.timestamp.type", "LogAppendTime")),
    /** Every reference load, in one order. */
    REFERENCE("reference", 1, Keep.EVERYTHING, Map.of()),
    /** The registrations that were not counted. A letter holds up to 1 MiB each of key and value. */
    DEAD_LETTERS("dead-letters", 1, Keep.EVERYTHING, Map.of("max.message.bytes", "4194304")),
    /** What each release is, keyed by its name. The first record of a name stands. */
    RELEASES("releases", 1, Keep.EVERYTHING, Map.of()),
    /** The records that releases froze. */
    RELEASE_FIGURES("releases.figures", 1, Keep.EVERYTHING, Map.of()),
    /** Requests for an exact fit. */
    BARRIERS("barriers", 1, Keep.LATEST, Map.of()),
    /** Each code's counts and each shard's checkpoint, partitioned by period. */
    COUNTS("counts", 3, Keep.LATEST, Map.of()),
    TFR("estimates.tfr", 3, Keep.LATEST, Map.of()),
    SMR("estimates.smr", 3, Keep.LATEST, Map.of()),
    DEATH_RATES("estimates.death-rates", 3, Keep.LATEST, Map.of()),
    RATES("estimates.rates", 3, Keep.LATEST, Map.of()),
    PRIORS("estimates.priors", 1, Keep.LATEST, Map.of()),
    PERIODS("estimates.periods", 1, Keep.LATEST, Map.of()),
    WEEKS("estimates.weeks", 3, Keep.LATEST, Map.of()),
    ALERTS("alerts", 1, Keep.LATEST, Map.of()),
    /** Has the keys and partitions of {@link #DEATH_RATES}. */
    LIFE_TABLES("life-tables", 3, Keep.LATEST, Map.of());

    public static final String DEFAULT_PREFIX = "vitalstream.";

    private enum Keep {
        EVERYTHING,
        LATEST
    }

    private final String suffix;
    private final int partitions;
    private final Keep keep;

    @SuppressWarnings("ImmutableEnumChecker") // Always from Map.of.
    private final Map<String, String> extraSettings;

    Topic(String suffix, int partitions, Keep keep, Map<String, String> extraSettings) {
        this.suffix = suffix;
        this.partitions = partitions;
        this.keep = keep;
        this.extraSettings = extraSettings;
    }

    public String nameWith(String prefix) {
        return prefix + suffix;
    }

    public int partitions() {
        return partitions;
    }

    /** False for what exists nowhere else. The rest follows from the registrations and the reference data. */
    public boolean isDerived() {
        return keep == Keep.LATEST || this == DEAD_LETTERS;
    }

    /** The settings to create the topic with. */
    public Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>(extraSettings);
        if (keep == Keep.EVERYTHING) {
            settings.putAll(Map.of("cleanup.policy", "delete", "retention.ms", "-1", "retention.bytes", "-1"));
        } else {
            // The open segment is never compacted, so small ones keep a new reader's start short.
            settings.putAll(Map.of("cleanup.policy", "compact", "segment.bytes", "33554432"));
        }
        return settings;
    }
}
