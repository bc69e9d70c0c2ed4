package io.vitalstream.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.AriaRole.BUTTON;
import static com.microsoft.playwright.options.AriaRole.CHECKBOX;
import static com.microsoft.playwright.options.AriaRole.LINK;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Signing in, and what stands in for figures. Faults are staged in the browser, since the cluster is shared. */
class DashboardStatesIT {
    private static final Pattern TFR = Pattern.compile("/api/v1/periods/rolling-5y/tfr");

    @RegisterExtension
    final Dashboard dashboard = new Dashboard();

    private static Route.FulfillOptions problem(int status, String detail) {
        return new Route.FulfillOptions()
                .setStatus(status)
                .setHeaders(Map.of("Content-Type", "application/problem+json", "Retry-After", "1"))
                .setBody("{\"detail\":\"" + detail + "\"}");
    }

    private static String beat(String version, String pipeline, String feed) {
        return """
                data:{"at":"2023-06-15T03:00:00Z","versions":{"rolling-5y":"%s"},"releases":0,"pipeline":"%s",\
                "stalled":["estimator"],"feed":"%s","last_registration_at":"2023-06-15T00:00:00Z","backlog":7}

                """.formatted(version, pipeline, feed);
    }

    /** Each stream ends after the text that is set, and the page opens another. */
    private AtomicReference<String> stageEvents(String first) {
        AtomicReference<String> stream = new AtomicReference<>(first);
        dashboard
                .page()
                .route(
                        "**/api/v1/events",
                        route -> route.fulfill(new Route.FulfillOptions()
                                .setContentType("text/event-stream")
                                .setBody(stream.get())));
        return stream;
    }

    @Test
    void printedLinkSignsInAndLeavesNoTokenInTheUrl() {
        Page page = dashboard.page();

        page.navigate(dashboard.url() + "/#token=" + dashboard.cluster().property("token"));

        assertThat(page.locator("h1")).hasText("Japan at a glance");
        assertThat(page).hasURL(dashboard.url() + "/");
        dashboard.named(BUTTON, "Sign out").click();
        assertThat(page.locator("h1")).hasText("Sign in");
        assertThat(page.evaluate("localStorage.length")).isEqualTo(0);
    }

    @Test
    void wrongTokenIsRefusedAndTheRightOneLeadsToTheWantedView() {
        Page page = dashboard.page();
        page.navigate(dashboard.url() + "/#/table?measure=life-expectancy");

        page.getByLabel("Token").fill("not-the-token-of-this-cluster");
        page.keyboard().press("Enter");
        assertThat(page.locator("[role=alert]")).hasText("That token was not accepted.");
        dashboard.expectRefusal(401);

        page.getByLabel("Token").fill(dashboard.cluster().property("token"));
        page.keyboard().press("Enter");
        assertThat(page.locator("h1")).hasText("Life expectancy (Male)");
    }

    @Test
    void providersSignInComesBackToTheWantedViewAndAViewerCannotUnmask() {
        Page page = dashboard.page();
        page.navigate(dashboard.url() + "/#/table?measure=life-expectancy");

        dashboard.named(LINK, "Sign in with your organisation's account").click();

        assertThat(page.locator("h1")).hasText("Life expectancy (Male)");
        assertThat(dashboard.named(CHECKBOX, "Mask counts under 5")).isChecked();
        assertThat(dashboard.named(CHECKBOX, "Mask counts under 5")).isDisabled();
    }

    @Test
    void stalledPipelineQuietFeedAndLostConnectionAreEachSaid() {
        dashboard.page().clock().install();
        AtomicReference<String> stream = stageEvents(beat("1", "stalled", "live"));
        Page page = dashboard.open("overview");

        assertThat(page.locator(".notice.alarm")).containsText("The pipeline has stalled (estimator)");
        stream.set(beat("1", "ok", "quiet"));
        assertThat(page.locator("#notices"))
                .containsText("no registration has arrived since 15 Jun 2023, 09:00:00 JST");
        assertThat(page.locator("#freshness")).containsText("3 hours ago");

        stream.set("");
        page.waitForResponse("**/api/v1/events", () -> {});
        page.clock().fastForward(16_000);
        assertThat(page.locator(".notice.alarm")).containsText("The connection to the server is lost");

        stream.set(beat("1", "ok", "live"));
        assertThat(page.locator(".condition")).hasText("Live");
        assertThat(page.locator(".notice.alarm")).hasCount(0);
    }

    @Test
    void viewLoadsThenFailsThenWaitsForABusyServerByItself() {
        stageEvents("");
        Page page = dashboard.open("releases");
        List<Route> held = new ArrayList<>();
        page.route(TFR, held::add);

        dashboard.named(LINK, "Table").click();
        assertThat(page.locator("main")).hasText("Loading…");
        page.waitForCondition(() -> held.size() == 1);
        held.get(0).fulfill(problem(400, "a staged fault"));
        assertThat(page.locator("[role=alert]")).containsText("a staged fault");

        dashboard.named(BUTTON, "Try again").click();
        page.waitForCondition(() -> held.size() == 2);
        held.get(1).fulfill(problem(503, "still reading"));
        assertThat(page.locator("main")).containsText("will try again by itself");

        page.waitForCondition(() -> held.size() == 3);
        held.get(2).resume();
        assertThat(page.locator("tbody tr")).hasCount(6);
        dashboard.expectRefusal(400);
        dashboard.expectRefusal(503);
    }

    @Test
    void failedRefreshLeavesTheFiguresUpAndMarksThemAsOld() {
        AtomicReference<String> stream = stageEvents("");
        Page page = dashboard.open("table");
        page.route(TFR, route -> route.fulfill(problem(500, "a staged fault")));

        stream.set(beat("2", "ok", "live"));

        assertThat(page.locator(".notice.alarm")).containsText("Newer figures could not be fetched");
        assertThat(page.locator("tbody tr")).hasCount(6);
        page.unroute(TFR);
        assertThat(page.locator(".notice.alarm")).hasCount(0);
        dashboard.expectRefusal(500);
    }

    @Test
    void emptyClusterSaysWhatToLoad() {
        dashboard.rewrite("periods$", json -> json.replace("\"published\"", "\"needs_areas\""));
        dashboard.rewrite("releases$", json -> "[]");

        assertThat(dashboard.open("map").locator("main")).containsText("Load an area list and a population");
        assertThat(dashboard.open("releases").locator("main")).containsText("There is no release yet");
    }

    @Test
    void urlThatNamesNothingSaysSo() {
        Map.of(
                        "nowhere", "There is no such page",
                        "map?period=1066", "no period or release named “1066”",
                        "table?release=never", "no period or release named “never”",
                        "area?area=99999", "“99999” is not an area",
                        "funnel?measure=life-expectancy", "no crude form")
                .forEach((view, text) ->
                        assertThat(dashboard.open(view).locator("main")).containsText(text));
    }
}
