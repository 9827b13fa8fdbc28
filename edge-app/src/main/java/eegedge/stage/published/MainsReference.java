package eegedge.stage.published;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.SampleBlock;
import eegedge.stage.filter.Notch;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A sine and a cosine at the mains frequency and each harmonic under half the rate. It follows the notch's keys. */
final class MainsReference implements Reference {
    /** About the size of EEG, so that one LMS step size suits every kind of reference. */
    private static final double AMPLITUDE_MICROVOLTS = 40;
    /** Mains that sampling folds to below this cannot be told from EEG. */
    private static final double LOWEST_FOLDED_HZ = 20;

    private final double[] radiansPerSample;
    private final double[] phases;
    private final double[] inputs;

    MainsReference(Config config, double rateHz) {
        String chosen = config.get(Notch.MAINS_HZ);
        radiansPerSample = (chosen.equals("auto") ? IntStream.of(50, 60) : IntStream.of(Integer.parseInt(chosen)))
                .filter(mainsHz -> Math.abs(Math.IEEEremainder(mainsHz, rateHz)) >= LOWEST_FOLDED_HZ)
                .flatMap(mainsHz -> IntStream.rangeClosed(1, config.get(Notch.HARMONICS))
                        .map(multiple -> multiple * mainsHz)
                        .filter(hz -> hz == mainsHz || hz < rateHz / 2))
                .mapToDouble(hz -> 2 * Math.PI * hz / rateHz)
                .toArray();
        if (radiansPerSample.length == 0) {
            throw new InputException("at " + rateHz + " Hz the mains folds into the EEG; choose another reference");
        }
        phases = new double[radiansPerSample.length];
        inputs = new double[2 * phases.length];
    }

    @Override
    public double[] inputs() {
        return inputs;
    }

    @Override
    public int advance(SampleBlock in, int index) {
        for (int line = 0; line < phases.length; line++) {
            inputs[2 * line] = AMPLITUDE_MICROVOLTS * Math.cos(phases[line]);
            inputs[2 * line + 1] = AMPLITUDE_MICROVOLTS * Math.sin(phases[line]);
            phases[line] += radiansPerSample[line];
            phases[line] -= phases[line] > Math.PI ? 2 * Math.PI : 0;
        }
        return 0;
    }

    @Override
    public boolean isMains() {
        return true;
    }

    @Override
    public void reset() {
        Arrays.fill(phases, 0);
    }
}
