package eegedge.bench;

import eegedge.config.Config;
import eegedge.error.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is wired to the inputs: a generator, the attenuator and the jumpers. An emulated board has its own rig, which
 * follows every step; naming a real generator as well rehearses the steps with it.
 */
final class Rig implements AutoCloseable {
    private static final double MOST_VOLTS_PEAK_TO_PEAK = 10;

    private final Config config;
    private final Operator operator;
    private final @Nullable EmulatedRig emulated;
    private final List<Generator> generators = new ArrayList<>();

    /** Checks the settings, and touches nothing. */
    Rig(Config config, Operator operator, @Nullable EmulatedRig emulated) {
        this.config = config;
        this.operator = operator;
        this.emulated = emulated;
        double volts = voltsPeakToPeak(config.get(BenchKeys.TONE_UV));
        if (hasGenerator() && volts > MOST_VOLTS_PEAK_TO_PEAK) {
            throw new InputException("the tone would take " + Numbers.plain(volts) + " V peak to peak from the"
                    + " generator, and 10 is the most; lower bench.tone_uv, or check bench.attenuator_ratio");
        }
    }

    boolean hasGenerator() {
        return hasRealGenerator() || (emulated != null && setting().equals("auto"));
    }

    boolean hasRealGenerator() {
        return !setting().equals("auto") && !setting().equals("none");
    }

    void connect() {
        if (emulated != null && hasGenerator()) {
            generators.add(emulated.connect());
        }
        if (hasRealGenerator()) {
            generators.add(
                    isManual()
                            ? new ManualGenerator(operator)
                            : ScpiGenerator.connect(setting(), config.get(BenchKeys.BAUD)));
        }
    }

    String generatorName() {
        return hasGenerator() ? generators.stream().map(Generator::name).collect(Collectors.joining("; ")) : "none";
    }

    /** The peak is the one at the inputs. */
    void sine(double hz, double peakMicrovolts) {
        generators.forEach(generator -> generator.sine(hz, voltsPeakToPeak(peakMicrovolts)));
    }

    /** An unattended run starts out wired this way. */
    void driveAll() {
        if (isManual() || (hasRealGenerator() && config.get(BenchKeys.EACH_INPUT))) {
            operator.ask("Wire the generator to the " + Numbers.plain(config.get(BenchKeys.RATIO))
                    + ":1 attenuator, every input to its signal rail, and REF and BIAS to its reference rail.");
        }
    }

    void driveOnly(int channel, String label) {
        if (hasRealGenerator()) {
            operator.ask("Put only " + label + " on the signal rail, and the others on the reference rail.");
        }
        if (emulated != null) {
            emulated.driveOnly(channel);
        }
    }

    @Override
    public void close() {
        generators.forEach(Generator::close);
        if (hasRealGenerator() && !generators.isEmpty()) {
            operator.tell("Unplug all bench equipment before anyone wears the electrodes.");
        }
    }

    private double voltsPeakToPeak(double peakMicrovolts) {
        return 2e-6 * peakMicrovolts * config.get(BenchKeys.RATIO);
    }

    private boolean isManual() {
        return setting().equals("manual");
    }

    private String setting() {
        return config.get(BenchKeys.GENERATOR);
    }
}
