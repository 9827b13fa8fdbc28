package eegedge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.recording.Contents;
import eegedge.recording.Tables;
import eegedge.testing.Browser;
import eegedge.testing.EegEdge;
import eegedge.testing.Head;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wears and summaries through the commands, and what is left out on purpose. */
class SummariesTest {
    private static final String LIGHT = "--stages=notch,bandpass";

    @TempDir
    Path folder;

    @Test
    void aFileGivesTheSummariesOfItsReplayAndAReport() throws Exception {
        Random random = new Random(1);
        Head head = new Head(250, 100, 1);
        IntStream.range(0, 8).forEach(channel -> head.replace(channel, 45, 65, time -> random.nextGaussian()));
        Path input = Tables.write(folder.resolve("<b>.csv"), "Fp1,Fp2,C3,C4,P7,P8,O1,O2", head.uv);
        Path lines = folder.resolve("s.jsonl");
        Path report = folder.resolve("r.html");

        assertThat(EegEdge.run("clean", input, "--rate=250", LIGHT, "--summary", lines, "--report", report)
                        .err())
                .contains("Summaries:   2");
        List<JsonNode> written = new ArrayList<>();
        for (String line : Files.readAllLines(lines)) {
            written.add(figuresOf(new ObjectMapper().readTree(line)));
        }
        assertThat(written).extracting(one -> one.get("cause").asText()).containsExactly("wear_end", "end_of_file");
        assertThat(ofKind(run("--source=replay:" + input, "--rate=250"), "summary").stream()
                        .map(SummariesTest::figuresOf))
                .containsExactlyElementsOf(written);

        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.driver().get(report.toUri().toString());
            browser.awaitText("main", "The rhythm that stands out most repeats");
            assertThat(browser.count("figure:not([hidden]) canvas")).isEqualTo(4);
            assertThat(browser.text("h1")).endsWith("<b>.csv");
            assertThat(browser.text(".table"))
                    .contains(String.format(
                            Locale.ROOT,
                            "%.1f",
                            written.get(0).at("/channels/6/dominant_hz").asDouble()));
            assertThat(browser.complaints()).isEmpty();
            assertThat(browser.eval("performance.getEntriesByType('resource').length"))
                    .isEqualTo("0");
        }
    }

    @Test
    void aFileWithoutAWearerSaysSoAndNoOutputTakesAnothersPlace() throws Exception {
        Path input = Files.writeString(folder.resolve("in.csv"), Tables.timed(100));
        Path both = folder.resolve("both");

        assertThat(EegEdge.run("clean", input, "--summary", both, "--report", both)
                        .err())
                .contains("two outputs");
        assertThat(EegEdge.run("clean", input, "--report", input).exitCode()).isEqualTo(2);
        assertThat(EegEdge.run("clean", input).err()).contains("nothing to write");
        assertThat(EegEdge.run("clean", input, input, "--summary", both, "--report", both)
                        .err())
                .contains("Summaries:   none");
        assertThat(both.resolve("in_2.summary.jsonl")).isEmptyFile();
        assertThat(both.resolve("in.report.html")).content(UTF_8).contains("There are no figures");
    }

    @Test
    void aSlowerReplayHasASlowerDominantRhythm() throws Exception {
        Path input = Tables.write(folder.resolve("in.csv"), "O1", new double[][] {new Head(250, 60, 1).uv[6]});
        Path lines = folder.resolve("s.jsonl");
        for (double share : List.of(1.0, 0.65)) {
            EegEdge.run("clean", input, "--rate=" + 250 * share, LIGHT, "--summary", lines);
            assertThat(new ObjectMapper()
                            .readTree(lines.toFile())
                            .at("/channels/0/dominant_hz")
                            .asDouble())
                    .isCloseTo(10 * share, within(0.5));
        }
    }

    @Test
    void whatIsLeftOutWhileNobodyWearsItIsAccountedFor() throws Exception {
        List<Listener.Heard> heard = run(
                "--source=sim",
                "--duration=110",
                "--set=sim.off_on_s=40,80",
                "--set=mqtt.frames=worn",
                "--set=mqtt.features=worn",
                "--set=recording.enabled=true",
                "--set=recording.when=worn");

        List<JsonNode> frames = on(heard, "frames");
        long next = 0;
        for (int seq = 0; seq < frames.size(); seq++) {
            JsonNode frame = frames.get(seq);
            assertThat(frame.get("seq").asInt()).isEqualTo(seq);
            assertThat(frame.get("first_sample").asLong())
                    .isEqualTo(next + frame.path("left_out").asLong());
            next = frame.get("first_sample").asLong() + frame.at("/uv/0").size();
        }
        assertThat(next).isEqualTo(110 * 250);
        assertThat(frames.stream()
                        .mapToLong(frame -> frame.path("left_out").asLong())
                        .sum())
                .isBetween(35 * 250L, 55 * 250L);
        assertThat(on(heard, "features").stream()
                        .mapToLong(window -> 1 + window.path("left_out").asLong())
                        .sum())
                .isEqualTo(109);
        assertThat(on(heard, "meta").get(0).at("/sends/frames").asText()).isEqualTo("worn");
        try (Stream<Path> files = Files.list(folder.resolve("recordings"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".bdf"))
                            .map(file -> Contents.of(file).rows().size()))
                    .hasSize(2)
                    .allSatisfy(samples -> assertThat(samples).isBetween(15 * 250, 55 * 250));
        }
    }

    @Test
    void aMeteredDeviceThatIsWornAllDaySendsUnderTenMegabytes() throws Exception {
        List<Listener.Heard> heard = run("--source=sim", "--duration=60", "--config=config/profiles/metered.toml");

        assertThat(on(heard, "frames")).isEmpty();
        assertThat(on(heard, "features")).isEmpty();
        assertThat(on(heard, "events"))
                .extracting(event -> event.get("kind").asText())
                .containsExactly("wear_start", "summary");
        int healthSeconds = on(heard, "meta").get(0).get("health_s").asInt();
        long bytesADay = 48L * ofKind(heard, "summary").get(0).toString().length()
                + 86_400L
                        / healthSeconds
                        * on(heard, "health").stream()
                                .mapToInt(health -> health.toString().length())
                                .max()
                                .orElseThrow();
        assertThat(bytesADay).isLessThan(1_000_000);
    }

    @Test
    void theRestCommandGuidesAndEndsByItself() {
        List<String> rest = List.of(
                "rest",
                "--source=sim",
                "--speed=1000",
                "--broker=embedded",
                LIGHT,
                "--set=rest.eyes_open_s=20",
                "--set=rest.eyes_closed_s=20");
        EegEdge.Result whole = EegEdge.run(rest.toArray());
        assertThat(whole.out())
                .containsSubsequence("Sit comfortably", "eyes open", "Close your eyes", "reactivity", "O2", "Finished");
        assertThat(whole.exitCode()).isZero();

        EegEdge.Result cut = EegEdge.run(
                Stream.concat(rest.stream(), Stream.of("--set=sim.off_on_s=20")).toArray());
        assertThat(cut.err()).contains("the headset came off");
        assertThat(cut.exitCode()).isOne();
    }

    @Test
    void theDemoShowsASummaryAfterAMinute() {
        assertThat(EegEdge.run("demo", "--duration=68", "--speed=1000", LIGHT, "--set=web.enabled=false")
                        .out())
                .containsPattern("(?s)summary of 60 s \\(interval\\).*\nO2 +\\d+ +[0-9.]+ \\(.*\\) +10\\.\\d ");
    }

    private List<Listener.Heard> run(String... arguments) throws Exception {
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port())) {
            Stream<String> common = Stream.of(
                    "run", LIGHT, "--speed=100", "--device=d", "--broker=" + broker.url(), "--state-dir=" + folder);
            EegEdge.Result result =
                    EegEdge.run(Stream.concat(common, Stream.of(arguments)).toArray());
            assertThat(result.exitCode()).as(result.err()).isZero();
            return hub.catchUp().all();
        }
    }

    private static List<JsonNode> on(List<Listener.Heard> heard, String topic) {
        return heard.stream()
                .filter(one -> one.topic().equals("eeg/d/" + topic))
                .map(Listener.Heard::body)
                .toList();
    }

    private static List<JsonNode> ofKind(List<Listener.Heard> heard, String kind) {
        return on(heard, "events").stream()
                .filter(event -> event.get("kind").asText().equals(kind))
                .toList();
    }

    private static JsonNode figuresOf(JsonNode summary) {
        return ((ObjectNode) summary)
                .remove(List.of("stream", "seq", "t", "clock_synced", "wear_number", "date_unsure"));
    }
}
