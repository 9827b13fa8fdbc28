package eegedge.ads1299;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import eegedge.frontend.Flags;
import eegedge.frontend.ImpedanceMeter;
import eegedge.frontend.InputMode;
import eegedge.frontend.SampleSink;
import eegedge.sim.BoardDesign.Wiring;
import eegedge.sim.EegGenerator;
import eegedge.testing.Taken;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ElectrodeTest {
    private static final List<Double> OHMS = List.of(5e3, 50e3, 500e3);

    private final Rig rig = new Rig();

    private double[] measure(String... faults) {
        rig.electrodeOhms = OHMS;
        rig.signal = new EegGenerator(
                new EegGenerator.Settings(9, 22, 10, 2, 160, 30, 0, 0, 200, 50, 50_000),
                8 * rig.chainedChips * rig.oscillatorErrors.size(),
                rig.rateHz * rig.oscillatorErrors.size(),
                1);
        rig.open(faults).start(InputMode.IMPEDANCE);
        ImpedanceMeter meter = new ImpedanceMeter(rig.format, rig.driver.seriesOhms());
        SampleSink sink = new SampleSink() {
            @Override
            public void sample(int[] counts, int[] flags, long nanos) {
                assertThat(flags[0] & Flags.TEST_MODE).isNotZero();
                meter.add(counts);
            }

            @Override
            public void lost(long samples, String cause) {
                meter.restart();
            }
        };
        while (!meter.done()) {
            rig.driver.read(sink);
        }
        return meter.ohms();
    }

    private static void assertWithinFivePercent(double[] ohms) {
        for (int channel = 0; channel < ohms.length; channel++) {
            assertThat(ohms[channel]).as("channel %d", channel).isCloseTo(OHMS.get(channel % 3), withinPercentage(5));
        }
    }

    @ParameterizedTest
    @CsvSource({"250, P_AGAINST_SRB1, 0", "500, N_AGAINST_SRB2, 2200", "2000, PAIRS, 0"})
    void measuresElectrodesUnderEegAndMains(int rateHz, Wiring wiring, double seriesOhms) {
        rig.rateHz = rateHz;
        rig.wiring = wiring;
        rig.seriesOhms = seriesOhms;
        rig.oscillatorErrors = List.of(0.02);
        assertWithinFivePercent(measure());
    }

    @ParameterizedTest
    @CsvSource({"0.005, -0.005", "-0.02, 0.02"})
    void measuresASecondChipWhoseToneIsOnItsOwnClock(double first, double second) {
        rig.oscillatorErrors = List.of(first, second);
        assertWithinFivePercent(measure());
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 6", "1, 2, 0", "2, 11, 6"})
    void aLooseElectrodeGetsNoToneSoTheOthersMeasureTrue(int chips, int loose, int leadOffNanoamps) {
        rig.oscillatorErrors = List.of(0.004, -0.003).subList(0, chips);
        rig.leadOffNanoamps = leadOffNanoamps;
        double[] ohms = measure("lead_off ch=" + loose);

        assertThat(ohms[loose - 1]).isNaN();
        ohms[loose - 1] = OHMS.get((loose - 1) % 3);
        assertWithinFivePercent(ohms);
    }

    @Test
    void withEveryElectrodeLooseNothingIsMeasured() {
        assertThat(measure("lead_off")).containsOnly(Double.NaN);
        assertThat(rig.board.chip(0).register(0x0F)).isZero();
    }

    @Test
    void aLooseElectrodeInAChainAlsoCostsTheInputThatSharesItsSetting() {
        rig.chainedChips = 2;
        double[] ohms = measure("lead_off ch=11");

        assertThat(IntStream.range(0, 16).filter(input -> Double.isNaN(ohms[input])))
                .containsExactly(2, 10);
        assertThat(ohms[4]).isCloseTo(50e3, withinPercentage(5));
    }

    @Test
    void afterAMeasurementTheToneIsGoneAndLeadOffIsBack() {
        rig.electrodeOhms = List.of(100.0);
        rig.read(rig.open("lead_off ch=3").start(InputMode.IMPEDANCE), 0.5);
        Taken taken = rig.run(1);

        assertThat(rig.board.chip(0).register(0x04)).isZero();
        assertThat(taken.flagged(0, -1)).isEmpty();
        assertThat(taken.flagged(2, Flags.LEAD_OFF)).hasSameSizeAs(taken.samples);
        rig.assertTrue(taken, 1.5);
    }

    @ParameterizedTest
    @EnumSource(Wiring.class)
    void aLooseElectrodeFlagsItsOwnChannelForJustThatLong(Wiring wiring) {
        rig.wiring = wiring;
        rig.chainedChips = 2;
        Taken taken = rig.open("lead_off ch=11 at=0.399 for=0.4").run(1);

        for (int channel = 0; channel < 16; channel++) {
            assertThat(taken.flagged(channel, Flags.LEAD_OFF))
                    .isEqualTo(
                            channel == 10 ? LongStream.range(100, 200).boxed().toList() : List.of());
        }
        assertThat(taken.lost()).isZero();
    }

    @Test
    void withLeadOffTurnedOffNoCurrentFlows() {
        rig.leadOffNanoamps = 0;
        rig.electrodeOhms = List.of(1e6);
        rig.assertTrue(rig.open().run(1), 1);
    }
}
