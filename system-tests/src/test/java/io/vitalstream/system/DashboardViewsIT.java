package io.vitalstream.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.AriaRole.BUTTON;
import static com.microsoft.playwright.options.AriaRole.CHECKBOX;
import static com.microsoft.playwright.options.AriaRole.LINK;
import static com.microsoft.playwright.options.AriaRole.REGION;
import static io.vitalstream.system.Dashboard.printed;
import static io.vitalstream.system.SmallCountry.TOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.BoundingBox;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What an analyst sees and does in each view. The expected figures are the API's, read at the time. */
class DashboardViewsIT {
    private static final String NAME = "町" + TOWN;
    private static final String TOWN_PAGE = "area?level=municipality&area=" + TOWN;
    private static final String TFR = "rolling-5y/tfr?area=" + TOWN;

    private static final String NO_FIGURE = "rgb(220, 220, 220)";

    @RegisterExtension
    final Dashboard dashboard = new Dashboard();

    private Locator fertilityCard() {
        return dashboard.named(REGION, "Total fertility rate");
    }

    private static Locator fact(Locator within, String term) {
        return within.locator("dt:text-is('" + term + "') + dd");
    }

    private void registerBirth(String id) throws Exception {
        String birth = SmallCountry.event(id, 0, "birth", SmallCountry.TODAY);
        assertThat(Cluster.json(dashboard.cluster().post("registrations", "application/json", birth))
                        .path("accepted")
                        .asInt())
                .isEqualTo(1);
    }

    private List<JsonNode> rows(String path) throws Exception {
        List<JsonNode> rows = new ArrayList<>();
        Cluster.json(dashboard.cluster().get("periods/" + path)).path("rows").forEach(rows::add);
        return rows;
    }

    @Test
    void overviewShowsTheNationAndKeepsUnsettledMonthsOffTheLine() throws Exception {
        Page page = dashboard.open("overview");

        assertThat(page.locator("#notices")).containsText("Simulated data");
        assertThat(page.locator(".headline").first())
                .hasText(printed(dashboard.cluster().row("rolling-5y/tfr?level=nation"), "estimate", 2));
        assertThat(fact(page.locator("#freshness"), "Last registration")).containsText("JST");
        Locator charts = page.locator("#months vs-chart[data-drawn]");
        assertThat(charts).hasCount(5);
        // Of the 60 months to June 2023, June is not drawn, and May is a point apart.
        List<?> line = Charts.series(charts.first(), 0);
        assertThat(line).hasSize(59).last().isNull();
        assertThat(line.subList(0, 58)).doesNotContainNull();
        assertThat(((Number) Charts.series(charts.first(), 1).get(58)).doubleValue())
                .isEqualTo(dashboard
                        .cluster()
                        .row("rolling-5y/rates?level=nation&rate=monthly_birth_rate&month=2023-05")
                        .path("value")
                        .asDouble());
        assertThat(page.locator("#months")).containsText("Jun 2023 so far");
    }

    @Test
    void keyboardAloneFindsATownByCodeOrName() {
        Page page = dashboard.open("overview");

        for (int stop = 0; stop < 3; stop++) {
            page.keyboard().press("Tab");
        }
        assertThat(page.locator("#search")).isFocused();
        page.keyboard().type("0220");
        assertThat(page.locator("#found b").first()).hasText("町02201");
        page.keyboard().press("ArrowDown");
        page.keyboard().press("Enter");

        assertThat(page.locator("h1")).hasText("町02202");
        assertThat(page.locator("main")).isFocused();

        page.locator("#search").fill("nowhere");
        assertThat(page.locator(".found")).containsText("No area matches");
        page.locator("#search").fill("町０１２０１");
        page.keyboard().press("Enter");
        assertThat(page).hasTitle(NAME + " | Vitalstream");
        page.goBack();
        assertThat(page.locator("h1")).hasText("町02202");
    }

