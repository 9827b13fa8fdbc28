package eegedge.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.hub.demo.internal.History;
import eegedge.hub.store.internal.StoreSession;
import eegedge.testing.Await;
import eegedge.testing.Browser;
import eegedge.testing.Child;
import eegedge.testing.Peers;
import eegedge.web.WebKeys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class HubPageTest {
    private static final String TOKEN = "0123456789abcdef";
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @TempDir
    Path folder;

    private HubRig rig;

    @BeforeEach
    void prepare() throws Exception {
        rig = new HubRig(folder, folder.resolve("hub.db").toString());
    }

    @AfterEach
    void end() throws Exception {
        rig.close();
    }

    @Test
    void aCarerFindsADeviceAndFollowsItFromItsTrendToItsSignal() throws Exception {
        try (Browser browser = new Browser(folder.resolve("profile"))) {
            History history = new History(rig.config, System.currentTimeMillis());
            Hub.load(rig.config, history::toldMillis, history::tell);
            Sent odd = new Sent(MARKUP);
            rig.load(
                    odd.status("online"), odd.window(0, "lead_off"), odd.event(0, 0, "marker", Map.of("text", MARKUP)));
            rig.config = rig.config.with(WebKeys.TOKEN, TOKEN);
            rig.start();
            browser.driver().get(rig.hub.url().replace("//", "//carer:" + TOKEN + "@"));
            // With no people, the first page shows the devices.
            browser.awaitText("#notes", "8 of 8 devices need attention");
            assertThat(browser.text("#rows"))
                    .containsSubsequence(
                            "demo-fir", "Offline. Not worn for", "check its battery", MARKUP, "O1 has come loose");
            browser.driver().findElement(By.id("find-device")).sendKeys("ASH");
            Await.until("one is left", () -> browser.count("#rows a") == 1);
            browser.driver().findElement(By.cssSelector("#rows a")).click();

            browser.awaitText("#signal-note", "µV between traces");
            assertThat(browser.text("#notes")).contains("This history is generated");
            assertThat(browser.text(".dominant_hz")).containsPattern("Below its usual (9|10)\\.");
            assertThat(browser.eval("[...document.querySelectorAll('canvas')].filter(canvas => canvas.getContext('2d')"
                            + ".getImageData(0, 0, canvas.width, canvas.height).data.some((v, i, all) => i % 4 == 0 && all[i + 3] > 200"
                            + " && Math.max(all[i + 1], all[i + 2]) - v > 80)).length"))
                    .as("plots with data on them")
                    .isEqualTo("9");
            assertThat(HubRig.fetch(
                                    browser.eval("document.querySelector('#download-links a').href")
                                            .replace("carer:" + TOKEN + "@", ""),
                                    "Authorization",
                                    "Bearer " + TOKEN)
                            .body()
                            .lines())
                    .as("a header, and 8 channels of the wear and of its rest")
                    .hasSize(17);
            browser.driver().findElement(By.cssSelector("#series [value=rest]")).click();
            browser.awaitText("#trends", "eyes closed over open");
            browser.driver().findElement(By.cssSelector("#channel [value=Fp1]")).click();
            browser.awaitText("#windows-note", "Alpha at Fp1");
            browser.driver()
                    .findElement(By.cssSelector("#wears > :nth-child(3)"))
                    .click();
            browser.awaitText("#no-signal", "No signal is held");
            browser.driver()
                    .findElement(By.cssSelector("#wears > :first-child"))
                    .click();
            browser.awaitText("#windows-note", "one second in 2");

            browser.driver()
                    .executeCdpCommand(
                            "Emulation.setDeviceMetricsOverride",
                            Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
            Await.until("it fits a phone", () -> fits(browser));
            browser.driver().findElement(By.linkText("Devices")).click();
            browser.awaitText("#rows", MARKUP);
            assertThat(fits(browser)).isTrue();
            browser.driver().findElement(By.partialLinkText(MARKUP)).click();
            browser.awaitText("#marks", MARKUP);
            assertThat(browser.text("h1")).isEqualTo(MARKUP);
            assertThat(browser.count("img")).isZero();
            assertThat(browser.complaints()).isEmpty();

            rig.stop();
            browser.awaitText("#notes", "The hub does not answer");
        }
    }

    @Test
    void aCarerWorksByKeyboardAndNeverSeesOnePersonUnderAnothersName() throws Exception {
        History history = new History(rig.config, System.currentTimeMillis());
        Hub.load(rig.config, history::toldMillis, history::tell);
        try (StoreSession store = rig.open()) {
            history.addPeople(store);
        }
        rig.command("person", "set", "p01", "--label", MARKUP, "--zone", "Asia/Tokyo");
        String password = rig.addLogin("kim", "carer");
        rig.start();
        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.driver().get(rig.hub.url());
            browser.awaitText("form", "Log in");
            type(browser, "kim", Keys.TAB, password, Keys.ENTER);
            browser.awaitText("#notes", "3 of 8 people need a call");
            assertThat(browser.text("#people"))
                    .containsSubsequence(
                            "p04", "did not work", "electrode was loose", "p06", "Missed", "p01", MARKUP, "lower");

            press(browser, "#people a:nth-child(3)", Keys.ENTER);
            browser.awaitText("#signal-note", "µV between traces");
            press(browser, "#wears [tabindex='0']", Keys.END, Keys.UP, Keys.ENTER);
            browser.awaitText("#no-windows", "No features");
            assertThat(browser.eval("document.activeElement.getAttribute('aria-pressed')"))
                    .isEqualTo("true");
            browser.driver().navigate().back();
            browser.awaitText("#signal-note", "µV between traces");
            String atStart = browser.text("#signal-note");
            press(browser, "#moment", Keys.RIGHT, Keys.RIGHT);
            Await.until(
                    "another moment shows",
                    () -> browser.text("#signal-note").contains("µV")
                            && !browser.text("#signal-note").equals(atStart));
            press(browser, "#channel", Keys.HOME);
            browser.awaitText("#windows-note", "Alpha at Fp1");
            browser.awaitText("#signal-note", "µV");
            String chosen = browser.text("#windows-title") + browser.text("#signal-note");
            browser.driver().navigate().refresh();
            browser.awaitText("#signal-note", "µV");
            browser.awaitText("#windows-note", "Alpha at Fp1");
            assertThat(browser.text("#windows-title") + browser.text("#signal-note"))
                    .isEqualTo(chosen);

            press(browser, "#tools button", Keys.ENTER);
            type(browser, MARKUP + " again");
            press(browser, "dialog [type=submit]", Keys.ENTER);
            browser.awaitText("#own-notes", MARKUP + " again");
            press(browser, "#wear-about button", Keys.ENTER);
            type(browser, "a visitor wore it", Keys.ENTER);
            browser.awaitText("#wear-about", "Left out by kim: a visitor wore it");
            press(browser, "#download-links a[href*='raw.bdf']", Keys.ENTER);
            browser.awaitText("#download-state", "No raw signal is held");
            assertThat(browser.count("img")).isZero();

            browser.driver().executeCdpCommand("Network.enable", Map.of());
            browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of("*/trend*")));
            browser.eval("location.hash = 'person=p03'");
            browser.awaitText("#no-trend", "could not be loaded");
            assertThat(browser.count("canvas")).isZero();
            assertThat(browser.text("main")).contains("p03").doesNotContain(MARKUP, "visitor");
            browser.driver()
                    .executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of("*/windows*", "*/signal*")));
            browser.awaitText("#trends", "Alpha power");
            browser.awaitText("#no-signal", "could not be loaded");
            assertThat(browser.count("#closeup canvas")).isZero();

            browser.eval("location.hash = 'person=p01&view=print'");
            browser.awaitText(".paper #sheet-notes", MARKUP);
            String pdf = new String(
                    Base64.getDecoder().decode((String) browser.driver()
                            .executeCdpCommand("Page.printToPDF", Map.of())
                            .get("data")),
                    UTF_8);
            assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results()).hasSize(1);

            browser.eval("location.hash = 'person=p01'");
            browser.awaitText("#own-notes", MARKUP);
            rig.command("user", "remove", "kim");
            browser.awaitText("form", "Log in");
            assertThat(browser.text("main")).doesNotContain(MARKUP);
        }
    }

    @Test
    void longListsSayWhatIsLeftAndAWearUnderWayGrows() throws Exception {
        Sent now = new Sent("bed", "now", System.currentTimeMillis() - 200_000);
        Sent before = Sent.on("bed", 2);
        List<Sent.Message> messages =
                new ArrayList<>(List.of(now.meta("O1", "O2"), now.event(0, 0, "wear_start", Map.of()), now.window(0)));
        IntStream.rangeClosed(1, 130)
                .forEach(i -> messages.add(now.event(i, i, "marker", Map.of("text", "mark " + i))));
        IntStream.range(0, 450).forEach(i -> messages.add(before.summary(i, 100L * i, "wear_end", 9)));
        rig.loadAt(System.currentTimeMillis(), messages);
        rig.start();
        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.driver().get(rig.hub.url() + "#device=bed");
            browser.awaitText("#wears", "the other 352");
            press(browser, "#wears > :nth-child(2)", Keys.ENTER);
            browser.awaitText("#marks", "the other 30");
            press(browser, "#marks > :last-child", Keys.ENTER);
            browser.awaitText("#marks", "mark 130");

            rig.load(now.event(131, 180, "marker", Map.of("text", "just now")));
            browser.awaitText("#marks", "just now");
            assertThat(browser.eval("document.activeElement.textContent")).endsWith("mark 101");
        }
    }

    /** Types with the focus on that element. */
    private static void press(Browser browser, String selector, CharSequence... keys) {
        browser.eval("document.querySelector(arguments[0]).focus()", selector);
        type(browser, keys);
    }

    private static void type(Browser browser, CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    @Test
    void beyondLoopbackItNeedsALoginAndTheManualsProxyCarriesItOverTls() throws Exception {
        assertThatThrownBy(() -> new Hub(rig.config.with(WebKeys.BIND, "0.0.0.0")))
                .hasMessageContaining("set web.token");
        rig.config = rig.config.with(WebKeys.TOKEN, TOKEN).with(WebKeys.HOSTS, "hub.example.org");
        rig.start();
        for (String path : List.of("", "api/devices", "api/devices/bed/signal.bdf", "metrics", "healthz")) {
            assertThat(rig.get(path).statusCode()).isEqualTo(401);
            assertThat(HubRig.fetch(rig.hub.url() + path, "Authorization", "Basic ???")
                            .statusCode())
                    .isEqualTo(401);
        }
        assertThat(rig.get("metrics?token=" + TOKEN).statusCode()).isEqualTo(200);

        int port = Peers.freePort();
        Path certificate = folder.resolve("page.crt");
        try (Child openssl = Child.start(
                Peers.program("openssl"),
                "req",
                "-x509",
                "-newkey",
                "ed25519",
                "-nodes",
                "-subj",
                "/CN=hub.example.org",
                "-keyout",
                folder.resolve("page.key"),
                "-out",
                certificate)) {
            openssl.succeed();
        }
        String site = Files.readString(Path.of("config/hub/nginx.conf"))
                .replace("listen 443", "listen 127.0.0.1:" + port)
                .replace("/etc/ssl/eeg-edge-hub", folder.toString())
                .replace("http://127.0.0.1:8080", rig.hub.url());
        String scratch = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        Path settings = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid pid; events {} http { access_log off; " + scratch + site + "}");
        try (Child nginx = Child.start(Peers.program("nginx"), "-e", "stderr", "-p", folder, "-c", settings)) {
            Await.until(
                    "nginx listens",
                    () -> Files.exists(folder.resolve("pid"))
                            || !nginx.process().isAlive());
            for (String password : List.of(TOKEN, "wrong")) {
                try (Child curl = Child.start(
                        Peers.program("curl"),
                        "-sS",
                        "--noproxy",
                        "*",
                        "--cacert",
                        certificate,
                        "-u",
                        "carer:" + password,
                        "--resolve",
                        "hub.example.org:" + port + ":127.0.0.1",
                        "https://hub.example.org:" + port + "/api/devices")) {
                    assertThat(curl.succeed()).contains(password.equals(TOKEN) ? "\"devices\":[]" : "Log in");
                }
            }
        }
    }

    @Test
    void promtoolFindsTheAlertsSound() throws Exception {
        try (Child check = Child.start(Peers.program("promtool"), "check", "rules", "config/hub/alerts.yml");
                Child test = Child.start(
                        Peers.program("promtool"), "test", "rules", "edge-app/src/test/prometheus/alerts-test.yml")) {
            check.succeed();
            test.succeed();
        }
    }

    private static boolean fits(Browser browser) {
        return Boolean.parseBoolean(browser.eval("document.documentElement.scrollWidth <= innerWidth"));
    }
}
