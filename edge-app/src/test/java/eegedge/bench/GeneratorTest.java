package eegedge.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.mqtt.MqttKeys;
import eegedge.sim.cyton.EmulatedCyton;
import eegedge.source.Ads1299Keys;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Peers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generator, whether an instrument or a person sets it. */
class GeneratorTest {
    interface Instrument {
        void serve(Socket client) throws IOException;
    }

    @TempDir
    Path folder;

    private final EmulatedGenerator instrument = new EmulatedGenerator();
    private final StringWriter said = new StringWriter();
    private final Config twoInputs = Config.DEFAULTS
            .with(CommonKeys.SOURCE, "sim")
            .with(CommonKeys.SPEED, 1e6)
            .with(MqttKeys.BROKER, "embedded")
            .with(Ads1299Keys.INPUTS, List.of(1, 2))
            .with(BenchKeys.GENERATOR, "manual");
    private ServerSocket server;

    @BeforeEach
    void bind() throws IOException {
        server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    @AfterEach
    void unbind() throws IOException {
        server.close();
    }

    @Test
    void setsAnInstrumentOnASerialPortForAHighImpedanceAndLeavesItOff() throws Exception {
        Path port = folder.resolve("ttyGenerator");
        String link = "TCP:" + listen().substring("tcp://".length());
        try (Child socat = Child.start(Peers.program("socat"), "PTY,raw,echo=0,link=" + port, link + ",nodelay")) {
            Await.until(
                    "the port exists",
                    () -> Peers.isRawTerminal(port) || !socat.process().isAlive());
            try (Generator generator = ScpiGenerator.connect("serial:" + port, 9600)) {
                generator.sine(11, 8);

                assertThat(instrument.output()).isEqualTo(new EmulatedGenerator.Sine(11, 4));
            }
            assertThat(instrument.output().peakVolts()).isZero();
        }
    }

    @Test
    void willNotMeasureAgainstAVoltageThatTheInstrumentClamped() {
        try (Generator generator = ScpiGenerator.connect(listen(), 0)) {
            assertThatThrownBy(() -> generator.sine(10, 0.0004))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("Data out of range");
            assertThat(instrument.output().peakVolts()).isZero();
        }
    }

    @Test
    void explainsAnInstrumentThatHangsUpOrSpeaksSomethingElse() {
        assertThatThrownBy(() -> ScpiGenerator.connect(listen(client -> {}), 0))
                .hasMessageContaining("cannot be reached");
        String babbler = listen(client -> {
            client.getOutputStream().write("?".repeat(500).getBytes(US_ASCII));
            client.getInputStream().readAllBytes();
        });
        assertThatThrownBy(() -> ScpiGenerator.connect(babbler, 0)).hasMessageContaining("speaks SCPI");
    }

    @Test
    void switchesTheOutputOffWhenTheProgramIsTerminated() throws Exception {
        try (Child bench =
                EegEdge.start("bench", "--source=sim", "--speed=100", "--nobody-wearing", "--generator", listen())) {
            bench.process().getOutputStream().write('\n'); // The wiring is confirmed; the first jumper never is.
            bench.process().getOutputStream().flush();
            Await.until("the output is on", () -> instrument.output().peakVolts() > 0);

            bench.signal("TERM");
            bench.exitCode();

            Await.until("the output is off", () -> instrument.output().peakVolts() == 0);
        }
    }

    @Test
    void guidesAPersonThroughEveryStep() {
        BenchReport report = Bench.run(twoInputs, answering("yes\n" + "\n".repeat(20)));

        assertThat(report.passed()).as(report.text()).isTrue();
        assertThat(said.toString())
                .containsSubsequence(
                        "Is nobody wearing",
                        "10001:1 attenuator",
                        "11 Hz, 8.001 V peak to peak",
                        "10 Hz, 0.400 V",
                        "only channel 2 (Fp2)",
                        "output off",
                        "Unplug all bench equipment");
    }

    @Test
    void keepsWhatItMeasuredWhenThePersonLeaves() {
        BenchReport report = Bench.run(twoInputs, answering("yes\n\n\n"));

        assertThat(report.passed()).isFalse();
        assertThat(report.text()).containsPattern("Amplitude +PASS").contains("the input ended");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "y\n", "no\n"})
    void touchesNothingUntilToldThatNobodyIsWearingTheElectrodes(String answer) throws Exception {
        try (EmulatedCyton board = new EmulatedCyton(folder).plugIn()) {
            Config config = twoInputs.with(CommonKeys.SOURCE, "cyton:" + board.port());

            assertThatThrownBy(() -> Bench.run(config, answering(answer)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("nobody is wearing");
            assertThat(board.commands).isEmpty();
        }
    }

    private Operator answering(String answers) {
        return new Operator(new StringReader(answers), new PrintWriter(said), false);
    }

    private String listen() {
        return listen(client -> instrument.serve(client.getInputStream(), client.getOutputStream()));
    }

    private String listen(Instrument behaviour) {
        Thread thread = new Thread(() -> {
            try (Socket client = server.accept()) {
                behaviour.serve(client);
            } catch (IOException clientLeft) {
                // The test judges the client's side.
            }
        });
        thread.setDaemon(true);
        thread.start();
        return "tcp://127.0.0.1:" + server.getLocalPort();
    }
}