    @Test
    void areaPageSetsEachFigureAgainstThePrefectureAndTheNation() throws Exception {
        Cluster cluster = dashboard.cluster();
        Page page = dashboard.open(TOWN_PAGE + "&measure=smr&sex=female");

        JsonNode tfr = cluster.row(TFR);
        assertThat(fertilityCard())
                .containsText("95% interval " + printed(tfr, "lower", 2) + "–" + printed(tfr, "upper", 2));
        assertThat(fertilityCard().locator(".comparison b")).hasText(new String[] {
            printed(tfr, "estimate", 2),
            printed(cluster.row("rolling-5y/tfr?level=prefecture&area=01"), "estimate", 2),
            printed(cluster.row("rolling-5y/tfr?level=nation"), "estimate", 2)
        });
        String female = "?sex=female&area=" + TOWN;
        assertThat(dashboard.named(REGION, "Life expectancy (Female)").locator(".headline"))
                .containsText(printed(cluster.row("rolling-5y/life-expectancy" + female), "estimate", 1));
        assertThat(page.locator("#fertility tbody tr:has-text('30-34') td").nth(1))
                .hasText(printed(cluster.row("rolling-5y/birth-rates?age=30-34&area=" + TOWN), "births", 0));
        assertThat(page.locator("#causes tbody b"))
                .hasText(rows("rolling-5y/smr" + female).stream()
                        .map(row -> printed(row, "estimate", 1).replaceFirst("^0\\.0$", "－"))
                        .toArray(String[]::new));
        assertThat(Charts.series(page.locator("#survival vs-chart[data-drawn]"), 0))
                .hasSize(21)
                .first()
                .isEqualTo(List.of(0, 100_000));
        assertThat(page.locator("#trend tr:has-text('Last 3 years')"))
                .containsText(
                        "Jul 2020 – Jun 2023 "
                                + printed(cluster.row("rolling-3y/smr" + female + "&cause=all"), "estimate", 1),
                        new LocatorAssertions.ContainsTextOptions().setUseInnerText(true));
        String open = Cluster.json(cluster.get("periods/rolling-5y/vocabulary"))
                .at("/flags/period_open")
                .asText();
        assertThat(page.locator(".notes li:text-is(\"" + open + "\")")).isVisible();
        assertThat(page.locator(".notes")).containsText("known to be too narrow");

        page.locator("#explanation summary").press("Enter");
        String step = Cluster.json(cluster.get("periods/rolling-5y/smr/explain" + female))
                .at("/0/steps/0/text")
                .asText();
        assertThat(page.locator("#explanation").getByText(step)).isVisible();
    }

    @Test
    void postedBirthChangesTheOpenPageAndLeavesTheReaderWhereTheyWere() throws Exception {
        int births = dashboard.cluster().row(TFR).path("births").asInt();
        Page page = dashboard.open(TOWN_PAGE);
        assertThat(fact(fertilityCard(), "Births")).hasText("%,d".formatted(births));
        Locator lifeTable = page.locator("#survival summary");
        lifeTable.press("Enter");
        Object scroll = page.evaluate("scrollY");

        registerBirth("dashboard-live");

        assertThat(fact(fertilityCard(), "Births")).hasText("%,d".formatted(births + 1));
        assertThat(lifeTable).isFocused();
        assertThat(page.locator("#survival table")).isVisible();
        assertThat(page.evaluate("scrollY")).isEqualTo(scroll).isNotEqualTo(0);
        dashboard.cluster().ok("wait");
    }

    /** The colour of the legend's class that holds this printed value. */
    private String legendColour(String value) {
        return (String) dashboard.page().locator(".legend").evaluate("""
                (legend, value) => {
                  const from = (item) => Number(item.textContent.trim().match(/^[\\d.]+/)?.[0] ?? 0);
                  return [...legend.children].find((item) => Number(value) >= from(item)).firstElementChild.style.backgroundColor;
                }""", value);
    }

