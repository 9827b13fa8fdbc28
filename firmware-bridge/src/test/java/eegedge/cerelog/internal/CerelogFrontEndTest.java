package eegedge.cerelog.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.InputMode;
import eegedge.sim.cerelog.EmulatedEspEeg;
import eegedge.testing.Await;
import eegedge.testing.Taken;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The driver, through real jSerialComm, against the emulated board. */
class CerelogFrontEndTest {
    private static final double MICROVOLTS_PER_CODE = 4.5e6 / 24 / (1 << 23);

    private final EmulatedEspEeg board = new EmulatedEspEeg();
    private final CerelogFrontEnd driver = new CerelogFrontEnd(board.port(), List.of(8, 2), List.of("O2", "Fp2"));

    @AfterEach
    void finish() throws Exception {
        driver.close();
        board.close();
    }

    @Test
    void waitsForTheBoardToStartAndRaisesItsBaudRateOnlyWhenThatIsNeeded() throws Exception {
        board.restart(1);
        assertStreams();
        int asked = board.bytesHeard.get();
        assertThat(asked).isPositive();

        assertStreams();
        assertThat(board.bytesHeard).hasValue(asked);

        board.restart(0);
        assertStreams();
        assertThatThrownBy(() -> driver.start(InputMode.IMPEDANCE)).isInstanceOf(InputException.class);
    }

    @Test
    void saysSoWhenStrayBytesHaveMadeTheFirmwareDeaf() {
        board.hearStrayBytes(24);

        assertThatThrownBy(driver::open).isInstanceOf(DeviceException.class).hasMessageContaining("stays at 9600 baud");
    }

    private void assertStreams() throws Exception {
        Taken taken = new Taken(driver.open());
        driver.start(InputMode.ELECTRODES);
        Await.until("100 samples have come", () -> driver.read(taken) > 0 && taken.samples.size() >= 100);

        long first = Math.round(taken.microvolts(0)[0] / MICROVOLTS_PER_CODE) - 8000;
        assertThat(taken.samples).allSatisfy(sample -> {
            long count = (first + sample.index()) % 1000;
            double[] expected = {(8000 + count) * MICROVOLTS_PER_CODE, (2000 + count) * MICROVOLTS_PER_CODE};
            assertThat(sample.microvolts()).containsExactly(expected, within(1e-9));
        });
    }
}
