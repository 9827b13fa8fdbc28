package eegedge.ads1299;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.ads1299.Ads1299Settings.Bias;
import eegedge.ads1299.Ads1299Settings.Reference;
import eegedge.frontend.Flags;
import eegedge.frontend.InputMode;
import eegedge.frontend.PacedClock;
import eegedge.frontend.StreamFormat;
import eegedge.sim.BoardDesign;
import eegedge.sim.BoardDesign.Wiring;
import eegedge.sim.EmulatedBoard;
import eegedge.sim.Fault;
import eegedge.sim.InputSignal;
import eegedge.testing.Taken;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** The driver on an emulated board whose every input carries a sine of its own. Set the fields, then open it. */
final class Rig {
    static final InputSignal SINES = new InputSignal() {
        @Override
        public boolean isSampled() {
            return true;
        }

        @Override
        public void fill(double seconds, double[] microvolts) {
            for (int input = 0; input < microvolts.length; input++) {
                microvolts[input] = sine(input, seconds);
            }
        }
    };

    final PacedClock clock = new PacedClock(Double.POSITIVE_INFINITY);
    int channelsPerChip = 8;
    int chainedChips = 1;
    int configuredChips = 0;
    List<Double> oscillatorErrors = List.of(0.0);
    Wiring wiring = Wiring.P_AGAINST_SRB1;
    List<Double> electrodeOhms = List.of(0.0);
    double seriesOhms;
    boolean startPinHigh;
    boolean bitBetweenChips;
    InputSignal signal = SINES;
    UnaryOperator<ChipBus> wires = bus -> bus;

    int rateHz = 250;
    int spiHz = 2_000_000;
    /** The share of that at which the wires really run. */
    double spiShare = 1;

    List<Integer> inputs = List.of();
    List<Integer> gains = List.of(24);
    Bias bias = Bias.FIXED;
    int leadOffNanoamps = 6;

    EmulatedBoard board;
    Ads1299FrontEnd driver;
    StreamFormat format;

    /** Steep enough that a sample with the wrong index is far from it, and offset to either side of zero. */
    static double sine(int input, double seconds) {
        return (input % 2 == 0 ? 30_000 : -30_000) + 1000 * Math.sin(2 * Math.PI * (5 + 0.07 * input) * seconds);
    }

    Rig build(String... faults) {
        BoardDesign design = new BoardDesign(
                channelsPerChip,
                chainedChips,
                oscillatorErrors,
                wiring,
                electrodeOhms,
                seriesOhms,
                (int) (spiHz * spiShare),
                startPinHigh,
                bitBetweenChips);
        board = new EmulatedBoard(
                design, signal, Arrays.stream(faults).map(Fault::parse).toList(), clock, 1);
        Reference reference =
                switch (wiring) {
                    case P_AGAINST_SRB1 -> Reference.SRB1;
                    case N_AGAINST_SRB2 -> Reference.SRB2;
                    case PAIRS -> Reference.DIFFERENTIAL;
                };
        Ads1299Settings settings = new Ads1299Settings(
                "rig",
                rateHz,
                inputs,
                List.of(),
                gains,
                configuredChips == 0 ? chainedChips : configuredChips,
                reference,
                bias,
                leadOffNanoamps,
                seriesOhms,
                spiHz,
                false);
        driver = new Ads1299FrontEnd(settings, board.buses().stream().map(wires).toList(), clock);
        return this;
    }

    Rig open(String... faults) {
        format = build(faults).driver.open();
        return this;
    }

    Taken start(InputMode mode) {
        driver.start(mode);
        return new Taken(format);
    }

    /** Reads on for this long. */
    Taken read(Taken taken, double seconds) {
        long end = clock.nanos() + (long) (seconds * 1e9);
        while (clock.nanos() < end) {
            driver.read(taken);
        }
        return taken;
    }

    Taken run(double seconds) {
        return read(start(InputMode.ELECTRODES), seconds);
    }

    /** Every value without a bad flag is its input's sine at the time that its index, losses included, gives. */
    void assertTrue(Taken taken, double toleranceMicrovolts) {
        assertThat(taken.samples).isNotEmpty();
        Taken.Sample first = taken.samples.get(0);
        double periodSeconds = 1 / (rateHz * (1 + oscillatorErrors.get(0)));
        double firstSeconds = board.signalSeconds(first.nanos());
        for (Taken.Sample sample : taken.samples) {
            double seconds = firstSeconds + (sample.index() - first.index()) * periodSeconds;
            for (int channel = 0; channel < format.channelCount(); channel++) {
                double expected = sine(inputs.isEmpty() ? channel : inputs.get(channel) - 1, seconds);
                double error = sample.microvolts()[channel] - expected;
                if ((sample.flags()[channel] & Flags.BAD) == 0 && Math.abs(error) > toleranceMicrovolts) {
                    throw new AssertionError(
                            "sample " + sample.index() + " of channel " + channel + " is " + error + " uV off");
                }
            }
        }
    }
}
