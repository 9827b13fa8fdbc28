package eegedge.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.feature.Quality;
import eegedge.frontend.Flags;
import eegedge.mqtt.FakeControls;
import eegedge.output.Controls;
import eegedge.output.DeviceState;
import eegedge.output.LinkStatus;
import eegedge.testing.Allocation;
import eegedge.testing.Await;
import eegedge.testing.Python;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The server, over loopback sockets. */
class LivePageTest {
    private static final Config ANY_PORT = Config.DEFAULTS.with(WebKeys.PORT, 0);
    private static final Duration PATIENCE = Duration.ofSeconds(Await.LIMIT_SECONDS);
    private static final LinkStatus CONNECTED = new LinkStatus(true, "", 0, 0, 0);
    private static final String HOST = "Host: localhost";

    private final AtomicLong nanos = new AtomicLong();

    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final Controls controls = new FakeControls() {
        @Override
        public CompletableFuture<Map<String, Object>> rest() {
            asked.add("rest");
            return CompletableFuture.completedFuture(Map.of());
        }

        @Override
        public CompletableFuture<Map<String, Object>> cancelRest() {
            asked.add("cancel");
            return CompletableFuture.failedFuture(new IllegalStateException("too late"));
        }
    };

    private record Response(int status, String body) {}

    @Test
    void refusesOtherHostsOtherMethodsAndOtherPaths() throws Exception {
        try (LivePage page = start(ANY_PORT, PATIENCE)) {
            assertThat(page.url()).startsWith("http://127.0.0.1:");
            assertThat(get(page, "/").body).contains("uPlot");
            assertThat(send(page, "HEAD /", HOST)).isEqualTo(new Response(200, ""));
            assertThat(send(page, "GET /metrics", "Host: other.example").status).isEqualTo(403);
            assertThat(send(page, "GET /", "Accept: */*").status).isEqualTo(403);
            assertThat(send(page, "POST /", HOST).status).isEqualTo(405);
            assertThat(get(page, "/live.js").status).isEqualTo(404);
            assertThat(get(page, "/live").status).isEqualTo(400);
        }
    }

    @Test
    void aTokenGuardsEveryPath() throws Exception {
        String token = "0123456789abcdef";
        try (LivePage page = start(ANY_PORT.with(WebKeys.TOKEN, token), PATIENCE)) {
            for (String path : new String[] {"/", "/live", "/healthz", "/metrics"}) {
                assertThat(get(page, path).status).isEqualTo(401);
                assertThat(get(page, path + "?token=" + token + "0").status).isEqualTo(401);
            }
            assertThat(get(page, "/?token=" + token).status).isEqualTo(200);
            assertThat(send(page, "GET /metrics", HOST, "Authorization: Bearer " + token).status)
                    .isEqualTo(200);
        }
    }

    @Test
    void aRestNeedsAllThatReadingNeedsAndComesOnlyFromThePage() throws Exception {
        String token = "0123456789abcdef";
        String bearer = "Authorization: Bearer " + token;
        String viewer = "X-Viewer: one";
        try (LivePage page = start(ANY_PORT.with(WebKeys.TOKEN, token).with(WebKeys.MAX_VIEWERS, 1), PATIENCE)) {
            assertThat(send(page, "GET /live", HOST, bearer, viewer).status).isEqualTo(200);
            for (String path : new String[] {"/rest", "/rest/cancel"}) {
                String post = "POST " + path;
                assertThat(send(page, post, HOST, viewer).status).isEqualTo(401);
                assertThat(send(page, post, "Host: other.example", bearer, viewer).status)
                        .isEqualTo(403);
                assertThat(send(page, post, HOST, bearer).status).isEqualTo(403);
                assertThat(send(page, post, HOST, bearer, viewer, "Origin: http://other.example").status)
                        .isEqualTo(403);
                assertThat(send(page, post, HOST, bearer, "X-Viewer: two").status)
                        .isEqualTo(429);
                assertThat(send(page, "GET " + path, HOST, bearer, viewer).status)
                        .isEqualTo(405);
                assertThat(send(page, "OPTIONS " + path, HOST, bearer).status).isEqualTo(405);
            }
            assertThat(asked).isEmpty();

            assertThat(send(page, "POST /rest", HOST, bearer, viewer, "Origin: http://localhost:80").status)
                    .isEqualTo(200);
            assertThat(send(page, "POST /rest/cancel", HOST, bearer, viewer))
                    .isEqualTo(new Response(409, "too late\n"));
        }
        try (LivePage page = start(ANY_PORT.with(WebKeys.REST, false), PATIENCE)) {
            assertThat(send(page, "POST /rest", HOST, viewer).status).isEqualTo(405);
        }
        assertThat(asked).containsExactly("rest", "cancel");
    }

