package eegedge.web;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.frontend.Flags;
import eegedge.output.Controls;
import eegedge.output.Event;
import eegedge.output.LinkStatus;
import eegedge.testing.Await;
import eegedge.testing.Browser;
import eegedge.testing.Peers;
import eegedge.web.internal.Words;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WindowType;

/** What can befall a page during a rest. The test plays the rest's events, and moves both the device's clock and the page's. */
class RestFaultsBrowserTest {
    private static final String TOKEN = "a-token-of-some-length";

    /** Notes the first note of each tune, and lets the test cut the network and move the clock. */
    private static final String WITNESS = """
            window.tones = [];
            window.skippedMs = 0;
            window.cut = false;
            const [now, fetchOnline, start] = [Date.now, fetch, OscillatorNode.prototype.start];
            Date.now = () => now() + skippedMs;
            window.polls = 0;
            window.fetch = (...request) => (polls++, cut ? Promise.reject(new Error('offline')) : fetchOnline(...request));
            OscillatorNode.prototype.start = function (time) {
              tones.push(`${this.frequency.value} ${this.context.state}`);
              start.call(this, time);
            };""";

    private static Browser browser;

    private final List<String> asked = new CopyOnWriteArrayList<>();
    private int port;
    private final AtomicLong nanos = new AtomicLong();
    private LivePage page;
    private Feed feed;
    private int second;