    @Test
    void mapColoursByItsLegendAndZoomsToAPrefectureAndThenATown() throws Exception {
        Page page = dashboard.open("map?measure=smr");
        List<JsonNode> towns = rows("rolling-5y/smr?level=municipality&sex=male&cause=all");

        for (String column : List.of("estimate", "crude")) {
            dashboard
                    .named(BUTTON, column.equals("crude") ? "Crude" : "Bayes estimate")
                    .click();
            dashboard.settled();
            assertThat(towns)
                    .hasSize(6)
                    .allSatisfy(town -> assertThat(
                                    SmallMap.colourOf(page, town.path("area").asText()))
                            .isEqualTo(legendColour(printed(town, column, 1))));
        }
        assertThat(SmallMap.colourOf(page, SmallMap.UNLISTED)).isEqualTo(NO_FIGURE);
        // The island is 13 degrees out to sea, and would leave a square a third of this.
        assertThat(SmallMap.middleOf(page, "01202").x()
                        - SmallMap.middleOf(page, TOWN).x())
                .isGreaterThan(60);
        SmallMap.hover(page, TOWN);
        assertThat(page.locator(".tooltip")).containsText(printed(towns.get(0), "crude", 1));

        SmallMap.middleOf(page, "02202").click();
        assertThat(page.locator(".tile span")).hasText(new String[] {"町02201", "町02202", "=1+1"});
        page.reload();
        assertThat(dashboard.named(BUTTON, "Crude")).hasAttribute("aria-pressed", "true");
        SmallMap.middleOf(page, "02202").click();
        assertThat(page.locator("h1")).hasText("町02202");
    }

    @Test
    void enlargedMapOpensAtItsMiddleAndADragMovesItAndChoosesNothing() {
        Page page = dashboard.open("map?zoom=2");
        Locator map = SmallMap.map(page);
        page.waitForFunction("document.querySelector('.viewport').scrollLeft > 0");
        map.scrollIntoViewIfNeeded();
        Charts.Point before = SmallMap.middleOf(page, "02202");
        BoundingBox box = map.boundingBox();

        page.mouse().move(box.x + box.width / 2, box.y + box.height / 2);
        page.mouse().down();
        page.mouse().move(box.x + box.width / 2 + 60, box.y + box.height / 2, new Mouse.MoveOptions().setSteps(6));
        page.mouse().up();

        assertThat(SmallMap.middleOf(page, "02202").x() - before.x()).isBetween(55.0, 65.0);
        assertThat(page.url()).doesNotContain("prefecture");
    }

    @Test
    void pooledUnitColoursAllItsPolygons() {
        String pooled = "01202+" + SmallMap.UNLISTED;
        dashboard.rewrite("periods/rolling-5y/(areas|tfr)", json -> json.replace("\"01202\"", "\"" + pooled + "\""));

        Page page = dashboard.open("map");

        assertThat(SmallMap.colourOf(page, SmallMap.UNLISTED))
                .isEqualTo(SmallMap.colourOf(page, "01202"))
                .isNotEqualTo(NO_FIGURE);
    }

    @Test
    void withNoBoundariesTheMapIsTilesThatTheKeyboardCanFollow() throws Exception {
        dashboard.page().route("**/outlines", route -> route.fulfill(new Route.FulfillOptions().setStatus(204)));
        Page page = dashboard.open("map");

        assertThat(page.locator(".japan .tile b"))
                .hasText(rows("rolling-5y/tfr?level=prefecture").stream()
                        .map(row -> printed(row, "estimate", 2))
                        .toArray(String[]::new));
        page.locator(".tile").first().press("Enter");
        page.locator(".tile:has-text('" + NAME + "')").press("Enter");

        assertThat(page.locator("h1")).hasText(NAME);
    }

