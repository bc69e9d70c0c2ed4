package io.vitalstream.cli;

import io.vitalstream.files.export.Measure;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that choose among a measure's rows. */
final class FilterOptions {
    private final Map<String, String> chosen = new LinkedHashMap<>();

    Map<String, String> query() {
        return chosen;
    }

    /** False if the measure is not split by one of the filters. */
    boolean fit(Measure measure) {
        return chosen.keySet().stream()
                .allMatch(name -> measure.columns().contains(name.equals("rate") ? "measure" : name));
    }

    @Option(
            names = "--area",
            paramLabel = "CODE",
            description = "Only this area. Every filter also takes a list, joined by commas.")
    void area(String code) {
        chosen.put("area", code);
    }

    @Option(
            names = "--level",
            paramLabel = "LEVEL",
            description = "Only municipality, city, health_centre, medical_area, prefecture or nation.")
    void level(String level) {
        chosen.put("level", level);
    }

    @Option(
            names = "--sex",
            paramLabel = "SEX",
            description = "Only male or female; or all, for the plain rates of both together.")
    void sex(String sex) {
        chosen.put("sex", sex);
    }

    @Option(names = "--cause", paramLabel = "ID", description = "Only this cause group, or all.")
    void cause(String id) {
        chosen.put("cause", id);
    }

    @Option(names = "--age", paramLabel = "AGE", description = "Only this age, as the age column has it.")
    void age(String age) {
        chosen.put("age", age);
    }

    @Option(names = "--rate", paramLabel = "ID", description = "Only this plain rate, such as birth_rate.")
    void rate(String id) {
        chosen.put("rate", id);
    }

    @Option(
            names = "--month",
            paramLabel = "MONTH",
            description = "Only the monthly rates of this month, such as 2020-07.")
    void month(String month) {
        chosen.put("month", month);
    }

    @Option(names = "--cohort", paramLabel = "YEAR", description = "Only the cohort born in this year.")
    void cohort(String year) {
        chosen.put("cohort", year);
    }
}
