package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives each test a new browser profile on the dashboard of one shared cluster. The test fails if its page logs an error
 * or asks for anything from another host, and is skipped if there is no Chromium.
 */
final class Dashboard implements BeforeEachCallback, AfterEachCallback {
    private static final double PATIENCE_MILLIS = 60_000;

    private final List<String> faults = new ArrayList<>();
    private Cluster cluster;
    private BrowserContext profile;
    private Page page;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException, InterruptedException {
        Optional<Path> program = Chromium.find();
        assumeTrue(program.isPresent(), "Chromium is not on the PATH, and the variable CHROMIUM is not set");
        ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.create(Dashboard.class));
        cluster = SharedCluster.start(context);
        if (store.get(Chromium.class) == null) {
            cluster.ok("load", "boundaries", SmallMap.write());
            cluster.ok("wait");
            store.put(Chromium.class, Chromium.launch(program.orElseThrow()));
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        }
        profile = store.get(Chromium.class, Chromium.class)
                .browser()
                .newContext(new Browser.NewContextOptions().setLocale("en-GB").setViewportSize(1280, 900));
        profile.setDefaultTimeout(PATIENCE_MILLIS);
        page = profile.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        page.onRequest(request -> {
            String target = request.url().replaceFirst("^blob:", "");
            boolean login = request.isNavigationRequest()
                    && target.startsWith(SharedCluster.issuer().url() + "/");
            if (!login && !target.startsWith(url() + "/")) {
                faults.add("A request for " + request.url());
            }
        });
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (profile != null) {
            profile.close();
            assertThat(faults).as("console errors and outside requests").isEmpty();
        }
    }

    Cluster cluster() {
        return cluster;
    }

    Page page() {
        return page;
    }

    String url() {
        return cluster.property("monitor.url");
    }

    /** Opens a view, such as {@code map?measure=smr}, signed in. */
    Page open(String view) {
        if (!page.url().startsWith(url())) {
            profile.addInitScript("localStorage.setItem('vitalstream.token', '" + cluster.property("token") + "')");
        }
        page.navigate(url() + "/#/" + view);
        return settled();
    }

    /** Waits until the page has seen the last change of its URL, and has loaded what that asks for. */
    Page settled() {
        page.evaluate(
                "() => new Promise(requestAnimationFrame).then(() => new Promise((resolve) => setTimeout(resolve)))");
        page.locator("main[aria-busy=false]").waitFor();
        return page;
    }

    /** The element with this role and exactly this accessible name. */
    Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Changes the text of the real answers to the API's paths that match. */
    void rewrite(String paths, UnaryOperator<String> change) {
        page.route(Pattern.compile("/api/v1/" + paths), route -> {
            APIResponse real = route.fetch();
            route.fulfill(new Route.FulfillOptions()
                    .setStatus(real.status())
                    .setContentType("application/json")
                    .setBody(change.apply(real.text())));
        });
    }

    /** Chromium logs every refusal as an error, so a test that causes one owns up to it. */
    void expectRefusal(int status) {
        assertThat(faults.removeIf(fault -> fault.contains("status of " + status)))
                .as("a refusal with %d", status)
                .isTrue();
    }

    /** A column of an API row, rounded half up. */
    static String printed(JsonNode row, String column, int decimals) {
        return BigDecimal.valueOf(row.required(column).asDouble())
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
