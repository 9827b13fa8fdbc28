package eegedge.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Headless Chromium from the PATH, which can reach only 127.0.0.1. Both programs are named, so Selenium Manager, which
 * downloads drivers and reports usage, never runs.
 */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;
    private final List<Map<String, String>> features = new ArrayList<>();

    /** The profile folder should be new. */
    public Browser(Path profile) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Peers.program("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--disable-dev-shm-usage",
                        "--window-size=1100,900",
                        "--user-data-dir=" + profile);
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Peers.program("chromedriver").toFile())
                        .build(),
                options);
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** Sets a media feature, such as prefers-color-scheme. Those set before stay. */
    public void prefer(String feature, String value) {
        features.add(Map.of("name", feature, "value", value));
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", features));
    }

    /** The value of a JavaScript expression, as text. */
    public String eval(String expression, Object... arguments) {
        return String.valueOf(driver.executeScript("return " + expression, arguments));
    }

    /** What the first element of this selector shows, or nothing if there is none. */
    public String text(String selector) {
        return eval(
                "(one => one?.innerText ?? one?.textContent ?? '')(document.querySelector(arguments[0]))", selector);
    }

    public int count(String selector) {
        return Integer.parseInt(eval("document.querySelectorAll(arguments[0]).length", selector));
    }

    public void awaitText(String selector, String part) throws Exception {
        Await.until(selector + " shows " + part, () -> text(selector).contains(part));
    }

    /** The console's warnings and errors since the last call. */
    public List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
