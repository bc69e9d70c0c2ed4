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

    static Locator map(Page page) {
        return page.locator("main[aria-busy=false] vs-map .viewport");
    }

    private static Locator area(Page page, String code) {
        return map(page).locator("[data-code='" + code + "']");
    }

    /** The middle of an area's first square, in the map's pixels. */
    static Charts.Point middleOf(Page page, String code) {
        List<?> pixel = (List<?>) area(page, code).evaluate("""
                (path) => {
                  const [x1, y1, , , x2, y2] = path.getAttribute("d").match(/\\d+/g).map(Number);
                  const { x, y } = new DOMPoint((x1 + x2) / 2, (y1 + y2) / 2).matrixTransform(path.getScreenCTM());
                  const { left, top } = path.closest(".viewport").getBoundingClientRect();
                  return [x - left, y - top];
                }""");
        return new Charts.Point(
                map(page), ((Number) pixel.get(0)).doubleValue(), ((Number) pixel.get(1)).doubleValue());
    }

    static void hover(Page page, String code) {
        middleOf(page, code).hover();
    }

    /** In the form that CSS gives it. */
    static String colourOf(Page page, String code) {
        return (String) area(page, code).evaluate("(path) => getComputedStyle(path).fill");
    }
}
