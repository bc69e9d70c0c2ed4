package io.vitalstream.monitor.pipeline;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.schemas.Topic;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How far a wait has come. The client carries it, so any instance of the monitor can take the next step.
 *
 * @param offsets for {@link Stage#COUNTING}, the ends of the registrations; for {@link Stage#ESTIMATING}, the barrier;
 *     for {@link Stage#LIFE_TABLES}, the last death rates in each partition
 */
record Ticket(Stage stage, List<Long> offsets) {

    enum Stage {
        COUNTING,
        ESTIMATING,
        LIFE_TABLES,
        DONE
    }

    static Ticket parse(String text) {
        List<String> parts = List.of(text.split("~", -1));
        Stage stage = Labels.parse(Stage.class, parts.get(0)).orElse(null);
        List<String> numbers = parts.subList(1, parts.size());
        if (stage == null
                || numbers.size() != length(stage)
                || !numbers.stream().allMatch(n -> n.matches("-?[0-9]{1,18}"))) {
            throw new InvalidField("ticket", "the ticket is not one that this route gave out");
        }
        return new Ticket(stage, numbers.stream().map(Long::valueOf).toList());
    }

    private static int length(Stage stage) {
        return switch (stage) {
            case COUNTING -> Topic.REGISTRATIONS.partitions();
            case ESTIMATING -> 1;
            case LIFE_TABLES -> Topic.DEATH_RATES.partitions();
            case DONE -> 0;
        };
    }

    @Override
    public String toString() {
        return Labels.of(stage) + offsets.stream().map(offset -> "~" + offset).collect(Collectors.joining());
    }
}
