package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.hub.access.internal.Doorman;
import eegedge.hub.store.internal.StoreSession;
import eegedge.web.WebKeys;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Who may do what. */
class LoginsTest extends HubFixture {
    private static final String TOKEN = "0123456789abcdef";
    private static final String OWN = "X-Requested-With";

    @Override
    String newStore() {
        return folder.resolve("hub.db").toString();
    }

    @BeforeEach
    void addPerson() {
        rig.loadAt(System.currentTimeMillis(), Sent.on("band", 2).wear(40, "m"));
        rig.command("person", "add", "p1", "--label", "Ann Secret");
        rig.command("assign", "band", "p1", "--from", Sent.noon(3));
    }

    private String logIn(String name, String password) throws Exception {
        String overTls = rig.hub.url().replaceFirst("http(.*)/", "https$1");
        HttpResponse<String> answer =
                rig.post("api/login", "name=" + name + "&password=" + password, OWN, "1", "Origin", overTls);
        String cookie = answer.headers().firstValue("Set-Cookie").orElseThrow();
        assertThat(cookie).contains("HttpOnly", "Secure", "SameSite=Strict");
        return cookie.replaceFirst(";.*", "");
    }

    private int status(String path, String... headers) throws Exception {
        return HubRig.fetch(rig.hub.url() + path, headers).statusCode();
    }

    @Test
    void eachRouteServesOnlyThoseWhoMayHaveIt() throws Exception {
        rig.config = rig.config.with(WebKeys.TOKEN, TOKEN);
        rig.start();
        Map<String, List<String>> visitors = new LinkedHashMap<>();
        visitors.put("stranger", List.of("Cookie", "eeg_hub_session=guessed"));
        visitors.put("token", List.of("Authorization", "Bearer " + TOKEN));
        for (String role : List.of("viewer", "carer", "admin")) {
            visitors.put(role, List.of("Cookie", logIn(role, rig.addLogin(role, role))));
        }
        String wear = "api/people/p1/wears/"
                + rig.json("api/people/p1/trend?token=" + TOKEN)
                        .at("/wears/0/id")
                        .asText();
        rig.post(
                "api/people/p1/notes",
                "text=Secret+note",
                OWN,
                "1",
                "Cookie",
                visitors.get("carer").get(1));
        rig.post(
                wear,
                "action=leave_out&reason=Secret+reason",
                OWN,
                "1",
                "Cookie",
                visitors.get("carer").get(1));

        Map<String, String> allowed = new LinkedHashMap<>();
        for (String subject : List.of("api/people/p1", "api/devices/band")) {
            Stream.of("", "/trend", "/windows", "/signal")
                    .forEach(part -> allowed.put(subject + part, "token viewer carer admin"));
            Stream.of("/summaries.csv", "/features.csv", "/events.csv", "/signal.bdf", "/raw.bdf")
                    .forEach(part -> allowed.put(subject + part, "token carer admin"));
            allowed.put("POST " + subject + "/wears/0", "carer admin");
        }
        Stream.of("api/people", "api/devices", "metrics", "healthz")
                .forEach(path -> allowed.put(path, "token viewer carer admin"));
        allowed.put("api/summaries.csv", "token admin");
        Stream.of(
                        "",
                        "/p1",
                        "/p1/assignments",
                        "/p1/assignments/0",
                        "/p1/assignments/0/remove",
                        "/p1/notes",
                        "/p1/notes/0/remove")
                .forEach(part -> allowed.put("POST api/people" + part, "carer admin"));
        Stream.of(
                        "api/audit",
                        "POST api/people/p1/erase",
                        "POST api/devices/band/retire",
                        "POST api/devices/band/bring-back")
                .forEach(route -> allowed.put(route, "admin"));

        for (Map.Entry<String, String> route : allowed.entrySet()) {
            for (Map.Entry<String, List<String>> visitor : visitors.entrySet()) {
                String[] headers = {
                    OWN, "1", visitor.getValue().get(0), visitor.getValue().get(1)
                };
                HttpResponse<String> answer = route.getKey().startsWith("POST ")
                        ? rig.post(route.getKey().substring(5), "", headers)
                        : HubRig.fetch(rig.hub.url() + route.getKey(), headers);
                boolean may = route.getValue().contains(visitor.getKey());
                assertThat(answer.statusCode())
                        .as(route.getKey() + " for " + visitor.getKey())
                        .isIn(
                                !may
                                        ? List.of(visitor.getKey().equals("stranger") ? 401 : 403)
                                        : route.getKey().startsWith("POST ") ? List.of(200, 400, 404) : List.of(200));
                boolean tellsNames = may
                        && !visitor.getKey().equals("token")
                        && route.getKey().matches("api/people(/p1(/trend)?)?");
                assertThat(answer.body().contains("Secret"))
                        .as(route.getKey() + " for " + visitor.getKey())
                        .isEqualTo(tellsNames);
            }
        }
        assertThat(rig.command("audit"))
                .contains("viewer,saw,p1,trend", "carer,exported,p1,signal.bdf", "carer,changed,p1,Added a note")
                .contains("(token),exported,everyone", "viewer,was refused,,GET /api/audit", "admin,logged in")
                .doesNotContain("Secret");
    }

