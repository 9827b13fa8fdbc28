package eegedge.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.sim.cyton.EmulatedCyton;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of the board, from the command line, against the emulators. */
class DoctorCommandTest {
    private static final double[] OHMS = {5_000, 50_000, 500_000};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sim.seed=2", "ads1299.series_ohms=2200", "ads1299.rate_hz=1000", "sim.board=pieeg16"})
    void measuresElectrodesWithinFivePercentThroughEegBlinksAndMains(String setting) throws Exception {
        EegEdge.Result result = doctor(
                "sim", "--impedance", "--json", "--set", "sim.electrode_ohms=[5000,50000,500000]", "--set", setting);

        assertThat(result.exitCode()).as(result.err()).isZero();
        assertMeasured(result);
    }

    @Test
    void warnsOfAShortBehindAPiEeg8sResistors() {
        EegEdge.Result result =
                doctor("sim", "--impedance", "--set", "sim.board=pieeg8", "--set", "sim.electrode_ohms=[0,5000]");

        assertThat(result.out())
                .containsPattern("WARN  impedance +Fp1: [45]\\.\\d kOhm, too little for skin")
                .containsPattern("OK    impedance +Fp2");
    }

    @Test
    void leavesNothingInTheHomeFolder() throws Exception {
        Path home = Files.createDirectory(folder.resolve("home"));
        ProcessBuilder builder = EegEdge.builder(List.of("-Duser.home=" + home), arguments("sim"));
        builder.environment().remove("XDG_CACHE_HOME");
        try (Child doctor = new Child(builder)) {
            doctor.succeed();
        }

        assertThat(home).isEmptyDirectory();
    }

    @Test
    void measuresACytonsElectrodesAndSwitchesTheCurrentOff() throws Exception {
        try (EmulatedCyton board = new EmulatedCyton(folder)) {
            Arrays.setAll(board.electrodeOhms, channel -> OHMS[channel % 3]);
            board.signal = (channel, sample) -> 1000.0 * channel + 20 * Math.sin(sample / 4.0);

            EegEdge.Result result = doctor("cyton:" + board.plugIn().port(), "--impedance", "--json");

            assertMeasured(result);
            assertThat(board.currentFlows()).isFalse();
            assertThat(board.mistakes).isEmpty();
        }
    }

    @Test
    void switchesTheCurrentOffWhenInterrupted() throws Exception {
        try (EmulatedCyton board = new EmulatedCyton(folder);
                Child doctor = EegEdge.start(arguments("cyton:" + board.plugIn().port(), "--impedance"))) {
            board.signal = (channel, sample) -> {
                board.packetsPerRun = board.currentFlows() ? 1500 : Long.MAX_VALUE; // Too few to finish on.
                return sample % 100;
            };
            Await.until("the current flows", () -> board.currentFlows() && board.streaming);

            doctor.signal("TERM");

            assertThat(doctor.exitCode()).isEqualTo(1);
            assertThat(doctor.out()).contains("interrupted");
            assertThat(board.currentFlows()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zeros                          | 1 | FAIL  front_end .*\\n +Cure: .*battery
            silence                        | 1 | FAIL  sample_rate .*\\n +Cure: .*DRDY
            late_read at=1 every=0.5       | 1 | FAIL  sample_loss .*\\n +Cure: stop other work
            late_read at=1 every=0.5       | 1 | FAIL  impedance +samples were lost
            lead_off ch=3                  | 1 | WARN  electrodes +off: C3\\n
            lead_off ch=3                  | 1 | FAIL  impedance +C3: cannot be measured
            dead ch=2                      | 0 | WARN  electrodes +flat: Fp2\\n
            dead ch=2                      | 0 | WARN  impedance +Fp2: 0.0 kOhm, too little
            """)
    void namesWhatIsWrongWithTheBoard(String fault, int exitCode, String pattern) {
        EegEdge.Result result = doctor("sim", "--impedance", "--set", "sim.faults=[\"" + fault + "\"]");

        assertThat(result.out()).containsPattern(pattern);
        assertThat(result.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void tellsNoDongleFromNoBoardFromNoData() throws Exception {
        try (EmulatedCyton board = new EmulatedCyton(folder)) {
            String source = "cyton:" + board.port();
            assertThat(doctor(source).out()).containsPattern("FAIL  serial_port .*\n +Cure: plug in");

            board.plugIn().switchedOn = false;
            assertThat(doctor(source).out()).containsPattern("cannot reach the Cyton\n +Cure: put the board's switch");

            board.switchedOn = true;
            board.signal = (channel, sample) -> 0;
            assertThat(doctor(source).out()).containsPattern("sends only zeros\n +Cure: charge");
        }
    }

    @Test
    void reportsASettingThatFitsNoBoardAndGoesOn() {
        EegEdge.Result result = doctor("sim", "--set", "ads1299.gain=[24,12]");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.out()).contains("FAIL  front_end      ads1299.gain has 2 values", " disk ");
    }

    @ParameterizedTest
    @CsvSource({
        "pieeg9, --json, no source",
        "replay:a.edf, --impedance, no electrodes",
        "sim, --max-kohm=NaN, above 0",
        "cyton:port, --set=ads1299.rate_hz=500, only 250"
    })
    void refusesBadArgumentsInOneLine(String source, String flag, String cause) {
        EegEdge.Result result = doctor(source, flag);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(cause).hasLineCount(1);
    }

    private static void assertMeasured(EegEdge.Result result) throws Exception {
        List<JsonNode> electrodes = new ObjectMapper().readTree(result.out()).findParents("ohms");
        assertThat(electrodes).as(result.err()).hasSizeGreaterThanOrEqualTo(8).allSatisfy(electrode -> {
            double truth = OHMS[(electrode.get("channel").asInt() - 1) % 3];
            assertThat(electrode.get("ohms").asDouble()).isCloseTo(truth, withinPercentage(5));
            assertThat(electrode.get("result").asText()).isEqualTo(truth > 100_000 ? "warn" : "ok");
        });
    }

    private EegEdge.Result doctor(String source, String... more) {
        return EegEdge.run(arguments(source, more));
    }

    private Object[] arguments(String source, String... more) {
        return Stream.concat(
                        Stream.of(
                                "doctor",
                                "--source",
                                source,
                                "--broker=embedded",
                                "--speed=1e6",
                                "--state-dir",
                                folder),
                        Stream.of(more))
                .toArray();
    }
}