    @Test
    void funnelPlotsCrudeRatiosAndListsThoseBeyondItsLimits() {
        // With 100 expected, P(X ≥ 125) is 0.009, and P(X ≤ 60) is 0.00001.
        dashboard.rewrite("periods/rolling-5y/smr", unused -> """
                {"rows":[
                {"level":"municipality","area":"01201","name":"high","observed":125,"expected":100,"estimate":110,"flags":[]},
                {"level":"municipality","area":"01202","name":"low","observed":60,"expected":100,"estimate":90,"flags":[]},
                {"level":"municipality","area":"01203","name":"usual","observed":115,"expected":100,"estimate":105,"flags":[]},
                {"level":"municipality","area":"02201","name":"gap","observed":5,"expected":100,"estimate":50,"flags":["months_without_data"]},
                {"level":"municipality","area":"02202","name":"barred","observed":5,"expected":100,"estimate":null,"flags":["not_published"]}]}""");

        Page page = dashboard.open("funnel?measure=smr");

        assertThat(page.locator("#outliers tbody a")).hasText(new String[] {"low", "high"});
        assertThat(page.locator("#outliers td.text"))
                .hasText(new String[] {"Below the 99.8% limit", "Above the 95% limit"});
        assertThat(Charts.series(page.locator("vs-chart[data-drawn]"), 0)).isEqualTo(List.of(List.of(100, 115)));
        assertThat(page.locator("main")).containsText("or none is expected: 2.");
    }

    @Test
    void fertilityFunnelExpectsThePrefecturesBirthsOfItsTowns() throws Exception {
        Page page = dashboard.open("funnel?measure=tfr&prefecture=01");
        int births = dashboard
                .cluster()
                .row("rolling-5y/tfr?level=prefecture&area=01")
                .path("births")
                .asInt();

        // The towns have 200, 300 and 400 women of every age, so their shares of the births are known.
        List<Double> expected = new ArrayList<>();
        for (int marks = 0; marks < 3; marks++) {
            Charts.series(page.locator("vs-chart[data-drawn]"), marks)
                    .forEach(point -> expected.add(((Number) ((List<?>) point).get(0)).doubleValue()));
        }
        assertThat(expected.stream().mapToDouble(value -> value).sorted().toArray())
                .containsExactly(new double[] {births * 2 / 9.0, births * 3 / 9.0, births * 4 / 9.0}, within(1e-6));
    }

    @Test
    void tableSortsFiltersAndDownloadsWhatItShows() throws Exception {
        Page page = dashboard.open("table");
        List<JsonNode> towns = rows("rolling-5y/tfr?level=municipality");
        Locator sort = dashboard.named(BUTTON, "Crude (95% interval)");

        sort.press("Enter");
        assertThat(page.locator("th[aria-sort=ascending]")).containsText("Crude");
        page.keyboard().press("Enter");
        assertThat(page.locator("tbody a"))
                .hasText(towns.stream()
                        .sorted(Comparator.comparingDouble(
                                row -> -row.path("crude").asDouble()))
                        .map(row -> row.path("name").asText())
                        .toArray(String[]::new));

        page.getByLabel("Filter by name or code").pressSequentially("02203");
        assertThat(page.locator("tbody a")).hasText(new String[] {"=1+1"});
        Download csv = page.waitForDownload(dashboard.named(BUTTON, "CSV for Excel")::click);
        assertThat(csv.suggestedFilename()).isEqualTo("tfr-rolling-5y.csv");
        String text = Files.readString(csv.path());
        assertThat(text).startsWith("\uFEFF");
        assertThat(Rows.of(text.substring(1))).singleElement().satisfies(row -> {
            assertThat(row.get("name")).endsWith("=1+1").doesNotStartWith("=");
            assertThat(Rows.number(row, "estimate"))
                    .isEqualTo(towns.get(5).path("estimate").asDouble());
        });
        Download xlsx = page.waitForDownload(dashboard.named(BUTTON, "Excel workbook")::click);
        assertThat(xlsx.suggestedFilename()).isEqualTo("tfr-rolling-5y.xlsx");
        try (ZipFile workbook = new ZipFile(xlsx.path().toFile())) {
            assertThat(workbook.getEntry("xl/workbook.xml")).isNotNull();
        }

        page.getByLabel("Filter by name or code").fill("nowhere");
        assertThat(page.locator("main")).containsText("No area matches");
    }

