package eegedge.sim;

import java.util.Arrays;

/** The chip's sinc-cubed filter: three running means, each one conversion long, of an oversampled input. */
final class Decimator {
    /** Fills in the inputs at a moment, given in conversions. */
    interface Source {
        void fill(double conversions, double[] values);
    }

    private static final int OVERSAMPLING = 16;
    private static final double[] TAPS = taps();

    private final double[][] history;
    private final Source source;
    private long nextStep = Long.MIN_VALUE;

    Decimator(int inputs, Source source) {
        this.source = source;
        history = new double[TAPS.length][inputs];
    }

    void restart() {
        nextStep = Long.MIN_VALUE;
    }

    /** Adds the filter's output at this conversion. Conversions may be skipped. */
    void addOutput(long conversion, double[] sums) {
        long end = conversion * OVERSAMPLING;
        long start = end - TAPS.length;
        for (long step = Math.max(start, nextStep); step < end; step++) {
            source.fill((step + 0.5) / OVERSAMPLING, history[Math.floorMod(step, TAPS.length)]);
        }
        nextStep = end;
        for (int tap = 0; tap < TAPS.length; tap++) {
            double[] values = history[Math.floorMod(start + tap, TAPS.length)];
            for (int input = 0; input < sums.length; input++) {
                sums[input] += TAPS[tap] * values[input];
            }
        }
    }

    private static double[] taps() {
        double[] taps = {1};
        for (int stage = 0; stage < 3; stage++) {
            double[] shorter = taps;
            taps = new double[shorter.length + OVERSAMPLING - 1];
            Arrays.setAll(
                    taps,
                    i -> Arrays.stream(shorter, Math.max(0, i - OVERSAMPLING + 1), Math.min(shorter.length, i + 1))
                                    .sum()
                            / OVERSAMPLING);
        }
        return taps;
    }
}
