package io.vitalstream.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Six made-up towns in two prefectures, and the files that load them. */
final class SmallCountry {
    static final String TODAY = "2023-06-15";
    static final String TOWN = "01201";

    static final List<String> CODES = List.of(TOWN, "01202", "01203", "02201", "02202", "02203");

    private SmallCountry() {}

    /** Writes areas.csv and population.csv, with 200 to 700 people of each sex in each five-year band. */
    static Path write() throws IOException {
        List<String> areas = new ArrayList<>(List.of("code,name,health_centre,medical_area"));
        List<String> people = new ArrayList<>(List.of("date,area,sex,age,population"));
        for (String code : CODES) {
            String prefecture = code.substring(0, 2);
            areas.add(code + "," + (code.equals("02203") ? "=1+1" : "町" + code) + "," + prefecture + "H01," + prefecture
                    + (code.endsWith("3") ? "02" : "01"));
            for (String sex : List.of("male", "female")) {
                for (int age = 0; age <= 100; age += 5) {
                    people.add("2021-04-01,%s,%s,%s,%d"
                            .formatted(
                                    code,
                                    sex,
                                    age == 100 ? "100+" : age + "-" + (age + 4),
                                    200 + 100 * CODES.indexOf(code)));
                }
            }
        }
        Path folder = Run.scratch("country");
        Files.write(folder.resolve("areas.csv"), areas);
        Files.write(folder.resolve("population.csv"), people);
        return folder;
    }

    /** Loads the reference data, and five simulated years. */
    static void load(Cluster cluster) throws IOException, InterruptedException {
        Path folder = write();
        cluster.ok("load", "areas", folder.resolve("areas.csv"));
        cluster.ok("load", "population", folder.resolve("population.csv"));
        cluster.ok("simulate");
        cluster.ok("wait");
    }

    /** A JSON birth or death in the first town: of a mother aged 30, or of a man aged 70. */
    static String event(String id, int revision, String kind, String date) {
        return """
                {"id":"%s","revision":%d,"kind":"%s","occurred_on":"%s","notified_on":"%s","area":"%s",\
                "sex":"male","mother_age":30,"age":70,"cause":"C16"}""".formatted(id, revision, kind, date, date, TOWN);
    }
}