    @BeforeAll
    static void openBrowser(@TempDir Path profile) {
        browser = new Browser(profile);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void serve() throws Exception {
        port = Peers.freePort();
        startDevice("browser");
        openTab();
    }

    @AfterEach
    void stop() {
        List<String> tabs = List.copyOf(browser.driver().getWindowHandles());
        tabs.stream()
                .skip(1)
                .forEach(tab -> browser.driver().switchTo().window(tab).close());
        browser.driver().switchTo().window(tabs.get(0));
        nanos.addAndGet(5_000_000_000L);
        page.close();
    }

    @Test
    void afterAReloadItStillGuidesAndEitherSoundsOrAsksForATouch() throws Exception {
        guideInto("eyes_open", 60);
        browser.driver().navigate().refresh();
        browser.awaitText("#rest", "Keep your eyes open");
        Await.until(
                "it sounds or says that it cannot",
                () -> !tones().isEmpty() || browser.text("#rest").contains("no tones"));
        if (tones().isEmpty()) {
            assertThat(browser.text("#rest")).doesNotContain("at the next tone");
            browser.driver().findElement(By.id("rest-sound")).click();
        }
        for (int i = 0; i < 3; i++) {
            pass(10);
            awaitPolls();
        }
        enter("eyes_closed", 120);

        Await.until("the tune is played", () -> tones().contains("784 running"));
        assertThat(asked).containsExactly("rest");
    }

    @Test
    void aPageThatOnlyWatchesEndsNothingAndKeepsNothingAlive() throws Exception {
        guideInto("eyes_open", 60);
        String wearers = browser.driver().getWindowHandle();
        openTab();
        String watchers = browser.driver().getWindowHandle();
        browser.awaitText("#rest", "Keep your eyes open");
        browser.eval("(cut = true, skippedMs += 20000)");
        browser.awaitText("#rest", "lost contact");
        browser.eval("cut = false");
        browser.awaitText("#rest", "Keep your eyes open");
        awaitPolls();
        assertThat(asked).containsExactly("rest");

        browser.driver().switchTo().window(wearers).close();
        browser.driver().switchTo().window(watchers);
        for (int i = 0; i < 2; i++) {
            awaitPolls();
            pass(8);
        }
        assertThat(asked).containsExactly("rest", "cancelRest");
    }

    @Test
    void aCutOfTheNetworkIsNamedAndDelaysNoPromptAndTheTrueOutcomeFollows() throws Exception {
        guideInto("eyes_open", 8);
        browser.eval("cut = true");
        browser.awaitText("#rest-advice", "No contact with the device");
        browser.eval("skippedMs += 7000");
        browser.awaitText("#rest-title", "Close your eyes");
        assertThat(browser.text("#rest-clock")).matches("1:5\\d|2:00");
        enter("eyes_closed", 6);
        browser.eval("cut = false");
        browser.awaitText("#rest-clock", "0:0");

        browser.eval("(cut = true, skippedMs += 7000)");
        browser.awaitText("#rest", "Waiting to hear whether it worked");
        enter("done", 0);
        browser.eval("(skippedMs += 30000, cut = false)");
        browser.awaitText("#rest-verdict", "It worked");
        assertThat(tones()).containsOnlyOnce("1047 running");
        assertThat(asked).containsExactly("rest");
    }

    @Test
    void aRestsResultOutlastsItsWearsSummaryButNotTheService() throws Exception {
        page.event(summary("rest", "muscle"));
        browser.awaitText("#summary", "The last rest");
        assertThat(browser.text("#summary")).contains("Alpha at Fp1: Muscle tension hid it. Relax the jaw");
        page.event(Event.of("wear_end", 0));
        page.event(summary("wear_end", "movement"));
        awaitPolls();
        assertThat(browser.text("#summary")).contains("The last rest");

        nanos.addAndGet(5_000_000_000L);
        page.close();
        startDevice("browser");
        Await.until("the summary has gone", () -> browser.count("#summary[hidden]") == 1);
    }

    @Test
    void everyLanguageKeepsTheButtonOnTheSmallestPhone() throws Exception {
        for (String language : Words.LANGUAGES) {
            nanos.addAndGet(5_000_000_000L);
            page.close();
            startDevice(language);
            browser.driver().navigate().refresh();
            feed.flagSamples(0, Flags.LEAD_OFF);
            pass(1);
            page.event(Event.of("rest", second * 250L).with("phase", "waiting").with("wait_s", 42));

            browser.awaitText("#rest-advice", Words.in(language).say("rest.starts_anyway", "0:42"));
            assertThat(browser.eval("document.documentElement.lang")).isEqualTo(language);
            assertThat(browser.eval("document.getElementById('rest-leave').getBoundingClientRect().bottom < 475"))
                    .isEqualTo("true");
        }
    }

    @Test
    void withoutTheTokenThereIsAFormForIt() throws Exception {
        browser.driver().get("http://127.0.0.1:" + port + "/");
        browser.awaitText("h1", "needs its access code");
        browser.driver().findElement(By.name("token")).sendKeys(TOKEN + "\n");
        browser.awaitText("#rest-start", "Start the rest");
    }

    private void startDevice(String language) {
        Controls controls = (Controls) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Controls.class}, (self, method, none) -> {
                    asked.add(method.getName());
                    return CompletableFuture.completedFuture(Map.of());
                });
        Config config = Config.DEFAULTS
                .with(WebKeys.PORT, port)
                .with(WebKeys.TOKEN, TOKEN)
                .with(Words.LANGUAGE, language);
        page = new LivePage(
                config, () -> new LinkStatus(true, "", 0, 0, 0), controls, false, nanos::get, Duration.ofSeconds(5));
        feed = new Feed(page, "Fp1", "Fp2");
        second = 0;
        pass(3);
    }

    private void openTab() throws Exception {
        browser.driver().switchTo().newWindow(WindowType.WINDOW);
        browser.driver().executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", WITNESS));
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 320, "height", 480, "deviceScaleFactor", 1, "mobile", false));
        browser.prefer("prefers-reduced-motion", "reduce");
        browser.driver().get("http://127.0.0.1:" + port + "/?token=" + TOKEN);
        browser.awaitText("#liveness", "Live");
    }

    private void guideInto(String phase, int seconds) throws Exception {
        browser.driver().findElement(By.id("rest-start")).click();
        Await.until("the rest is asked for", () -> !asked.isEmpty());
        awaitPolls();
        enter(phase, seconds);
        browser.awaitText("#rest", Words.english().say("rest." + phase));
    }

    private void enter(String phase, int seconds) {
        page.event(Event.of("rest", second * 250L).with("phase", phase).with("duration_s", seconds));
    }

    private void pass(int seconds) {
        nanos.addAndGet(seconds * 1_000_000_000L);
        second += seconds;
        feed.play(seconds);
    }

    private void awaitPolls() throws Exception {
        int enough = Integer.parseInt(browser.eval("polls")) + 3;
        Await.until("it has asked again", () -> Integer.parseInt(browser.eval("polls")) >= enough);
    }

    private static String tones() {
        return browser.eval("tones.join()");
    }

    private static Event summary(String cause, String whyNot) {
        return Event.of("summary", 0)
                .with("cause", cause)
                .with("duration_s", 60)
                .with(
                        "channels",
                        List.of(Map.of("name", "Fp1", "usable_s", 4, "why_not", Map.of("alpha_uv2", whyNot))));
    }
}
