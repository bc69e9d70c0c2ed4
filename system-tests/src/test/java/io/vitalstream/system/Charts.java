package io.vitalstream.system;

import com.microsoft.playwright.Locator;
import java.util.List;

/** Reads a chart of the dashboard, which is a canvas with no elements to find. */
final class Charts {
    private static final String ON_CHART = """
            async (element, argument) => {
              const chart = (await import("/_static/echarts/6.0.0/dist/echarts.esm.min.js")).getInstanceByDom(element);
              return %s;
            }""";

    private Charts() {}

    /** A place on a chart, in pixels from its corner. */
    record Point(Locator chart, double x, double y) {
        void hover() {
            chart.hover(new Locator.HoverOptions().setPosition(x, y));
        }

        void click() {
            chart.click(new Locator.ClickOptions().setPosition(x, y));
        }
    }

    static Point pixelOf(Locator chart, double x, double y) {
        List<?> pixel = (List<?>)
                chart.evaluate(ON_CHART.formatted("chart.convertToPixel({ seriesIndex: 0 }, argument)"), List.of(x, y));
        return new Point(chart, ((Number) pixel.get(0)).doubleValue(), ((Number) pixel.get(1)).doubleValue());
    }

    /** The values of one series, with null for a gap. */
    static List<?> series(Locator chart, int index) {
        return (List<?>) chart.evaluate(ON_CHART.formatted("chart.getOption().series[argument].data"), index);
    }
}
