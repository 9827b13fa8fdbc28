package eegedge.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Test signals in microvolts. Their formulas differ on purpose from those that the stages fit. */
public record Signals(double rateHz, double seconds) {
    public int at(double time) {
        return (int) Math.round(time * rateHz);
    }

    public double[] of(DoubleUnaryOperator ofTime) {
        double[] signal = new double[at(seconds)];
        Arrays.setAll(signal, i -> ofTime.applyAsDouble(i / rateHz));
        return signal;
    }

    public double[] sine(double hz, double amplitude) {
        return of(t -> amplitude * Math.sin(2 * Math.PI * hz * t));
    }

    /** About 12 µV rms: a 1/f background, and alpha that waxes and wanes. */
    public double[] eeg(long seed) {
        Random random = new Random(seed);
        double[] eeg = new double[at(seconds)];
        for (double cornerHz : new double[] {1, 4, 16}) {
            double kept = Math.exp(-2 * Math.PI * cornerHz / rateHz);
            double state = 0;
            for (int i = 0; i < eeg.length; i++) {
                state = kept * state + Math.sqrt(1 - kept * kept) * random.nextGaussian();
                eeg[i] += 6 * state;
            }
        }
        double radius = Math.exp(-Math.PI / rateHz);
        double angle = 2 * Math.PI * 10 / rateHz;
        double drive = 7 * Math.sqrt(2 * (1 - radius * radius)) * Math.sin(angle);
        double last = 0;
        double older = 0;
        for (int i = 0; i < eeg.length; i++) {
            double alpha =
                    2 * radius * Math.cos(angle) * last - radius * radius * older + drive * random.nextGaussian();
            older = last;
            last = alpha;
            eeg[i] += alpha;
        }
        return eeg;
    }

    /** Gamma-shaped blinks that peak at the given times, 0.1 s after they begin. */
    public double[] blinks(double height, double... peaks) {
        return repeated(t -> t <= -0.1 ? 0 : height * Math.pow((1 + t / 0.1) * Math.exp(-t / 0.1), 3), peaks);
    }

    /** Triangles with a base of 40 ms. */
    public double[] spikes(double height, double... peaks) {
        return repeated(t -> height * Math.max(0, 1 - Math.abs(t) / 0.02), peaks);
    }

    public double[] repeated(DoubleUnaryOperator shape, double... times) {
        return of(t -> {
            double sum = 0;
            for (double time : times) {
                sum += Math.abs(t - time) < 3 ? shape.applyAsDouble(t - time) : 0;
            }
            return sum;
        });
    }

    public static double[] tone(double hz, double amplitude, double rateHz, double seconds) {
        return new Signals(rateHz, seconds).sine(hz, amplitude);
    }

    public static double[] noise(double sigma, int length, long seed) {
        Random random = new Random(seed);
        double[] noise = new double[length];
        Arrays.setAll(noise, i -> sigma * random.nextGaussian());
        return noise;
    }

    public static double[] every(double stepSeconds, double first, int count) {
        double[] times = new double[count];
        Arrays.setAll(times, i -> first + i * stepSeconds);
        return times;
    }

    public static double[] sum(double[] first, double[]... more) {
        double[] sum = first.clone();
        for (double[] other : more) {
            Arrays.setAll(sum, i -> sum[i] + other[i]);
        }
        return sum;
    }

    public static double[] minus(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, i -> a[i] - b[i]);
        return difference;
    }

    public double rms(double[] signal, double from, double to) {
        return Math.sqrt(Arrays.stream(signal, at(from), at(to))
                .map(x -> x * x)
                .average()
                .orElseThrow());
    }
}
