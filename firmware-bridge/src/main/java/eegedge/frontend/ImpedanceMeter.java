package eegedge.frontend;

import java.util.Arrays;

/**
 * Finds each electrode's impedance from consecutive samples taken in {@link InputMode#IMPEDANCE}, as the size of the
 * test current's fundamental. The chip's current source is good to 20%, and so is the result.
 */
public final class ImpedanceMeter {
    private static final double TONE_HZ = 31.25;
    private static final double FUNDAMENTAL_MICROAMPS = 4 / Math.PI * 0.006;
    private static final double SETTLING_SECONDS = 0.256;
    /** 64 whole cycles, so that under a Hann window the electrode's offset adds nothing. */
    private static final double MEASURING_SECONDS = 2.048;

    private static final double NEAR_RAIL = 0.999;

    private final StreamFormat format;
    private final double seriesOhms;
    private final int settlingSamples;
    private final int measuredSamples;
    private final double[] inPhase;
    private final double[] quadrature;
    private final int[] lowest;
    private final int[] highest;
    private int taken;

    public ImpedanceMeter(StreamFormat format, double seriesOhms) {
        this.format = format;
        this.seriesOhms = seriesOhms;
        settlingSamples = format.samplesIn(SETTLING_SECONDS);
        measuredSamples = format.samplesIn(MEASURING_SECONDS);
        inPhase = new double[format.channelCount()];
        quadrature = new double[inPhase.length];
        lowest = new int[inPhase.length];
        highest = new int[inPhase.length];
        restart();
    }

    /** Begins again, as it must after a lost sample. */
    public void restart() {
        taken = 0;
        Arrays.fill(inPhase, 0);
        Arrays.fill(quadrature, 0);
        Arrays.fill(lowest, Integer.MAX_VALUE);
        Arrays.fill(highest, Integer.MIN_VALUE);
    }

    /** Takes one sample of every channel. */
    public void add(int[] counts) {
        if (done()) {
            return;
        }
        int position = taken++ - settlingSamples;
        if (position < 0) {
            return;
        }
        double window = 1 - Math.cos(2 * Math.PI * position / measuredSamples);
        double phase = 2 * Math.PI * TONE_HZ * position / format.rateHz();
        double cosine = window * Math.cos(phase);
        double sine = window * Math.sin(phase);
        for (int channel = 0; channel < inPhase.length; channel++) {
            inPhase[channel] += counts[channel] * cosine;
            quadrature[channel] += counts[channel] * sine;
            lowest[channel] = Math.min(lowest[channel], counts[channel]);
            highest[channel] = Math.max(highest[channel], counts[channel]);
        }
    }

    public boolean done() {
        return taken == settlingSamples + measuredSamples;
    }

    /** By channel. NaN until done, and where the channel clipped or never moved. */
    public double[] ohms() {
        double[] ohms = new double[inPhase.length];
        Arrays.setAll(ohms, this::ohms);
        return ohms;
    }

    private double ohms(int index) {
        Channel channel = format.channel(index);
        double peakMicrovolts = Math.max(-channel.toMicrovolts(lowest[index]), channel.toMicrovolts(highest[index]));
        if (!done() || lowest[index] == highest[index] || peakMicrovolts >= NEAR_RAIL * channel.railMicrovolts()) {
            return Double.NaN;
        }
        double toneMicrovolts =
                2 * Math.hypot(inPhase[index], quadrature[index]) / measuredSamples * channel.microvoltsPerCount();
        return Math.max(0, toneMicrovolts / (FUNDAMENTAL_MICROAMPS * filterGain()) - seriesOhms);
    }

    /** The sinc-cubed decimator's gain at the tone. A Cyton with a Daisy converts twice a sample, and averages. */
    private double filterGain() {
        boolean averagesPairs = format.frontEnd().equals("cyton-daisy");
        double x = Math.PI * TONE_HZ / (format.rateHz() * (averagesPairs ? 2 : 1));
        return Math.pow(Math.sin(x) / x, 3) * (averagesPairs ? Math.cos(x) : 1);
    }
}
