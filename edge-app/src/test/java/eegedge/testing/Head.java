package eegedge.testing;

import eegedge.api.Cleaner;
import eegedge.api.CleanerBuilder;
import eegedge.api.Result;
import eegedge.dsp.filter.Biquad;
import eegedge.dsp.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Eight channels of generated EEG that share their sources as a scalp does, and artifacts to add to them. */
public final class Head {
    private static final String[] NAMES = {"Fp1", "Fp2", "C3", "C4", "P7", "P8", "O1", "O2"};
    private static final double[] EYES = {1, 0.95, 0.3, 0.28, 0.16, 0.15, 0.08, 0.08};

    private static final double[][] PLACES = {
        {-.3, .95}, {.3, .95}, {-.5, 0}, {.5, 0}, {-.8, -.6}, {.8, -.6}, {-.3, -.95}, {.3, -.95}
    };

    public final double rateHz;
    /** The EEG alone, and the same with whatever has been added. */
    public final double[][] pure;

    public final double[][] uv;
    private final Random random;

    public static String[] names() {
        return NAMES.clone();
    }

    /** How strongly the eyes reach each channel. */
    public static double[] eyes() {
        return EYES.clone();
    }

    public Head(double rateHz, double seconds, long seed) {
        this.rateHz = rateHz;
        random = new Random(new SplittableRandom(seed).nextLong());
        pure = new double[NAMES.length][(int) (seconds * rateHz)];
        for (int source = 0; source < 12; source++) {
            double angle = source * 2.4;
            double radius = Math.sqrt((source + 0.5) / 12);
            double[] spread = spreadFrom(radius * Math.cos(angle), radius * Math.sin(angle), 0.9);
            addTo(pure, spread, band(0, 2, 4), band(0, 9, 1.5), band(9, 11, radius * Math.sin(angle) < 0 ? 5 : 1.5));
        }
        for (double[] channel : pure) {
            Arrays.setAll(channel, i -> channel[i] + 0.5 * random.nextGaussian());
        }
        uv = Stream.of(pure).map(double[]::clone).toArray(double[][]::new);
    }

    public Head add(double[] spread, DoubleUnaryOperator ofTime) {
        double[] signal = new double[pure[0].length];
        Arrays.setAll(signal, i -> ofTime.applyAsDouble(i / rateHz));
        addTo(uv, spread, signal);
        return this;
    }

    /** One every 3 s, from 2 s on. */
    public Head blinks(double[] spread) {
        return add(spread, time -> {
            double since = (time + 1.1) % 3;
            return 180 * Math.pow(since / 0.1 * Math.exp(1 - since / 0.1), 3);
        });
    }

    public Head glances() {
        double[] up = random.doubles(400, -70, 70).toArray();
        double[] sideways = random.doubles(400, -35, 35).toArray();
        add(EYES, time -> stepped(up, time / 1.7));
        return add(new double[] {1, -1, 0.3, -0.3, 0.2, -0.2, 0, 0}, time -> stepped(sideways, time / 2.3));
    }

    public Head heart(double peakUv, double bpm) {
        return add(new double[] {0.5, 0.7, 0.6, 0.8, 0.7, 1, 0.8, 0.9}, time -> peakUv * beat(time, bpm));
    }

    /** A heartbeat whose pace wavers with breathing. */
    public static double beat(double time, double bpm) {
        double since = (time + 0.04 * Math.sin(time)) % (60 / bpm);
        return bell(since - 0.1, 0.01) - 0.4 * bell(since - 0.13, 0.012) + 0.3 * bell(since - 0.33, 0.04);
    }

    /** An artery's wave of about this height, whose pace wavers with breathing. */
    public Head pulse(double[] spread, double heightUv, double bpm, double to) {
        return add(spread, time -> {
            double part = (time + 0.045 * Math.sin(1.4 * time)) * bpm / 60 % 1;
            return time > to ? 0 : heightUv * (bell(part - 0.28, 0.11) + 0.45 * bell(part - 0.52, 0.15));
        });
    }

    public Head muscle(double rmsUv, double from, double to) {
        double[] emg = band(20, Math.min(90, 0.45 * rateHz), rmsUv);
        return add(
                spreadFrom(-1, 0, 0.6), time -> time >= from && time < to ? emg[(int) Math.round(time * rateHz)] : 0);
    }