    @Test
    void languageSwitchKeepsTheViewAndIsRemembered() throws Exception {
        Page page = dashboard.open(TOWN_PAGE);

        dashboard.named(LINK, "日本語").click();

        assertThat(dashboard.named(REGION, "合計特殊出生率")).isVisible();
        assertThat(page.locator("h1")).hasText(NAME);
        assertThat(page.locator("html")).hasAttribute("lang", "ja");
        assertThat(page.locator(".notes"))
                .containsText(Cluster.json(dashboard.cluster().get("periods/rolling-5y/vocabulary?lang=ja"))
                        .at("/flags/period_open")
                        .asText());
        page.navigate(dashboard.url());
        assertThat(page.locator("h1")).hasText("全国の概況");
    }

    @Test
    void maskedViewWithholdsASmallCountAndKeepsItsBayesEstimate() throws Exception {
        JsonNode rare = rows("rolling-5y/smr?sex=female&area=" + TOWN).stream()
                .filter(row ->
                        row.path("observed").asInt() > 0 && row.path("observed").asInt() < 5)
                .findFirst()
                .orElseThrow();
        String figure = "measure=smr&sex=female&cause=" + rare.path("cause").asText();
        Page page = dashboard.open("table?" + figure);
        Locator cells = page.locator("tr:has-text('" + NAME + "') td.number");
        assertThat(cells.last()).hasText(printed(rare, "observed", 0));

        dashboard.named(CHECKBOX, "Mask counts under 5").click();

        assertThat(cells).hasText(new String[] {printed(rare, "estimate", 1) + " (…)", "… (…)", "…"});
        String csv = Files.readString(page.waitForDownload(dashboard.named(BUTTON, "CSV for Excel")::click)
                .path());
        assertThat(Rows.of(csv).get(0)).containsAllEntriesOf(Map.of("name", NAME, "observed", "", "crude", ""));

        dashboard.named(LINK, "Map").click();
        dashboard.named(BUTTON, "Crude").click();
        dashboard.settled();
        assertThat(SmallMap.colourOf(page, TOWN)).contains("#stripes");
        dashboard.open(TOWN_PAGE + "&masked=true&" + figure);
        assertThat(page.locator("#causes tr:has(b:text-is('" + printed(rare, "estimate", 1) + "')) td.number")
                        .nth(1))
                .hasText("…");
    }

    @Test
    void releaseStaysAsItWasAndListsWhatHasChanged() throws Exception {
        Cluster cluster = dashboard.cluster();
        JsonNode release =
                Cluster.json(Cluster.send(cluster.request("monitor.url", "releases/dashboard-1?period=rolling-5y")
                        .PUT(HttpRequest.BodyPublishers.noBody())));
        int births = cluster.row(TFR).path("births").asInt();
        registerBirth("dashboard-release");
        cluster.ok("wait");
        Page page = dashboard.open(TOWN_PAGE);
        assertThat(fact(fertilityCard(), "Births")).hasText("%,d".formatted(births + 1));

        page.locator("#scope").selectOption("releases/dashboard-1");

        assertThat(fact(fertilityCard(), "Births")).hasText("%,d".formatted(births));
        assertThat(page.locator("#notices")).containsText("Release dashboard-1, frozen on");
        Download csv = page.waitForDownload(dashboard.named(BUTTON, "CSV for Excel")::click);
        assertThat(Rows.number(Rows.of(Files.readString(csv.path())).get(0), "births"))
                .isEqualTo(births);

        dashboard.named(LINK, "Releases").click();
        dashboard.named(LINK, "dashboard-1").click();
        assertThat(fact(page.locator("#provenance"), "SHA-256"))
                .hasText(release.required("sha256").asText());
        assertThat(page.locator("#changes tr:has-text('" + NAME + "') td:nth-last-child(-n+2)"))
                .hasText(new String[] {"%,d".formatted(births), "%,d".formatted(births + 1)});

        assertThat(page.locator("#provenance [lang=en]").first()).hasText("area list");
        dashboard.named(LINK, "日本語").click();
        assertThat(page.locator("#provenance")).containsText("地域一覧");
        assertThat(page.locator("#provenance [lang=en]")).hasCount(0);
    }