    @Test
    void theFirstLoginClosesTheHubAndOnlyALoginChangesAnything() throws Exception {
        rig.start();
        assertThat(rig.text("api/people")).contains("Ann Secret");
        assertThat(rig.post("api/people", "person=p2", OWN, "1").statusCode()).isEqualTo(403);

        String password = rig.addLogin("Kim", "carer");
        assertThat(List.of(status("api/people"), status("metrics"), status("healthz"), status("")))
                .containsExactly(401, 401, 200, 200);
        String cookie = logIn("KIM", password);
        assertThat(rig.rows("session WHERE token_sha256 = '" + cookie.replaceFirst(".*=", "") + "'"))
                .isZero();
        for (List<String> foreign : List.of(
                List.of("Accept", "*/*"),
                List.of(OWN, "1", "Origin", "http://127.0.0.1:1"),
                List.of(OWN, "1", "Origin", "null"),
                List.of(OWN, "1", "Sec-Fetch-Site", "cross-site"))) {
            String[] headers =
                    Stream.concat(Stream.of("Cookie", cookie), foreign.stream()).toArray(String[]::new);
            assertThat(rig.post("api/people", "person=p2", headers).statusCode())
                    .as(foreign.toString())
                    .isEqualTo(403);
        }
        assertThat(rig.post("api/people", "person=p2", OWN, "1", "Cookie", cookie)
                        .statusCode())
                .isEqualTo(200);

        String change = "old_password=" + password + "&password=";
        assertThat(rig.post("api/password", change + "short", OWN, "1", "Cookie", cookie)
                        .body())
                .contains("at least 12");
        rig.post("api/password", change + "long-enough-now", OWN, "1", "Cookie", cookie);
        assertThat(status("api/people", "Cookie", cookie)).isEqualTo(401);
        cookie = logIn("kim", "long-enough-now");
        rig.post("api/logout", "", OWN, "1", "Cookie", cookie);
        assertThat(status("api/people", "Cookie", cookie)).isEqualTo(401);
        cookie = logIn("kim", "long-enough-now");
        rig.command("user", "set", "kim", "--role", "viewer");
        assertThat(status("api/people/p1/events.csv", "Cookie", cookie)).isEqualTo(403);
        rig.command("user", "remove", "kim");
        assertThat(List.of(status("api/people", "Cookie", cookie), status("api/people")))
                .containsOnly(401);
    }

    @Test
    void guessingMustWaitLongerEachTime() throws Exception {
        String password = rig.addLogin("kim", "carer");
        long[] now = {1};
        Doorman doorman = new Doorman(() -> now[0]);
        try (StoreSession store = rig.open()) {
            for (int i = 0; i < 5; i++) {
                assertThat(doorman.check(store.logins, "kim", "wrong" + i, "address " + i))
                        .isEmpty();
            }
            assertThatThrownBy(() -> doorman.check(store.logins, "KIM", password, "other"))
                    .hasMessageContaining("15 seconds");
            now[0] += 15_000;
            assertThat(doorman.check(store.logins, "kim", "", "other")).isEmpty();
            assertThatThrownBy(() -> doorman.check(store.logins, "kim", password, "other"))
                    .hasMessageContaining("30 seconds");
            now[0] += 30_000;
            assertThat(doorman.check(store.logins, "kim", password, "other")).isPresent();
        }

        rig.start();
        for (int i = 0; i < 20; i++) {
            assertThat(status("api/people", "Authorization", HubRig.basic("name" + i, "x"), "X-Forwarded-For", "a"))
                    .isEqualTo(401);
        }
        assertThat(status("api/people", "Authorization", HubRig.basic("kim", password), "X-Forwarded-For", "b, a"))
                .isEqualTo(429);
        assertThat(status("api/people", "Authorization", HubRig.basic("kim", password), "X-Forwarded-For", "b"))
                .isEqualTo(200);
    }
}