    /** About 105 steps a minute, whose pace wavers. */
    public Head walking(double from, double to) {
        for (int sway = 0; sway < 2; sway++) {
            double phase = random.nextDouble(7);
            add(random.doubles(NAMES.length, -30, 30).toArray(), time -> {
                double step = 11 * time + 0.5 * Math.sin(0.7 * time);
                return time < from || time > to
                        ? 0
                        : Math.sin(step + phase) + 0.4 * Math.sin(2 * step) + 0.2 * Math.sin(3 * step - phase);
            });
        }
        return this;
    }

    /** Puts something else on one channel for a while. */
    public Head replace(int channel, double from, double to, DoubleUnaryOperator ofTime) {
        for (int i = at(from); i < Math.min(uv[channel].length, at(to)); i++) {
            uv[channel][i] = ofTime.applyAsDouble(i / rateHz);
        }
        return this;
    }

    public int at(double seconds) {
        return (int) Math.round(seconds * rateHz);
    }

    /** Each setting is KEY=VALUE. */
    public Result cleaned(String... settings) {
        return cleaner(NAMES, settings).run(uv, rateHz);
    }

    /** Cleans only the first so many channels. */
    public Result cleaned(int channels, String... settings) {
        return cleaner(Arrays.copyOf(NAMES, channels), settings).run(Arrays.copyOf(uv, channels), rateHz);
    }

    public Result truth() {
        return cleaner(NAMES, "stages=notch,bandpass").run(pure, rateHz);
    }

    public static Cleaner cleaner(String[] names, String... settings) {
        CleanerBuilder builder = Cleaner.builder().names(names);
        Stream.of(settings).map(setting -> setting.split("=", 2)).forEach(pair -> builder.set(pair[0], pair[1]));
        return builder.build();
    }

    /** The rms of one channel's difference from the truth, as a share of the truth's. */
    public double error(double[] cleaned, double[] truth, double from, double to) {
        double wrong = 0;
        double right = 0;
        for (int i = at(from); i < Math.min(truth.length, at(to)); i++) {
            wrong += Math.pow(cleaned[i] - truth[i], 2);
            right += truth[i] * truth[i];
        }
        return Math.sqrt(wrong / right);
    }

    public static double bell(double offset, double width) {
        return Math.exp(-offset * offset / (2 * width * width));
    }

    private static double stepped(double[] levels, double position) {
        int index = (int) position;
        return levels[index] + (levels[index + 1] - levels[index]) * Math.min(1, (position - index) / 0.03);
    }

    private static double[] spreadFrom(double x, double y, double reach) {
        double[] spread = Stream.of(PLACES)
                .mapToDouble(place -> Math.exp(-Math.hypot(place[0] - x, place[1] - y) / reach))
                .toArray();
        double largest = Arrays.stream(spread).max().orElseThrow();
        return Arrays.stream(spread).map(size -> size / largest).toArray();
    }

    /** Noise with gentle flanks. */
    private double[] band(double lowHz, double highHz, double rmsUv) {
        double[] noise = new double[pure[0].length + 1];
        Arrays.setAll(noise, i -> random.nextGaussian());
        double kept = Math.exp(-Math.PI * (highHz - lowHz) * (lowHz == 0 ? 2 : 1) / rateHz);
        double turn = Math.cos(Math.PI * (lowHz + highHz) / rateHz);
        List<Biquad> design = lowHz == 0
                ? List.of(new Biquad(1, 0, 0, -kept, 0))
                : List.of(new Biquad(1, 0, -1, -2 * kept * turn, kept * kept));
        double[] shaped = Biquad.filter(design, noise);
        double rms = Math.sqrt(Arrays.stream(shaped).map(x -> x * x).average().orElseThrow());
        return Arrays.stream(shaped).map(x -> x * rmsUv / rms).toArray();
    }

    private static void addTo(double[][] channels, double[] spread, double[]... signals) {
        for (int channel = 0; channel < channels.length; channel++) {
            for (double[] signal : signals) {
                Vectors.addScaled(channels[channel], spread[channel], signal, channels[channel].length);
            }
        }
    }
}
