package eegedge.clean;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Quality;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The share of windows whose alpha was published, along a recording of any length, in fixed memory. */
final class QualityLine {
    private static final int STEPS = 400;

    private final List<Integer> channels;
    private final double rateHz;
    private final int[] windows = new int[STEPS];
    private final int[][] usable;
    private final int[][] untouched;
    private long stepSeconds = 5;
    private int steps;

    QualityLine(List<Integer> channels, double rateHz) {
        this.channels = channels;
        this.rateHz = rateHz;
        usable = new int[channels.size()][STEPS];
        untouched = new int[channels.size()][STEPS];
    }

    void add(FeatureWindow window) {
        long second = Math.round(window.firstSample / rateHz);
        for (; second / stepSeconds >= STEPS; stepSeconds *= 2) {
            joinPairs(windows);
            Stream.of(usable, untouched).flatMap(Stream::of).forEach(QualityLine::joinPairs);
        }
        int step = (int) (second / stepSeconds);
        steps = step + 1;
        windows[step]++;
        for (int lane = 0; lane < usable.length; lane++) {
            ChannelFeatures channel = window.channels.get(channels.get(lane));
            if (Double.isFinite(channel.powerUv2(Band.ALPHA))) {
                usable[lane][step]++;
                untouched[lane][step] += channel.quality == Quality.GOOD ? 1 : 0;
            }
        }
    }

    long stepSeconds() {
        return stepSeconds;
    }

    /** The middle of each step. */
    double[] seconds() {
        return IntStream.range(0, steps)
                .mapToDouble(step -> (step + 0.5) * stepSeconds)
                .toArray();
    }

    double[] usablePercent(int lane) {
        return percent(step -> usable[lane][step]);
    }

    double[] untouchedPercent(int lane) {
        return percent(step -> untouched[lane][step]);
    }

    double[] meanUsablePercent() {
        return percent(step ->
                Stream.of(usable).mapToInt(counts -> counts[step]).average().orElse(Double.NaN));
    }

    private double[] percent(IntToDoubleFunction count) {
        return IntStream.range(0, steps)
                .mapToDouble(step -> 100 * count.applyAsDouble(step) / windows[step])
                .toArray();
    }

    private static void joinPairs(int[] counts) {
        Arrays.setAll(counts, step -> 2 * step < STEPS ? counts[2 * step] + counts[2 * step + 1] : 0);
    }
}
