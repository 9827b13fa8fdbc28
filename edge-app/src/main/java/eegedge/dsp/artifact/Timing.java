package eegedge.dsp.artifact;

/**
 * The two clocks of the fit. Shapes are placed and subtracted by the sample, but fitted on ticks of about 60 Hz, which
 * hold all of a blink at a fraction of the cost. Tick m is taken at sample m times the stride.
 */
public record Timing(double rateHz) {
    private static final double WANTED_TICK_HZ = 62.5;

    public int stride() {
        return (int) Math.max(1, Math.round(rateHz / WANTED_TICK_HZ));
    }

    public double tickHz() {
        return rateHz / stride();
    }

    public int samples(double seconds) {
        return (int) Math.max(1, Math.round(seconds * rateHz));
    }

    public int ticks(double seconds) {
        return (int) Math.max(1, Math.round(seconds * tickHz()));
    }

    /**
     * The triangular mean that makes a tick. What it lets alias does so alike in the signal and in the shapes, so it
     * does not bias the fit.
     */
    public static double smoothed(Trace signal, long index, int stride) {
        double sum = 0;
        for (int lag = 0; lag < 2 * stride - 1; lag++) {
            sum += (stride - Math.abs(lag + 1 - stride)) * signal.get(index - lag);
        }
        return sum / (stride * stride);
    }
}
