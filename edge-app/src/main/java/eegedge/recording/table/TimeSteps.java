package eegedge.recording.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The steps between the times at the top of a table, and the rate that they show. */
final class TimeSteps {
    private static final List<Double> COMMON_RATES_HZ =
            List.of(100.0, 125.0, 128.0, 160.0, 200.0, 250.0, 256.0, 500.0, 512.0, 1000.0, 1024.0, 2000.0, 2048.0);
    /** How far, in periods, an even step may be off. */
    private static final double SLACK = 0.3;
    /** A longer step between arrivals is a pause, not jitter. */
    private static final double PAUSE_SECONDS = 0.75;
    /** With fewer, rounded times give the rate to worse than 0.2%. */
    private static final int LEAST_ROUNDED_TICKS = 500;

    private final double[] steps;
    private final double resolution;

    TimeSteps(TimeColumn column, List<Row> rows) {
        double[] times = rows.stream()
                .mapToDouble(column::seconds)
                .filter(Double::isFinite)
                .toArray();
        steps = IntStream.range(1, times.length)
                .mapToDouble(i -> column.between(times[i - 1], times[i]))
                .toArray();
        resolution = TableHead.sample(rows).stream()
                .mapToDouble(column::resolutionSeconds)
                .filter(Double::isFinite)
                .min()
                .orElse(1);
    }

    boolean isEmpty() {
        return steps.length == 0;
    }

    /** The typical step, or 0. */
    double median() {
        return isEmpty() ? 0 : Arrays.stream(steps).sorted().toArray()[(steps.length - 1) / 2];
    }

    /** The rate, if the times are those of an even clock with perhaps some samples missing. Otherwise 0. */
    double evenRateHz(double expectedHz) {
        double period = singles(singles(median()).average().orElse(0)).average().orElse(0);
        if (!(period > 0)) {
            return 0;
        }
        long odd = Arrays.stream(steps)
                .filter(step ->
                        step < (1 - SLACK) * period || (step > (1 + SLACK) * period && step < (2 - SLACK) * period))
                .count();
        long singles = singles(period).count();
        long gaps = steps.length - singles;
        // Times too coarse for the rate look like a faster one with many gaps.
        boolean coarse = resolution > period / 3 && gaps > Math.max(2, steps.length / 50);
        if (coarse || catchesUp(period) || odd > Math.max(steps.length >= 4 ? 1 : 0, steps.length / 50)) {
            return 0;
        }
        double jitter =
                singles(period).map(step -> Math.abs(step - period)).max().orElse(0);
        double doubt = Math.max(resolution, jitter) * (gaps + 1) / (singles * period);
        return simplest(1 / period, jitter < 1e-9 ? Math.min(doubt, 1e-4) : doubt, expectedHz);
    }

    /** The rate, if the times are those of an even clock, rounded too coarsely to show single steps. Otherwise 0. */
    double roundedRateHz(double expectedHz) {
        double span = Arrays.stream(steps).sum();
        if (!(span > LEAST_ROUNDED_TICKS * resolution)) {
            return 0;
        }
        double off = 0;
        for (double step : steps) {
            off += step - span / steps.length;
            if (Math.abs(off) > resolution) {
                return 0;
            }
        }
        return simplest(steps.length / span, resolution / span, expectedHz);
    }

    double resolutionSeconds() {
        return resolution;
    }

    /** Rows a second, leaving out pauses, or 0 if there is under this much time to judge by. */
    double meanRateHz(double leastSeconds) {
        double seconds = arrivals().sum();
        return seconds > leastSeconds ? arrivals().count() / seconds : 0;
    }

    /** The longest usual wait between arrivals. */
    double jitterSeconds() {
        return arrivals().max().orElse(0);
    }

    /** Whether a stamp came late and the next made up for it, as times of arrival do. A slip in even times is alone. */
    private boolean catchesUp(double period) {
        double wobble =
                singles(period).map(step -> Math.abs(step - period)).average().orElse(0);
        return wobble > Math.max(resolution, period / 100)
                && Arrays.stream(steps).anyMatch(step -> step >= 0 && step < period / 2);
    }

    private DoubleStream arrivals() {
        return Arrays.stream(steps).filter(step -> Math.abs(step) < PAUSE_SECONDS);
    }

    private DoubleStream singles(double period) {
        return Arrays.stream(steps).filter(step -> Math.abs(step - period) < period / 2);
    }

    /** Rounded times give 255.997 Hz for 256. This is the plainest rate that they allow. */
    private static double simplest(double rateHz, double doubt, double expectedHz) {
        double common = COMMON_RATES_HZ.stream()
                .min(Comparator.comparingDouble(candidate -> Math.abs(candidate - rateHz)))
                .orElseThrow();
        DoubleStream rounded =
                DoubleStream.of(1, 10, 100, 1e3, 1e4, 1e5).map(scale -> Math.rint(rateHz * scale) / scale);
        return DoubleStream.concat(DoubleStream.of(expectedHz, common), rounded)
                .filter(candidate -> candidate > 0 && Math.abs(candidate / rateHz - 1) <= doubt + 1e-9)
                .findFirst()
                .orElse(rateHz);
    }
}
