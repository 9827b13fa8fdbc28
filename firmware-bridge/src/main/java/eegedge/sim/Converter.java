package eegedge.sim;

import eegedge.sim.BoardDesign.Wiring;
import eegedge.sim.Fault.Kind;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The analogue side of the chips on one bus: electrodes, multiplexer, lead-off current, gain, noise and clipping. */
final class Converter {
    private static final double REFERENCE_MICROVOLTS = 4.5e6;
    private static final int FULL_SCALE = 1 << 23;
    private static final int ELECTRODE_INPUT = 0;
    private static final int SHORTED_INPUT = 1;
    private static final int TEST_INPUT = 5;
    private static final double SHORTED_OFFSET_MICROVOLTS = 16;
    private static final double FLOATING_HUM_MICROVOLTS = 20_000;
    private static final double FLOATING_HUM_HZ = 50;
    private static final double LOOSE_ELECTRODE_OHMS = 1e10;
    /** What an alternating current into a loose lead leaves of the others' tones. The loss is reported; its size is ours. */
    private static final double TONE_BESIDE_LOOSE_LEAD = 0.7;
    /** A comparator trips at 95% of a 5 V supply, and the body is at half of it. */
    private static final double COMPARATOR_MICROVOLTS = 2.25e6;
    /** Microvolts rms at 250 samples a second, by gain code. */
    private static final double[] NOISE_BY_GAIN = {1.08, 0.57, 0.31, 0.23, 0.20, 0.16, 0.14};
    /** Microvolts rms at gain 24, by rate code. */
    private static final double[] NOISE_BY_RATE = {1.66, 0.80, 0.56, 0.40, 0.28, 0.20, 0.14};

    private final BoardDesign design;
    private final int firstInput;
    private final RegisterFile registers;
    private final InputSignal signal;
    private final FaultScript faults;
    private final SplittableRandom random;
    private final double[] electrodes;
    private final double[] ohms;
    private final Decimator electrodeFilter;
    /** The test signal and the lead-off current, each swinging between -1 and 1. */
    private final double[] squareWaves = new double[2];

    private final Decimator squareWaveFilter = new Decimator(squareWaves.length, this::fillSquareWaves);
    private double firstSeconds;
    private double periodSeconds;
    private double toneShare = 1;

    Converter(
            BoardDesign design,
            int firstInput,
            RegisterFile registers,
            InputSignal signal,
            FaultScript faults,
            long seed) {
        this.design = design;
        this.firstInput = firstInput;
        this.registers = registers;
        this.signal = signal;
        this.faults = faults;
        random = new SplittableRandom(seed);
        electrodes = new double[design.inputs()];
        ohms = new double[design.inputs()];
        Arrays.setAll(
                ohms, i -> design.electrodeOhms().get(i % design.electrodeOhms().size()) + design.seriesOhms());
        electrodeFilter =
                new Decimator(electrodes.length, (conversions, values) -> signal.fill(seconds(conversions), values));
    }

    /** Begins a run of conversions. */
    void restart(double newFirstSeconds, double newPeriodSeconds) {
        firstSeconds = newFirstSeconds;
        periodSeconds = newPeriodSeconds;
        electrodeFilter.restart();
        squareWaveFilter.restart();
    }

    /** Gives each chip's status word and codes, in the order that they are shifted out. */
    void convert(long conversion, int[] words) {
        double seconds = seconds((double) conversion);
        readElectrodes(conversion, seconds);
        readSquareWaves(conversion);
        toneShare =
                Double.isFinite(registers.leadOffCycles()) && excitesLooseLead(seconds) ? TONE_BESIDE_LOOSE_LEAD : 1;
        int word = 0;
        for (int chip = 0; chip < design.daisyChips(); chip++) {
            int statusAt = word++;
            int offP = 0;
            int offN = 0;
            for (int channel = 0; channel < design.channelsPerChip(); channel++) {
                int input = firstInput + chip * design.channelsPerChip() + channel;
                words[word++] = registers.poweredDown(channel) ? 0 : code(channel, input, seconds);
                if (registers.comparatorsOn() && tripsComparator(input, seconds)) {
                    offP |= registers.sensesP(channel) && !onN() ? 1 << channel : 0;
                    offN |= registers.sensesN(channel) && onN() ? 1 << channel : 0;
                }
            }
            words[statusAt] = 0xC00000 | (offP << 12) | (offN << 4) | registers.gpioLevels();
            if (chip == 0) {
                registers.setLeadOffStatus(offP, offN);
            }
        }
    }

    private boolean excitesLooseLead(double seconds) {
        for (int onBus = 0; onBus < design.inputsPerBus(); onBus++) {
            if (carriesCurrent(onBus % design.channelsPerChip()) && tripsComparator(firstInput + onBus, seconds)) {
                return true;
            }
        }
        return false;
    }

