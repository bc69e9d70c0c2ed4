package io.vitalstream.cli;

import io.vitalstream.demography.period.Period;
import io.vitalstream.files.export.Measure;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Print a period's figures as CSV, at full precision.")
final class ExportCommand implements Callable<Integer> {
    @Mixin
    Target target = new Target();

    @Parameters(
            paramLabel = "MEASURE",
            description = "tfr, smr, life-expectancy, life-table, birth-rates, death-rates or priors.")
    String measure = "";

    @Option(names = "--period", required = true, paramLabel = "ID", description = "Such as rolling-5y or 2018-2022.")
    String period = "";

    private final Map<String, String> filters = new LinkedHashMap<>();

    @Option(names = "--area", paramLabel = "CODE", description = "Only this area.")
    void area(String code) {
        filters.put("area", code);
    }

    @Option(
            names = "--level",
            paramLabel = "LEVEL",
            description = "Only municipality, city, health_centre, medical_area, prefecture or nation.")
    void level(String level) {
        filters.put("level", level);
    }

    @Option(names = "--sex", paramLabel = "SEX", description = "Only male or female.")
    void sex(String sex) {
        filters.put("sex", sex);
    }

    @Option(names = "--cause", paramLabel = "ID", description = "Only this cause group, or all.")
    void cause(String id) {
        filters.put("cause", id);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Measure known = Measure.of(measure)
                .orElseThrow(() -> Failure.usage("'" + measure + "' is not one of " + Measure.ids()));
        Period chosen = PeriodCommand.parse(period);
        try (InputStream csv = target.monitor().csv(chosen, known, filters)) {
            // Not System.out, which would hide a full disk and leave a short file with status 0.
            csv.transferTo(new FileOutputStream(FileDescriptor.out));
        } catch (IOException e) {
            // A reader such as head has had enough, which needs no message.
            if ("Broken pipe".equals(e.getMessage())) {
                return 1;
            }
            throw e;
        }
        return 0;
    }
}
