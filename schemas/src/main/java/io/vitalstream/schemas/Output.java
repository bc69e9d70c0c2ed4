package io.vitalstream.schemas;

import io.vitalstream.avro.AlertRecord;
import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.avro.LifeTableEstimate;
import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.avro.PriorsEstimate;
import io.vitalstream.avro.RatesEstimate;
import io.vitalstream.avro.SmrEstimate;
import io.vitalstream.avro.SpansEstimate;
import io.vitalstream.avro.TfrEstimate;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;

/** The topics that are for subscribers. The others are the pipeline's own. */
public enum Output {
    TFR(Topic.TFR, TfrEstimate.class, "period/level/area"),
    SMR(Topic.SMR, SmrEstimate.class, "period/level/area/sex"),
    DEATH_RATES(Topic.DEATH_RATES, DeathRatesEstimate.class, "period/level/area/sex"),
    RATES(Topic.RATES, RatesEstimate.class, "period/level/area/set"),
    PRIORS(Topic.PRIORS, PriorsEstimate.class, "period/measure/region, and then /sex for deaths"),
    PERIODS(Topic.PERIODS, PeriodStatus.class, "period, or weeks for the early warning"),
    WEEKS(Topic.WEEKS, SpansEstimate.class, "weeks/level/area/measure/year, or recent for the year"),
    ALERTS(Topic.ALERTS, AlertRecord.class, "weeks/level/area/measure/week, or period/level/area/measure"),
    LIFE_TABLES(Topic.LIFE_TABLES, LifeTableEstimate.class, "period/level/area/sex");

    private final Topic topic;
    private final Class<? extends SpecificRecord> type;
    private final String key;

    Output(Topic topic, Class<? extends SpecificRecord> type, String key) {
        this.topic = topic;
        this.type = type;
        this.key = key;
    }

    public Topic topic() {
        return topic;
    }

    public Class<? extends SpecificRecord> type() {
        return type;
    }

    public Schema schema() {
        return SchemaRegister.current(type);
    }

    /** The form of its keys, in words. */
    public String key() {
        return key;
    }

    /** The codes that a key is about: several for a pooled unit, and none for a period's status. */
    public static List<String> areasOf(String key) {
        String[] parts = key.split("/", -1);
        return parts.length < 3 ? List.of() : List.of(parts[2].split("\\+", -1));
    }
}
