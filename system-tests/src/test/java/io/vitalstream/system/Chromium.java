package io.vitalstream.system;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The machine's own Chromium, headless. Playwright downloads none. */
record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {

    /** The program that the variable CHROMIUM names, or else the first on the PATH. */
    static Optional<Path> find() {
        return Optional.ofNullable(System.getenv("CHROMIUM"))
                .map(Path::of)
                .or(() -> Tool.all("chromium", "chromium-browser", "google-chrome")
                        .findFirst());
    }

    static Chromium launch(Path program) {
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        return new Chromium(
                playwright,
                playwright
                        .chromium()
                        .launch(new BrowserType.LaunchOptions()
                                .setExecutablePath(program)
                                .setArgs(List.of("--disable-gpu", "--disable-quic"))));
    }

    @Override
    public void close() {
        playwright.close();
    }
}