    private boolean carriesCurrent(int channel) {
        return onN() ? registers.sensesN(channel) : registers.sensesP(channel);
    }

    private boolean tripsComparator(int input, double seconds) {
        return faults.has(Kind.LEAD_OFF, input, seconds)
                || ohms[input] * registers.leadOffMicroamps() > COMPARATOR_MICROVOLTS;
    }

    private double seconds(double conversions) {
        return firstSeconds + conversions * periodSeconds;
    }

    private void readElectrodes(long conversion, double seconds) {
        if (signal.isSampled()) {
            signal.fill(seconds, electrodes);
        } else {
            Arrays.fill(electrodes, 0);
            electrodeFilter.addOutput(conversion, electrodes);
        }
        for (Fault swap : faults.all(Kind.SWAP)) {
            if (swap.isActive(seconds)) {
                double first = electrodes[swap.input() - 1];
                electrodes[swap.input() - 1] = electrodes[(int) swap.value() - 1];
                electrodes[(int) swap.value() - 1] = first;
            }
        }
    }

    private void readSquareWaves(long conversion) {
        if (registers.internalTestSignal() || Double.isFinite(registers.leadOffCycles())) {
            Arrays.fill(squareWaves, 0);
            squareWaveFilter.addOutput(conversion, squareWaves);
        } else {
            Arrays.fill(squareWaves, 1);
        }
    }

    private void fillSquareWaves(double conversions, double[] values) {
        double cycles = (conversions + 4) * registers.conversionCycles();
        values[0] = square(cycles / registers.testSignalCycles());
        values[1] = square(cycles / registers.leadOffCycles());
    }

    private static double square(double turns) {
        return turns - Math.floor(turns) < 0.5 ? 1 : -1;
    }

    private int code(int channel, int input, double seconds) {
        if (!registers.referenceOn()) {
            return random.nextInt(-FULL_SCALE, FULL_SCALE);
        }
        double microvolts = faults.has(Kind.DEAD, input, seconds) ? 0 : selected(channel, input, seconds);
        double chipNoise =
                NOISE_BY_GAIN[registers.gainCode(channel)] * NOISE_BY_RATE[registers.rateCode()] / NOISE_BY_RATE[6];
        double addedNoise = faults.value(Kind.NOISE, input, seconds);
        microvolts = microvolts * (1 + faults.value(Kind.GAIN_ERROR, input, seconds))
                + Math.sqrt(chipNoise * chipNoise + addedNoise * addedNoise) * random.nextGaussian();
        double code = Math.rint(microvolts * registers.gain(channel) * (FULL_SCALE / REFERENCE_MICROVOLTS));
        return (int) Math.max(-FULL_SCALE, Math.min(FULL_SCALE - 1, code));
    }

    private double selected(int channel, int input, double seconds) {
        return switch (registers.inputCode(channel)) {
            case ELECTRODE_INPUT -> acrossElectrodePins(channel, input, seconds);
            case SHORTED_INPUT -> SHORTED_OFFSET_MICROVOLTS;
            case TEST_INPUT ->
                registers.internalTestSignal()
                        ? squareWaves[0] * REFERENCE_MICROVOLTS / (registers.doubleTestSignal() ? 1200 : 2400)
                        : 0;
            default -> throw new IllegalStateException("input " + registers.inputCode(channel) + " is not emulated");
        };
    }

    private double acrossElectrodePins(int channel, int input, double seconds) {
        boolean routed = registers.srb1Closed() == (design.wiring() == Wiring.P_AGAINST_SRB1)
                && registers.srb2Closed(channel) == onN();
        boolean loose = !routed || faults.has(Kind.LEAD_OFF, input, seconds);
        double microvolts =
                loose ? FLOATING_HUM_MICROVOLTS * Math.sin(2 * Math.PI * FLOATING_HUM_HZ * seconds) : electrodes[input];
        double neighbours =
                (input > 0 ? electrodes[input - 1] : 0) + (input + 1 < electrodes.length ? electrodes[input + 1] : 0);
        microvolts += faults.value(Kind.CROSSTALK, input, seconds) * neighbours;
        microvolts += faults.value(Kind.DISTORTION, input, seconds) * Math.abs(microvolts);
        microvolts += faults.has(Kind.RAILING, input, seconds) ? 2 * REFERENCE_MICROVOLTS : 0;
        microvolts = onN() ? -microvolts : microvolts;
        // The current flows out of P and into N, so either raises P less N.
        if (carriesCurrent(channel)) {
            double microamps = toneShare * squareWaves[1] * registers.leadOffMicroamps();
            microvolts += (registers.currentFlipped(channel) ? -microamps : microamps)
                    * (loose ? LOOSE_ELECTRODE_OHMS : ohms[input]);
        }
        return microvolts;
    }

    private boolean onN() {
        return design.wiring() == Wiring.N_AGAINST_SRB2;
    }
}