    @Test
    void hostileNameStaysTextEverywhere() throws Exception {
        String hostile = "<script>alert(1)</script><img src=x onerror=alert(2)>{a}";
        dashboard.rewrite("periods/", json -> json.replace(NAME, hostile));
        Page page = dashboard.open("map?prefecture=01");
        Locator injected = page.locator("body script, body img[src=x]");

        SmallMap.hover(page, TOWN);
        assertThat(page.locator(".tooltip")).containsText(hostile);
        assertThat(page.locator(".tile span").first()).hasText(hostile);
        page.locator("#search").fill("<script>");
        assertThat(page.locator("#found b")).hasText(hostile);
        assertThat(injected).hasCount(0);

        page.keyboard().press("Enter");
        assertThat(page.locator("h1")).hasText(hostile);
        page.locator("#fertility vs-chart[data-drawn]").hover();
        assertThat(page.locator(".tooltip")).containsText(hostile);
        assertThat(page.locator("#explanation")).containsText(hostile);
        assertThat(injected).hasCount(0);

        dashboard.open("funnel?measure=smr");
        JsonNode smr = dashboard.cluster().row("rolling-5y/smr?sex=male&cause=all&area=" + TOWN);
        Charts.pixelOf(
                        page.locator("vs-chart[data-drawn]"),
                        smr.path("expected").asDouble(),
                        smr.path("crude").asDouble())
                .hover();
        assertThat(page.locator(".tooltip")).containsText(hostile);
        assertThat(injected).hasCount(0);

        dashboard.open("table");
        assertThat(page.locator("tbody a").first()).hasText(hostile);
        assertThat(injected).hasCount(0);
    }

    @Test
    void noViewIsWiderThanAPhone() {
        dashboard.page().setViewportSize(360, 740);
        for (String language : List.of("en", "ja")) {
            for (String view : List.of(
                    "overview?",
                    "map?measure=smr&",
                    "map?level=prefecture&",
                    "funnel?",
                    "warning?",
                    "table?",
                    TOWN_PAGE + "&",
                    "releases?")) {
                Page page = dashboard.open(view + "lang=" + language);

                assertThat(page.locator("main hgroup")).isVisible();
                assertThat((int) page.evaluate("document.documentElement.scrollWidth"))
                        .as(page.url())
                        .isLessThanOrEqualTo(360);
            }
        }
    }

    @Test
    void surgeShowsAboveItsBandAndItsAlertLeadsToItsWeeksAndItsArea() throws Exception {
        WarningIT.surge("shown-surge", false);
        try {
            Page page = dashboard.open("warning");
            Locator alert = page.locator("#alerts tbody tr")
                    .filter(new Locator.FilterOptions()
                            .setHasText(Pattern.compile("Prefecture.*all ages.*" + WarningIT.WEEK, Pattern.DOTALL)));
            alert.getByText(WarningIT.WEEK).click();
            dashboard.settled();
            JsonNode week = Cluster.json(
                            dashboard.cluster().get("periods/2023/weeks?level=prefecture&area=01&series=deaths"))
                    .path("rows")
                    .valueStream()
                    .filter(row -> row.path("week").asText().equals(WarningIT.WEEK))
                    .findFirst()
                    .orElseThrow();
            assertThat(page.locator("#weeks vs-chart[data-drawn]")).isVisible();
            assertThat(page.locator("#weeks details tr")
                            .filter(new Locator.FilterOptions().setHasText(WarningIT.WEEK))
                            .locator("td")
                            .first())
                    .hasText(week.path("reported").asText());
            alert.locator("th a").click();
            assertThat(page.locator(".shortfall")).containsText("would add about 0.00");
        } finally {
            WarningIT.surge("shown-surge", true);
        }
    }
}
