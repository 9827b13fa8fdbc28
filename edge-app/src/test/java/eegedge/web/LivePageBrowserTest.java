package eegedge.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.output.LinkStatus;
import eegedge.testing.Await;
import eegedge.testing.Browser;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** The whole service on an emulated board, watched in Chromium. */
class LivePageBrowserTest {
    private static final String TOKEN = "a-token-of-some-length";
    private static final String MARKUP = "<img src=x>&lt;";
    private static final String FP1 = "#markers g:first-child";

    @TempDir
    Path folder;

    @Test
    void followsTheServiceFromStartToStopAndBack() throws Exception {
        int port = Peers.freePort();
        try (Browser browser = new Browser(folder.resolve("profile"))) {
            try (Mosquitto hub = Mosquitto.open(folder);
                    Child service = EegEdge.start(
                            "run",
                            "--source",
                            "sim",
                            "--speed",
                            4,
                            "--broker",
                            hub.url(),
                            "--state-dir",
                            folder,
                            "--set",
                            "web.enabled=true",
                            "--set",
                            "web.port=" + port,
                            "--set",
                            "web.token=" + TOKEN,
                            "--set",
                            "channel_names=Fp1,Fp2,C3,C4,P7," + MARKUP + ",O1,O2",
                            "--set",
                            "sim.blinks_per_minute=0",
                            "--set",
                            "sim.background_uv=35",
                            "--set",
                            "sim.faults=lead_off ch=1 at=2 for=8 every=24")) {
                String url = "http://127.0.0.1:" + port + "/";
                Await.until("the page is served", () -> service.err().contains(url));
                browser.driver().get(url + "?token=" + TOKEN);
                awaitMovingTraces(browser);
                // Drawing without a graphics card is most of this test's work.
                browser.prefer("prefers-reduced-motion", "reduce");
                browser.awaitText("#tiles", "Hub connected");
                Await.until(
                        "the scale has followed the large signal",
                        () -> Integer.parseInt(browser.eval("document.getElementById('scale').value")) >= 300);
                showsMarkupAsText(browser);
                showsALeadComeOffAndGoBackOn(browser);
                fitsAPhone(browser);
                followsTheDarkTheme(browser);
                servesTheServicesOwnHealth(url);

                hub.stop();
                browser.awaitText("#tiles", "of signal waiting");
                browser.awaitText("#notes", "The hub is not receiving");

                service.signal("STOP");
                browser.awaitText("#notes", "No contact with the device");
                claimsNothing(browser);
                service.signal("CONT");
                awaitMovingTraces(browser);
                assertThat(browser.complaints()).isEmpty();
                assertThat(browser.eval(
                                "performance.getEntriesByType('resource').every(one => one.name.startsWith(arguments[0]))",
                                url))
                        .isEqualTo("true");

                service.signal("TERM");
                service.exitCode();
                browser.awaitText("#notes", "The service has stopped");
                claimsNothing(browser);
            }
            picksUpANewStreamByItself(browser, port);
            // The browser itself logs each attempt to reach a stopped service.
            assertThat(browser.complaints()).allMatch(line -> line.contains("Failed to load resource: net::ERR_"));
        }
    }

    private static void awaitMovingTraces(Browser browser) throws Exception {
        Set<Integer> pictures = new HashSet<>();
        Await.until("the traces move", () -> {
            pictures.add(browser.eval("document.querySelector('#traces canvas')?.toDataURL()")
                    .hashCode());
            return pictures.size() > 5 && browser.text("#liveness").equals("Live");
        });
    }

    private static void showsMarkupAsText(Browser browser) throws Exception {
        browser.driver()
                .findElement(By.cssSelector("#electrode-list button:nth-child(6)"))
                .click();
        browser.awaitText("#alpha-note", "at " + MARKUP);
        assertThat(browser.text("#electrode-list")).contains(MARKUP);
        assertThat(browser.text("#channel option:checked")).isEqualTo(MARKUP);
        assertThat(browser.count("img")).isZero();
        assertThat(browser.count("#markers g")).isEqualTo(7);
    }

    private static void showsALeadComeOffAndGoBackOn(Browser browser) throws Exception {
        Await.until(
                "Fp1 is loose",
                () -> browser.text("#notes").contains("Fp1 has come loose")
                        && browser.count(FP1 + " use[href='#icon-bad']") == 1
                        && browser.text("#electrode-list button").contains("Loose"));
        Await.until(
                "Fp1 is good",
                () -> !browser.text("#notes").contains("Fp1") && browser.count(FP1 + " use[href='#icon-good']") == 1);
    }

    private static void fitsAPhone(Browser browser) throws Exception {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        Await.until(
                "nothing is wider than the screen",
                () -> browser.eval("document.documentElement.scrollWidth <= 360")
                        .equals("true"));
    }

    private static void followsTheDarkTheme(Browser browser) throws Exception {
        String light = browser.eval("Plots.colour('series-0')");
        browser.prefer("prefers-color-scheme", "dark");
        Await.until(
                "the plots change colour",
                () -> !browser.eval("Plots.colour('series-0')").equals(light));
    }

    /** The metrics pick fields of the health report by name, which only the real service can hold them to. */
    private static void servesTheServicesOwnHealth(String url) throws Exception {
        URL metrics = URI.create(url + "metrics?token=" + TOKEN).toURL();
        List<String> names = List.of(
                "uptime_seconds",
                "samples_total",
                "samples_lost_total",
                "gaps_total",
                "recoveries_total",
                "processing_load_ratio",
                "heap_bytes",
                "hub_reconnects_total",
                "spool_bytes",
                "frames_dropped_total");
        Await.until("the metrics hold " + names, () -> {
            try (InputStream in = metrics.openStream()) {
                String text = new String(in.readAllBytes(), UTF_8);
                return names.stream().allMatch(name -> text.contains("\neeg_edge_" + name + " "));
            }
        });
    }

    private static void claimsNothing(Browser browser) throws Exception {
        Await.until(
                "nothing is shown as live",
                () -> browser.text("#liveness").equals("Not live")
                        && browser.count("[data-level=good], [data-level=corrected]") == 0
                        && browser.text("#alpha").equals("–"));
    }

    private static void picksUpANewStreamByItself(Browser browser, int port) throws Exception {
        Config config = Config.DEFAULTS.with(WebKeys.PORT, port).with(WebKeys.TOKEN, TOKEN);
        try (LivePage page = LivePage.start(config, () -> new LinkStatus(true, "", 0, 0, 0), false)) {
            Feed feed = new Feed(page, "temple");
            Await.until("the one new channel is shown", () -> {
                feed.play(1);
                return browser.text("#notes").contains("Everything is working")
                        && browser.text("#alpha").equals("42.5 µV²");
            });
            assertThat(browser.text("#electrode-list")).contains("temple").doesNotContain("Fp1");
            assertThat(browser.count("#head[hidden]")).isOne();
        }
    }
}