    @Test
    void aRestIsCancelledOnceNoPageIsLeftToGuideIt() throws Exception {
        try (LivePage page = start(ANY_PORT, PATIENCE)) {
            Feed feed = new Feed(page, "O1");
            send(page, "POST /rest", HOST, "X-Viewer: one");
            for (int i = 0; i < 3; i++) {
                poll(page, "one", "");
                nanos.addAndGet(Duration.ofSeconds(10).toNanos());
                feed.play(2);
            }
            assertThat(asked).containsExactly("rest");

            nanos.addAndGet(Duration.ofSeconds(10).toNanos());
            feed.play(2);
            assertThat(asked).containsExactly("rest", "cancel");
        }
    }

    @Test
    void aTakenPortIsAnErrorUnlessAnyWillDo() {
        try (LivePage first = start(ANY_PORT, PATIENCE)) {
            Config same =
                    Config.DEFAULTS.with(WebKeys.PORT, URI.create(first.url()).getPort());
            assertThatThrownBy(() -> LivePage.start(same, () -> CONNECTED, false))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("web.port");
            try (LivePage second = LivePage.start(same, () -> CONNECTED, true)) {
                assertThat(second.url()).isNotEqualTo(first.url());
            }
        }
    }

    @Test
    void healthzIsOkOnlyWhileSamplesArrive() throws Exception {
        try (LivePage page = start(ANY_PORT, PATIENCE)) {
            assertThat(get(page, "/healthz").status).isEqualTo(503);
            new Feed(page, "Cz").play(3);
            assertThat(get(page, "/healthz").status).isEqualTo(200);
            page.state(DeviceState.STALLED, "no data");
            assertThat(get(page, "/healthz").status).isEqualTo(503);
            assertThat(get(page, "/healthz").body).contains("\"state\":\"stalled\"");
        }
    }

    @Test
    void prometheusReadsTheMetrics() throws Exception {
        String awkward = "a\"b\\c\nµ";
        try (LivePage page = start(ANY_PORT, PATIENCE)) {
            Feed feed = new Feed(page, awkward, "O2");
            feed.judge(1, Quality.BAD, Flags.MUSCLE);
            feed.play(3);
            page.health(Map.of(
                    "samples",
                    12_345_678_901L,
                    "heap_mb",
                    12.5,
                    "soc_temp_c",
                    Double.NaN,
                    "front_end",
                    Map.of("bad_frames", 2L)));
            String printed = Python.run(
                    """
                    import sys
                    from prometheus_client.parser import text_string_to_metric_families as parse
                    for family in parse(bytes.fromhex(sys.argv[1]).decode()):
                        for s in family.samples: print(family.type, s.name, ascii(list(s.labels.values())), s.value)
                    """, HexFormat.of().formatHex(get(page, "/metrics").body.getBytes(UTF_8)));
            assertThat(printed.lines())
                    .contains(
                            "counter eeg_edge_samples_total [] 12345678901.0",
                            "gauge eeg_edge_heap_bytes [] 12500000.0",
                            "counter eeg_edge_front_end_faults_total ['bad_frames'] 2.0",
                            "gauge eeg_edge_channel_usable ['O2'] 0.0",
                            "gauge eeg_edge_alpha_power_square_microvolts ['a\"b\\\\c\\n\\xb5'] 42.5");
            assertThat(printed).doesNotContain("temperature", "microvolts ['O2']", "unknown");
        }
    }

