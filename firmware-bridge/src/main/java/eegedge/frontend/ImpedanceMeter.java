package eegedge.frontend;

import java.util.Arrays;
import java.util.IntSummaryStatistics;

/**
 * Finds each electrode's impedance from consecutive samples taken in {@link InputMode#IMPEDANCE}, as the size of the
 * test current's fundamental. The chip's current source is good to 20%, and so is the result.
 */
public final class ImpedanceMeter {
    private static final double TONE_HZ = 31.25;
    /** A second chip makes its tone by its own oscillator, up to 5% from the one that paces the samples. */
    private static final double SEARCH_STEP = 0.002;

    private static final int SEARCH_STEPS_EITHER_WAY = 26;
    private static final double FUNDAMENTAL_MICROAMPS = 4 / Math.PI * 0.006;
    private static final double SETTLING_SECONDS = 0.256;
    private static final double MEASURING_SECONDS = 2.048;
    private static final double NEAR_RAIL = 0.999;

    private final StreamFormat format;
    private final double seriesOhms;
    private final int settlingSamples;
    private final int measuredSamples;
    private final int[][] samples;
    private int taken;

    public ImpedanceMeter(StreamFormat format, double seriesOhms) {
        this.format = format;
        this.seriesOhms = seriesOhms;
        settlingSamples = format.samplesIn(SETTLING_SECONDS);
        measuredSamples = format.samplesIn(MEASURING_SECONDS);
        samples = new int[format.channelCount()][measuredSamples];
    }

    /** Begins again, as it must after a lost sample. */
    public void restart() {
        taken = 0;
    }

    /** Takes one sample of every channel. */
    public void add(int[] counts) {
        if (done()) {
            return;
        }
        int position = taken++ - settlingSamples;
        for (int channel = 0; position >= 0 && channel < samples.length; channel++) {
            samples[channel][position] = counts[channel];
        }
    }

    public boolean done() {
        return taken == settlingSamples + measuredSamples;
    }

    /** By channel. NaN until done, and where the channel clipped or never moved. */
    public double[] ohms() {
        double[] ohms = new double[samples.length];
        Arrays.setAll(ohms, this::ohms);
        return ohms;
    }

    private double ohms(int index) {
        Channel channel = format.channel(index);
        IntSummaryStatistics range = Arrays.stream(samples[index]).summaryStatistics();
        double peakMicrovolts = Math.max(-channel.toMicrovolts(range.getMin()), channel.toMicrovolts(range.getMax()));
        if (!done() || range.getMin() == range.getMax() || peakMicrovolts >= NEAR_RAIL * channel.railMicrovolts()) {
            return Double.NaN;
        }
        double[] windowed = new double[measuredSamples];
        Arrays.setAll(
                windowed,
                i -> (samples[index][i] - range.getAverage()) * (1 - Math.cos(2 * Math.PI * i / measuredSamples)));
        double toneCounts = 0;
        for (int step = -SEARCH_STEPS_EITHER_WAY; step <= SEARCH_STEPS_EITHER_WAY; step++) {
            toneCounts = Math.max(toneCounts, amplitude(windowed, TONE_HZ * (1 + step * SEARCH_STEP)));
        }
        double toneMicrovolts = toneCounts * channel.microvoltsPerCount();
        return Math.max(0, toneMicrovolts / (FUNDAMENTAL_MICROAMPS * filterGain()) - seriesOhms);
    }

    /** By Goertzel's recurrence. */
    private double amplitude(double[] values, double hz) {
        double radians = 2 * Math.PI * hz / format.rateHz();
        double twiceCosine = 2 * Math.cos(radians);
        double last = 0;
        double beforeLast = 0;
        for (double value : values) {
            double next = value + twiceCosine * last - beforeLast;
            beforeLast = last;
            last = next;
        }
        return 2 * Math.hypot(last - beforeLast * twiceCosine / 2, beforeLast * Math.sin(radians)) / values.length;
    }

    /** The sinc-cubed decimator's gain at the tone. A Cyton with a Daisy converts twice a sample, and averages. */
    private double filterGain() {
        boolean averagesPairs = format.frontEnd().equals("cyton-daisy");
        double x = Math.PI * TONE_HZ / (format.rateHz() * (averagesPairs ? 2 : 1));
        return Math.pow(Math.sin(x) / x, 3) * (averagesPairs ? Math.cos(x) : 1);
    }
}
