package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.hub.demo.internal.History;
import eegedge.testing.Await;
import eegedge.testing.Browser;
import eegedge.testing.Child;
import eegedge.testing.Peers;
import eegedge.web.WebKeys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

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
            browser.awaitText("#notes", "3 of 6 devices need attention");
            assertThat(browser.text("#rows"))
                    .containsSubsequence(
                            "demo-elm",
                            "Offline",
                            "h ago",
                            "h ago",
                            MARKUP,
                            "O1 has come loose",
                            "demo-fir",
                            "Not worn for 4 days",
                            "demo-ash");
            browser.driver().findElement(By.id("find")).sendKeys("BIR");
            browser.driver()
                    .findElement(By.cssSelector("#rows a:not([hidden])"))
                    .click();

            browser.awaitText("#signal-note", "µV between traces");
            assertThat(browser.text("#notes")).contains("This history is generated");
            assertThat(browser.text("#dominant_hz")).contains("Below its usual 9.");
            assertThat(browser.eval("[...document.querySelectorAll('canvas')].filter(canvas => canvas.getContext('2d')"
                            + ".getImageData(0, 0, canvas.width, canvas.height).data.some((v, i, all) => i % 4 == 0 && all[i + 3] > 200"
                            + " && Math.max(all[i + 1], all[i + 2]) - v > 80)).length"))
                    .as("plots with data on them")
                    .isEqualTo("9");
            assertThat(HubRig.fetch(
                                    browser.eval("document.querySelector('#download-chosen a').href")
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
            browser.awaitText("#no-signal:not([hidden])", "No signal is held");
            browser.driver()
                    .findElement(By.cssSelector("#wears > :first-child"))
                    .click();
            browser.awaitText("#windows-note", "one second in 2");

            browser.driver()
                    .executeCdpCommand(
                            "Emulation.setDeviceMetricsOverride",
                            Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
            Await.until("it fits a phone", () -> fits(browser));
            browser.driver().findElement(By.id("back")).click();
            browser.awaitText("#notes", "need attention");
            browser.eval(
                    "(find => { find.value = ''; find.dispatchEvent(new Event('input')); })(document.getElementById('find'))");
            assertThat(fits(browser)).isTrue();
            browser.driver().findElement(By.partialLinkText(MARKUP)).click();
            browser.awaitText("#marks", MARKUP);
            assertThat(browser.text("h1")).isEqualTo(MARKUP);
            assertThat(browser.count("img")).isZero();
            assertThat(browser.complaints()).isEmpty();

            rig.stop();
            browser.awaitText("#notes", "It does not answer");
        }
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
