package eegedge.sim;

import java.util.Arrays;

/** The same sine, mains and offset on every input, at exactly these sizes in the samples. */
public record SineGenerator(
        double peakMicrovolts, double hz, double mainsMicrovolts, double mainsHz, double offsetMicrovolts)
        implements InputSignal {
    @Override
    public boolean isSampled() {
        return true;
    }

    @Override
    public void fill(double seconds, double[] microvolts) {
        Arrays.fill(
                microvolts,
                offsetMicrovolts
                        + peakMicrovolts * EegGenerator.sine(hz * seconds)
                        + mainsMicrovolts * EegGenerator.sine(mainsHz * seconds));
    }
}
