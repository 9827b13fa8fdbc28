package eegedge.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.testing.Allocation;
import eegedge.testing.Python;
import eegedge.testing.Taken;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimSourceTest {
    private static final Config SIM = Sources.FAST.with(CommonKeys.SOURCE, "sim");

    private static Taken take(Config config, int samples) {
        return Sources.take(FrontEnds.create(config), samples);
    }

    @ParameterizedTest
    @CsvSource({
        "ads1299, 1, 8, O2",
        "ads1299-4, 1, 4, C4",
        "ads1299-6, 2, 12, F4",
        "ads1299, 10, 80, ch80",
        "pieeg16, 1, 16, P4"
    })
    void everyBoardRuns(String board, int chips, int channels, String lastName) {
        Config config = SIM.with(SimKeys.BOARD, board)
                .with(Ads1299Keys.DAISY_CHIPS, chips)
                .with(SimKeys.OSCILLATOR_PPM, "3000,-2000");
        Taken taken = take(config, 500);

        assertThat(FrontEnds.create(config).open().channelNames())
                .hasSize(channels)
                .endsWith(lastName);
        assertThat(taken.lost()).isZero();
        assertThat(taken.flagged(channels - 1, Flags.BAD)).isEmpty();
    }

    @Test
    void theSameSeedGivesTheSameSamples() {
        double[] first = take(SIM, 300).microvolts(3);

        assertThat(take(SIM, 300).microvolts(3)).isEqualTo(first);
        assertThat(take(SIM.with(SimKeys.SEED, 2), 300).microvolts(3)).isNotEqualTo(first);
    }

    @Test
    void toScipyTheSignalIsEegWithAlphaThatComesAndGoes() throws Exception {
        Taken taken = take(SIM.with(SimKeys.SPIKES, 0).with(SimKeys.MAINS_HZ, 60), 50_000);
        double[] found = Python.compute("""
                from scipy.signal import welch
                def spectrum(channel, eyes_closed):
                    halves = x[channel].reshape(10, 2, 2500)[:, eyes_closed, 500:]
                    f, p = welch(halves, 250, nperseg=1000)
                    return f, p.mean(0)
                def power(channel, eyes_closed, low, high):
                    f, p = spectrum(channel, eyes_closed)
                    return p[(f >= low) & (f <= high)].sum() / 4
                def peak(low, high):
                    f, p = spectrum(1, 1)
                    return f[np.argmax(p * ((f >= low) & (f <= high)))]
                y = [[peak(5, 20), peak(40, 70), power(1, 1, 8, 13), power(1, 0, 8, 13),
                      power(0, 0, 1, 4) / power(1, 0, 1, 4), power(1, 0, 2, 6) / power(1, 0, 30, 34)]]
                """, taken.microvolts(0), taken.microvolts(7))[0];

        assertThat(found[0]).as("alpha peak").isCloseTo(10.2, within(0.26));
        assertThat(found[1]).as("mains").isEqualTo(60);
        assertThat(found[2]).as("alpha, eyes closed").isCloseTo(22 * 22 / 2.0, within(50.0));
        assertThat(found[3]).as("alpha, eyes open").isLessThan(found[2] / 5);
        assertThat(found[4]).as("blinks at the front").isGreaterThan(10);
        assertThat(found[5]).as("the background's fall").isGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource({
        "gain_error ch=2, 1050",
        "dead ch=2, 0",
        "swap ch=2 value=5, -2500",
        "distortion ch=2, 1100",
        "crosstalk ch=2 value=0.1, 1200",
        "railing ch=2, 187500",
        "dead ch=2 at=1, 1000",
        "dead ch=2 for=0.1, 1000",
        "dead ch=2 for=0.1 every=0.35, 0"
    })
    void anAnalogueFaultStrikesItsInputAtItsTime(String fault, double microvolts) {
        Config config = SIM.with(SimKeys.FAULTS, fault).with(SimKeys.ELECTRODE_OHMS, 0);
        FrontEnd sim = FrontEnds.emulated(config, (seconds, inputs) -> {
            for (int input = 0; input < inputs.length; input++) {
                inputs[input] = input < 3 ? 1000 : -500 * (input + 1);
            }
        });
        double[] atFourTenths = Sources.take(sim, 101).samples.get(100).microvolts();

        assertThat(atFourTenths[1]).isCloseTo(microvolts, within(1.0));
        assertThat(atFourTenths[0]).isCloseTo(1000, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "melted",
                "dead ch=0",
                "dead ch=1.5",
                "dead ch=9",
                "dead at=soon",
                "dead when=1",
                "dead for=0",
                "dead for=2 every=1",
                "dead at=1 at=2",
                "swap ch=2",
                "swap ch=2 value=9"
            })
    void aMistypedFaultIsRefused(String fault) {
        assertThatThrownBy(() -> FrontEnds.create(SIM.with(SimKeys.FAULTS, fault)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("sim.faults");
    }

    @ParameterizedTest
    @ValueSource(strings = {"6000", "24000", "6uA"})
    void microampsAreRefusedWithTheReason(String current) {
        assertThatThrownBy(() -> SIM.with(Ads1299Keys.LEAD_OFF, current))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the electrodes are on a person");
    }

    @Test
    void namesThatWouldBeConfusedAreRefused() {
        for (List<String> names : List.of(List.of("O1", "o1"), List.of("O1", ""), List.of("a\nb"))) {
            assertThatThrownBy(() -> SIM.with(SourceKeys.CHANNEL_NAMES, names)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void generatingAndReadingAllocateNothing() {
        try (FrontEnd sim = FrontEnds.create(SIM)) {
            sim.open();
            sim.start(InputMode.ELECTRODES);

            assertThat(Allocation.bytesOnceWarm(() -> {
                        for (int i = 0; i < 5000; i++) {
                            sim.read(Taken.NOWHERE);
                        }
                    }))
                    .isZero();
        }
    }
}
