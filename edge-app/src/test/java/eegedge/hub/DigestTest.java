package eegedge.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import eegedge.config.Config;
import eegedge.hub.people.internal.DigestKeys;
import eegedge.hub.people.internal.Digests;
import eegedge.hub.store.internal.StoreSession;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.Peers;
import eegedge.testing.Python;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DigestTest extends HubFixture {
    @Override
    String newStore() {
        return folder.resolve("hub.db").toString();
    }

    @BeforeEach
    void addPeople() {
        rig.loadAt(System.currentTimeMillis(), Sent.on("one", 1).wear(7171, "m"));
        rig.loadAt(System.currentTimeMillis(), Sent.on("two", 1).wear(Double.NaN, "m"));
        for (String device : List.of("one", "two", "three")) {
            rig.command("person", "add", "p-" + device, "--label", "Secret", "--zone", "UTC");
            rig.command("assign", device, "p-" + device, "--from", Sent.noon(2));
        }
        rig.config = rig.config.with(DigestKeys.AT, "00:00").with(DigestKeys.ZONE, "UTC");
    }

    @Test
    void aRealMailServerGetsCodesAndNothingElse() throws Exception {
        int port = Peers.freePort();
        rig.config = rig.config
                .with(DigestKeys.MAIL_TO, "kim@example.org,lee@example.org")
                .with(DigestKeys.MAIL_FROM, "hub@example.org")
                .with(DigestKeys.SMTP, "smtp://127.0.0.1:" + port);
        try (Child server =
                Child.start(Python.INTERPRETER, "-u", "-m", "aiosmtpd", "-n", "-d", "-l", "127.0.0.1:" + port)) {
            Await.until("it listens", () -> server.err().contains("listening"));
            rig.start();
            Await.until("the mail has come", () -> server.out().contains("END MESSAGE"));

            assertThat(server.out())
                    .contains("To: kim@example.org, lee@example.org", "someone needs a call")
                    .contains("did not work: p-two", "No wear has come: p-three", "was done: p-one")
                    .doesNotContain("Secret", "uscle");
            assertThat(server.out().replaceFirst("(?s).*call\\s+\\n", "")).doesNotContainPattern("\\d");
        }
    }

    @Test
    void aWebhookGetsItOnceADayAndAFailureIsShownAndTriedAgain() throws Exception {
        List<String> bodies = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            bodies.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(bodies.size() == 1 ? 500 : 204, -1);
            exchange.close();
        });
        server.start();
        Config config = rig.config
                .with(DigestKeys.AT, "12:00")
                .with(
                        DigestKeys.WEBHOOK,
                        "http://127.0.0.1:" + server.getAddress().getPort() + "/secret-path");
        try (StoreSession store = rig.open()) {
            List<Integer> counts = new ArrayList<>();
            for (int minutes : List.of(-1, 0, 5, 10, 30, 24 * 60)) {
                // Each is another hub of the same store.
                Digests digests = new Digests(config);
                digests.sendIfDue(store, true, Sent.noon(0) + minutes * 60_000L);
                counts.add(bodies.size());
                assertThat(digests.problem(store)
                                .filter(why -> why.contains("500") && !why.contains("secret"))
                                .isPresent())
                        .isEqualTo(bodies.size() == 1);
            }

            assertThat(counts).containsExactly(0, 1, 1, 2, 2, 3);
            assertThat(bodies.get(1)).contains("\"failed\":[\"p-two\"],\"missed\":[\"p-three\"],\"changed\":[]");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void settingsThatWouldLeakOrFailAreRefusedAtTheStart() {
        assertThatThrownBy(() -> new Digests(rig.config.with(DigestKeys.WEBHOOK, "http://chat.invalid/secret")))
                .hasMessageContaining("use https://")
                .hasMessageNotContaining("secret");
        assertThatThrownBy(() -> new Digests(rig.config.with(DigestKeys.MAIL_TO, "kim@example.org")))
                .hasMessageContaining("digest.mail_from must be");
        assertThat(rig.attempt("digest", "--send").err()).contains("nowhere to go");
    }
}
