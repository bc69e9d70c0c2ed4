package io.vitalstream.system;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Made-up square boundaries for {@link SmallCountry}, and a way to point at them on the dashboard's map. */
final class SmallMap {
    /** A boundary that the area list lacks. */
    static final String UNLISTED = "01299";

    /** A remote island of {@link SmallCountry#TOWN}, as a feature of its own. */
    private static final String ISLAND = square(SmallCountry.TOWN, 153, 24);

    private static final List<String> CODES =
            List.of(SmallCountry.TOWN, "01202", "01203", UNLISTED, "02201", "02202", "02203");

    private SmallMap() {}

    static Path write() throws IOException {
        String squares = CODES.stream()
                .map(code -> square(code, west(code), south(code)))
                .collect(Collectors.joining(","));
        return Files.writeString(
                Run.scratch("map").resolve("boundaries.geojson"),
                "{\"type\":\"FeatureCollection\",\"features\":[" + squares + "," + ISLAND + "]}");
    }

    private static int west(String code) {
        return 137 + CODES.indexOf(code) % 4;
    }

    private static int south(String code) {
        return 36 - CODES.indexOf(code) / 4;
    }

    private static String square(String code, int x, int y) {
        return """
                {"type":"Feature","properties":{"code":"%s"},"geometry":{"type":"Polygon",\
                "coordinates":[[[%2$d,%3$d],[%4$d,%3$d],[%4$d,%5$d],[%2$d,%5$d],[%2$d,%3$d]]]}}""".formatted(code, x, y, x + 1, y + 1);
    }

    private static Locator map(Page page) {
        return page.locator("main[aria-busy=false] vs-chart.boundaries[data-drawn]");
    }

    /** The middle of an area's square, in the map's pixels. */
    static Charts.Point middleOf(Page page, String code) {
        return Charts.pixelOf(map(page), west(code) + 0.5, south(code) + 0.5);
    }

    static void hover(Page page, String code) {
        middleOf(page, code).hover();
    }

    /** As it is painted, in the form that CSS gives a colour. */
    static String colourOf(Page page, String code) {
        Charts.Point middle = middleOf(page, code);
        return (String) map(page).locator("canvas").first().evaluate("""
                (canvas, [x, y]) => `rgb(${canvas.getContext("2d").getImageData(x, y, 1, 1).data.slice(0, 3).join(", ")})`""", List.of(middle.x(), middle.y()));
    }
}