    @Test
    void viewersAreCappedUntilOneGoesQuiet() throws Exception {
        try (LivePage page = start(ANY_PORT.with(WebKeys.MAX_VIEWERS, 1), PATIENCE)) {
            assertThat(poll(page, "one", "").status).isEqualTo(200);
            assertThat(poll(page, "two", "").status).isEqualTo(429);
            assertThat(poll(page, "one", "").status).isEqualTo(200);
            assertThat(get(page, "/metrics").body).contains("eeg_edge_viewers 1\n");
            nanos.addAndGet(Duration.ofSeconds(4).toNanos());
            assertThat(poll(page, "two", "").status).isEqualTo(200);
        }
    }

    @Test
    void aPollGetsWhatItHasNotSeenOfTheLastTenMinutes() throws Exception {
        try (LivePage page = start(ANY_PORT, PATIENCE)) {
            new Feed(page, "O1", "O2").play(700);
            JsonNode all =
                    new ObjectMapper().readTree(poll(page, "one", "stream=s1&sample=x&window=NaN&channel=99").body);
            assertThat(all.get("trend")).hasSize(600);
            assertThat(all.at("/trend/599").toString()).isEqualTo("[700,null,42.5]");
            assertThat(all.at("/samples/length").asInt()).isEqualTo(11 * Feed.RATE_HZ);

            JsonNode news = new ObjectMapper().readTree(poll(page, "one", "stream=s1&sample=174990&window=698").body);
            assertThat(news.get("trend")).hasSize(2);
            assertThat(news.at("/samples/length").asInt()).isEqualTo(10);
        }
    }

    @Test
    void stuckBrowsersAreDroppedAndCostThePipelineNothing() throws Exception {
        try (LivePage page = start(ANY_PORT, Duration.ofMillis(500));
                Socket neverFinishes = connect(page);
                Socket neverReads = connect(page)) {
            Feed feed = new Feed(page, "O1", "O2");
            feed.play(20);
            neverFinishes.getOutputStream().write("GET / HTTP/1.1\r\nHo".getBytes(UTF_8));
            byte[] request = ("GET /live HTTP/1.1\r\n" + HOST + "\r\nX-Viewer: stuck\r\n\r\n").getBytes(UTF_8);
            CompletableFuture<Void> asking = CompletableFuture.runAsync(() -> assertThatThrownBy(() -> {
                        while (!neverReads.isClosed()) {
                            neverReads.getOutputStream().write(request);
                        }
                    })
                    .isInstanceOf(IOException.class));
            assertThat(Allocation.bytesOnceWarm(() -> feed.play(100))).isZero();
            assertTimeoutPreemptively(PATIENCE, () -> {
                asking.join();
                assertThat(neverFinishes.getInputStream().read()).isEqualTo(-1);
            });
        }
    }

    private LivePage start(Config config, Duration deadline) {
        return new LivePage(config, () -> CONNECTED, controls, false, nanos::get, deadline);
    }

    private static Response get(LivePage page, String path) throws IOException {
        return send(page, "GET " + path, HOST);
    }

    private static Response poll(LivePage page, String viewer, String query) throws IOException {
        return send(page, "GET /live?" + query, HOST, "X-Viewer: " + viewer);
    }

    private static Response send(LivePage page, String request, String... headers) throws IOException {
        try (Socket socket = connect(page)) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                            .getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Response(Integer.parseInt(parts[0].split(" ", 3)[1]), parts[1]);
        }
    }

    private static Socket connect(LivePage page) throws IOException {
        return new Socket(
                InetAddress.getLoopbackAddress(), URI.create(page.url()).getPort());
    }
}
