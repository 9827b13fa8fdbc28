package eegedge.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.sim.cyton.EmulatedCyton;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
    @TempDir
    Path folder;

    private static Mosquitto broker;

    private EegEdge.Result result;

    @BeforeAll
    static void startBroker(@TempDir Path brokerFolder) throws Exception {
        broker = Mosquitto.open(brokerFolder);
    }

    @AfterAll
    static void stopBroker() throws Exception {
        broker.close();
    }

    @Test
    void passesASoundBoardThroughMosquittoWithoutTouchingTheDevicesOwnTopics() throws Exception {
        try (Listener hub = new Listener(broker.port())) {
            JsonNode report = bench();

            assertThat(result.exitCode()).as(result.err()).isZero();
            assertThat(report.findValuesAsText("result")).hasSize(13).containsOnly("pass");
            // A sine of 20 uV holds 200 uV^2, and the chip's filter takes 0.07 dB of it at 10 Hz.
            assertThat(value(report, "alpha_power", 7)).isCloseTo(196.8, withinPercentage(1));
            assertThat(hub.catchUp().all())
                    .isNotEmpty()
                    .allMatch(heard -> heard.topic().startsWith("eeg/ada-bench/"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gain_error ch=3 value=0.05   | 3 gain_error
            gain_error ch=8 value=-0.05  | 8 gain_error
            noise ch=1                   | 1 noise
            dead ch=5                    | 5 dead_channel
            swap ch=2 value=7            | 2 swapped_channels, 7 swapped_channels
            distortion ch=6              | 6 distortion
            crosstalk ch=4 value=0.004   | 4 crosstalk
            lead_off ch=2                | 2 no_signal
            """)
    void namesTheChannelAndCauseOfAFaultAndNothingElse(String fault, String expected) throws Exception {
        JsonNode report = bench("--set", "sim.faults=[\"" + fault + "\"]");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(faults(report)).as(result.err()).containsExactly(expected.split(", ", -1));
        assertThat(result.err()).contains("FAIL channel " + expected.charAt(0));
    }

    @Test
    void measuresEachOfSeveralFaultsAndDrawsThemInABrowser() throws Exception {
        Path html = folder.resolve("report.html");
        JsonNode report = bench(
                "-o",
                html,
                "--set=ads1299.inputs=[1,2,3]",
                "--set=channel_names=[\"<img src=x>\",\"</script>\",\"O1\"]",
                "--set=sim.faults=[\"gain_error ch=1\",\"noise ch=2 value=3\",\"distortion ch=3 value=0.1\"]");

        assertThat(faults(report)).containsExactlyInAnyOrder("1 gain_error", "2 noise", "3 distortion");
        assertThat(value(report, "test_amplitude", 0)).isCloseTo(1.05 * 1875, within(1.0));
        assertThat(value(report, "noise", 1)).isCloseTo(3, withinPercentage(8));
        // The series of |sin x| has 4/(3 pi) at twice the frequency and 4/(15 pi) at four times.
        assertThat(value(report, "thd", 2)).isCloseTo(10 * 4 / Math.PI * Math.hypot(1 / 3.0, 1 / 15.0), within(0.1));
        try (Child browser = Child.start(
                Peers.program("chromium"),
                "--headless",
                "--no-sandbox",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1200,6000",
                "--virtual-time-budget=3000",
                "--dump-dom",
                html.toUri())) {
            String page = browser.succeed();
            assertThat(page.split("<canvas", -1)).hasSize(1 + 7);
            assertThat(page.replaceAll("(?s)<script.*?</script>", ""))
                    .contains("channel 1 (&lt;img src=x&gt;)")
                    .doesNotContain("<img");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sim.board=pieeg16, 'sim.oscillator_ppm=[2000,-1000]'",
        "ads1299.rate_hz=1000, 'ads1299.inputs=[4,2]'",
        "'ads1299.gain=[1,24]', 'ads1299.inputs=[1,2]'"
    })
    void passesOtherSoundSetUps(String setting, String another) throws Exception {
        bench("--set", setting, "--set", another);

        assertThat(result.exitCode()).as(result.err()).isZero();
    }

    @Test
    void needsNeitherTheConfiguredHubNorItsPassword() throws Exception {
        result = EegEdge.run(
                "bench",
                "--source=sim",
                "--speed=1e6",
                "--set=ads1299.inputs=[1]",
                "--set=mqtt.broker=ssl://127.0.0.1:" + broker.port(),
                "--set=mqtt.username=ada",
                "--set=mqtt.password_file=" + folder.resolve("absent"));

        assertThat(result.out()).containsPattern("Alpha power over MQTT +PASS");
        assertThat(result.exitCode()).isZero();
    }

    @Test
    void saysWhatItLeftOutWithoutAGenerator() throws Exception {
        JsonNode report = bench("--generator", "none");

        assertThat(report.get("passed").asBoolean()).isTrue();
        assertThat(result.err()).contains("PASS: 5 checks passed, 8 not made");
    }

    @Test
    void failsOnLostSamplesWithoutBlamingAChannel() throws Exception {
        JsonNode report = bench("--generator=none", "--set=sim.faults=[\"late_read at=1 every=0.7\"]");

        assertThat(faults(report)).containsExactly("null sample_loss");
    }

    @Test
    void keepsWhatItMeasuredWhenTheBoardFallsSilent() throws Exception {
        JsonNode report = bench("--set=sim.faults=[\"silence at=12\"]");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(report.get("errors")).hasSize(1);
        assertThat(report.findValuesAsText("result"))
                .startsWith("pass")
                .contains("skip")
                .doesNotContain("fail");
    }

    @Test
    void checksACytonAndNoticesThatItsEmulatorRunsFast() throws Exception {
        try (EmulatedCyton board = new EmulatedCyton(folder).plugIn()) {
            JsonNode report = bench("--source", "cyton:" + board.port(), "--nobody-wearing");

            assertThat(faults(report)).as(result.err()).containsExactly("null clock");
            assertThat(board.mistakes).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--source=replay:a.edf, no inputs to test",
        "--generator=usb, tcp://HOST:PORT",
        "--set=bench.tone_uv=5000, 10 is the most",
        "--stages=nocth, nocth"
    })
    void refusesBadArgumentsAndKeepsAnEarlierReport(String flag, String cause) throws Exception {
        Path earlier = Files.writeString(folder.resolve("report.html"), "earlier");

        result = EegEdge.run("bench", "--source=sim", "-o", earlier, flag);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(cause).hasLineCount(1);
        assertThat(earlier).hasContent("earlier");
    }

    private JsonNode bench(Object... more) throws Exception {
        result = EegEdge.run(Stream.concat(
                        Stream.of(
                                "bench",
                                "--source=sim",
                                "--speed=1e6",
                                "--json=-",
                                "--device=ada",
                                "--broker=" + broker.url()),
                        Stream.of(more))
                .toArray());
        assertThat(result.out()).as(result.err()).isNotEmpty();
        return new ObjectMapper().readTree(result.out());
    }

    private static List<String> faults(JsonNode report) {
        return report.get("faults").findParents("cause").stream()
                .map(fault -> fault.get("channel") + " " + fault.get("cause").asText())
                .toList();
    }

    private static double value(JsonNode report, String check, int index) {
        return report.get("checks").findParents("measurements").stream()
                .filter(entry -> entry.get("check").asText().equals(check))
                .findFirst()
                .orElseThrow()
                .get("measurements")
                .get(index)
                .get("value")
                .asDouble();
    }
}
