package eegedge.web;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.testing.Await;
import eegedge.testing.Browser;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Peers;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;

/** A wearer with a phone, and the whole service on an emulated board. */
class GuidedRestBrowserTest {
    private static final String TOKEN = "a-token-of-some-length";
    /** Notes what the page shows, and the tones that it plays, since a slow test could miss either. */
    private static final String WITNESS = """
            (() => {
              window.seen = [];
              const start = OscillatorNode.prototype.start;
              OscillatorNode.prototype.start = function (time) {
                seen.push(`${this.frequency.value} Hz ${this.context.state}`);
                start.call(this, time);
              };
              const box = document.getElementById('rest');
              new MutationObserver(() => seen.push(box.innerText + (box.scrollWidth > 360 || box.scrollHeight > 740 ? 'overflow' : '')))
                .observe(box, { childList: true, subtree: true });
            })()""";

    private static final String CANCELLED = "phase=\"cancelled\"";
    private static final Pattern ENDED = Pattern.compile("phase=\"(cancelled|done)\"");
    private static final int MOST_TRIES = 4;

    @TempDir
    Path folder;

    @Test
    void aRestIsCancelledAndThenWalkedThrough() throws Exception {
        int port = Peers.freePort();
        try (Browser browser = new Browser(folder.resolve("profile"));
                Child service = EegEdge.start(
                        "demo",
                        "--speed=8",
                        "--stages=notch,bandpass",
                        "--set=web.port=" + port,
                        "--set=web.token=" + TOKEN,
                        "--set=rest.eyes_open_s=40",
                        "--set=rest.eyes_closed_s=40",
                        "--set=rest.wait_s=40",
                        "--set=summary.interval_s=3600",
                        "--set=sim.faults=lead_off ch=1")) {
            browser.driver()
                    .executeCdpCommand(
                            "Emulation.setDeviceMetricsOverride",
                            Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
            browser.prefer("prefers-reduced-motion", "reduce");
            Await.until("the page is served", () -> service.out().contains("Live page"));
            browser.driver().get("http://127.0.0.1:" + port + "/?token=" + TOKEN);
            browser.awaitText("#notes", "Fp1 has come loose");
            assertThat(
                            browser.eval(
                                    "(box => box.height >= 76 && box.width > 300 && box.bottom < 740)(document.getElementById('rest-start').getBoundingClientRect())"))
                    .isEqualTo("true");

            // On a busy machine a rest can be over before the browser has pressed Stop.
            for (int tries = 1; tries <= MOST_TRIES && !service.out().contains(CANCELLED); tries++) {
                int rests = tries;
                pressUntil(browser, "rest-start", true);
                pressUntil(browser, "rest-leave", false);
                Await.until(
                        "the rest has ended",
                        () -> ENDED.matcher(service.out()).results().count() == rests);
            }
            assertThat(service.out()).contains(CANCELLED);

            browser.eval(WITNESS);
            pressUntil(browser, "rest-start", true);
            browser.awaitText("#rest", "Finished");
            Await.until(
                    "the last tone plays", () -> browser.eval("seen.join('|')").contains("1047 Hz"));
            assertThat(browser.eval("seen.join('|')"))
                    .containsSubsequence(
                            "Sit comfortably",
                            "Fp1 has come loose",
                            "Keep your eyes open",
                            "0:",
                            "Close your eyes",
                            "0:",
                            "You can open your eyes")
                    .containsSubsequence("659 Hz running", "784 Hz running", "1047 Hz running")
                    .doesNotContain("overflow");

            pressUntil(browser, "rest-leave", false);
            assertThat(browser.text("#summary"))
                    .contains("The last rest", "closed over open")
                    .containsPattern("O2\\s+\\d+ s\\s+10\\.\\d");
            assertThat(browser.eval("document.documentElement.scrollWidth <= 360"))
                    .isEqualTo("true");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    /** The page ignores a press that comes within a second of the last. */
    private static void pressUntil(Browser browser, String button, boolean restShows) throws Exception {
        Await.until("a press on " + button + " is taken", () -> {
            if ((browser.count("#rest[open]") == 1) == restShows) {
                return true;
            }
            try {
                browser.driver().findElement(By.id(button)).click();
            } catch (ElementNotInteractableException covered) {
                // The last press has just been answered.
            }
            return false;
        });
    }
}
