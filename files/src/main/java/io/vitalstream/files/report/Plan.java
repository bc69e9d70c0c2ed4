package io.vitalstream.files.report;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.files.export.Measure;
import java.util.List;
import java.util.stream.Stream;

/**
 * One sheet of a workbook.
 *
 * @param name the name of its tab among the phrases
 * @param down a column whose values each get a row for every area; empty for one row an area
 */
record Plan(String name, String down, List<Block> blocks) {

    private static final List<String> SEXES = List.of("male", "female");

    /** The sheets of a measure's workbook. */
    static List<Plan> of(Measure measure) {
        return switch (measure) {
            case TFR ->
                List.of(sheet(
                        "tfr",
                        Block.of("bayes", measure, "estimate"),
                        Block.of("lower", measure, "lower"),
                        Block.of("upper", measure, "upper"),
                        Block.of("crude", measure, "crude"),
                        Block.of("births", measure, "births").to(0),
                        Block.of("birth_rates", Measure.BIRTH_RATES, "estimate")
                                .across("age")
                                .perThousand()));
            case BIRTH_RATES ->
                List.of(
                        sheet(
                                "bayes",
                                Block.of("birth_rates", measure, "estimate")
                                        .across("age")
                                        .perThousand()),
                        sheet(
                                "crude",
                                Block.of("crude_per_thousand", measure, "crude")
                                        .across("age")
                                        .perThousand()),
                        sheet(
                                "births",
                                Block.of("births", measure, "births")
                                        .across("age")
                                        .to(0)));
            case SMR ->
                List.of(
                        bySex(Block.of("bayes", measure, "estimate").across("cause")),
                        bySex(Block.of("lower", measure, "lower").across("cause")),
                        bySex(Block.of("upper", measure, "upper").across("cause")),
                        bySex(Block.of("crude", measure, "crude").across("cause")),
                        bySex(Block.of("deaths", measure, "observed")
                                .across("cause")
                                .to(0)));
            case DEATH_RATES ->
                List.of(
                        bySex(Block.of("bayes_per_thousand", measure, "estimate")
                                .across("age")
                                .perThousand()),
                        bySex(Block.of("crude_per_thousand", measure, "crude")
                                .across("age")
                                .perThousand()),
                        bySex(Block.of("deaths", measure, "deaths")
                                .across("age")
                                .to(0)));
            case LIFE_EXPECTANCY ->
                List.of(new Plan(
                        "life_expectancy",
                        "",
                        SEXES.stream()
                                .flatMap(sex -> expectancy(measure, "life_expectancy", "estimate")
                                        .map(block -> block.ofSex(sex)))
                                .toList()));
            case LIFE_TABLE -> SEXES.stream().map(Plan::lifeTable).toList();
            case RATES -> {
                String[] split = {"measure", "sex", "age", "cause", "month", "cohort"};
                yield List.of(
                        sheet("rates", Block.of("rates", measure, "value").across(split)),
                        sheet(
                                "counts",
                                Block.of("counts", measure, "numerator")
                                        .across(split)
                                        .to(0)));
            }
            case PRIORS ->
                throw new InvalidField("format", "priors belong to no area's row, so they come only as CSV or JSON");
        };
    }

    private static Plan sheet(String name, Block... blocks) {
        return new Plan(name, "", List.of(blocks));
    }

    private static Plan bySex(Block block) {
        return new Plan(block.title(), "", SEXES.stream().map(block::ofSex).toList());
    }

    private static Stream<Block> expectancy(Measure measure, String title, String column) {
        return Stream.concat(
                Stream.of(Block.of(title, measure, column)),
                Stream.of("lower", "upper", "standard_error", "standard_error_official")
                        .map(name -> Block.of(name, measure, name)));
    }

    private static Plan lifeTable(String sex) {
        Measure measure = Measure.LIFE_TABLE;
        Stream<Block> columns = Stream.of("q", "l", "d", "L", "T")
                .map(name -> Block.of(name, measure, name).to(name.equals("q") ? 5 : 0));
        return new Plan(
                sex,
                "band",
                Stream.concat(columns, expectancy(measure, "e", "e"))
                        .map(block -> block.ofSex(sex))
                        .toList());
    }
}
