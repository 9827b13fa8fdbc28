package eegedge.source;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.sim.cerelog.EmulatedEspEeg;
import eegedge.testing.EegEdge;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on an emulated ESP-EEG. It runs in real time, so the rate that a busy host measures is not judged. */
class CerelogCommandsTest {
    @Test
    void runsAndDoctorAndBenchSkipWhatItsFirmwareCannotDo(@TempDir Path folder) throws Exception {
        try (EmulatedEspEeg board = new EmulatedEspEeg()) {
            String source = "--source=cerelog:" + board.port();

            assertThat(EegEdge.run("doctor", source, "--broker=embedded", "--impedance", "--state-dir", folder)
                            .out())
                    .contains("OK    front_end      cerelog: 8 channels at 250.0 Hz", "SKIP  impedance");
            assertThat(EegEdge.run("bench", source, "--nobody-wearing").out()).contains("cannot switch its inputs");
            EegEdge.Result run = EegEdge.run("run", source, "--broker=embedded", "--duration=1", "--state-dir", folder);
            assertThat(run.exitCode()).as(run.err()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cerelog, ads1299.gain=24, needs a port",
        "cerelog:port, ads1299.gain=12, a gain of 24",
        "cerelog:port, ads1299.rate_hz=500, 250 samples",
        "cerelog:port, ads1299.inputs=9, 1 to 8",
        "cerelog:port, channel_names=O1, 1 names for 8"
    })
    void refusesSettingsThatTheBoardCannotFollow(String source, String setting, String cause) {
        EegEdge.Result result = EegEdge.run("config", "--set", "source=" + source, "--set", setting);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }
}
