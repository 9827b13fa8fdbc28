package eegedge.hub.people.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Judges a person's last week against their own weeks before.
 *
 * <p>The model is that each day's figure, in dB for a power, scatters about a level of the person's own. A summary's interval
 * holds only the doubt of that one wear, which is less than that scatter, so it is not used. The shift is the Hodges-Lehmann
 * estimate, which one odd day cannot move far. It is a change if a t test finds it, and if it is large enough to matter.
 */
public final class Change {
    public static final int WEEK_DAYS = 7;
    public static final int EARLIER_DAYS = 56;
    /** Someone who wears it less often than this in a week is judged by their last wears, back to four weeks. */
    static final int LEAST_RECENT_DAYS = 3;

    static final int LONGEST_RECENT_DAYS = 28;
    static final int LEAST_EARLIER_DAYS = 7;
    /** The normal quantile for a two-sided chance of 1 in 10,000. Six figures, judged daily, then err 0.2 times a year at most. */
    private static final double QUANTILE = 3.89;
    /** The estimate's variance is pi / 3 times the mean's. */
    private static final double EFFICIENCY = 3 / Math.PI;
    /** Three standard deviations, in median absolute deviations. */
    private static final double CLIP = 3 * 1.4826;

    private Change() {}

    /** The figures that are judged. More would give more false notices. */
    public enum Figure {
        // A factor of two is also where the device calls a value wrong. Half a hertz is one bin of its spectrum.
        ALPHA_UV2("alpha power", true, 3),
        THETA_ALPHA_RATIO("theta over alpha", true, 3),
        DOMINANT_HZ("the dominant rhythm", false, 0.5);

        final String words;
        final boolean inDb;
        private final double leastShift;

        Figure(String words, boolean inDb, double leastShift) {
            this.words = words;
            this.inDb = inDb;
            this.leastShift = leastShift;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One channel of one summary, in the figure's own unit. */
    public record Reading(LocalDate date, String channel, double value) {}

    /** The shift is in dB for a power, and else in the figure's unit. */
    public record Finding(Figure figure, double shift, boolean changed) {}

    /** For the week that ends on the given day. Nothing if either side has too few days. */
    public static Optional<Finding> of(Figure figure, List<Reading> readings, LocalDate lastDay) {
        NavigableMap<LocalDate, Double> days = levels(figure, readings).headMap(lastDay, true);
        LocalDate third = days.descendingKeySet().stream()
                .skip(LEAST_RECENT_DAYS - 1)
                .findFirst()
                .orElse(LocalDate.MIN);
        LocalDate weekStart = lastDay.minusDays(WEEK_DAYS - 1);
        if (!third.isAfter(lastDay.minusDays(LONGEST_RECENT_DAYS))
                || days.lastKey().isBefore(weekStart)) {
            return Optional.empty();
        }
        LocalDate first = third.isBefore(weekStart) ? third : weekStart;
        double[] recent = values(days.tailMap(first, true));
        double[] earlier = values(days.subMap(first.minusDays(EARLIER_DAYS), first));
        if (earlier.length < LEAST_EARLIER_DAYS) {
            return Optional.empty();
        }
        double shift = median(
                DoubleStream.of(recent).flatMap(now -> DoubleStream.of(earlier).map(then -> now - then)));
        double error = scatter(earlier) * Math.sqrt((1.0 / recent.length + 1.0 / earlier.length) / EFFICIENCY);
        boolean changed = Math.abs(shift) >= Math.max(figure.leastShift, studentQuantile(earlier.length - 1) * error);
        return Optional.of(new Finding(figure, shift, changed));
    }

    /** Each channel counts from its own median, so that a day does not move when a weak or a strong channel drops out. */
    private static NavigableMap<LocalDate, Double> levels(Figure figure, List<Reading> readings) {
        List<Reading> scaled = readings.stream()
                .map(one -> new Reading(one.date, one.channel, figure.inDb ? 10 * Math.log10(one.value) : one.value))
                .filter(one -> Double.isFinite(one.value))
                .toList();
        Map<String, Double> middles = scaled.stream()
                .collect(Collectors.groupingBy(
                        Reading::channel,
                        Collectors.collectingAndThen(
                                Collectors.toList(), own -> median(own.stream().mapToDouble(Reading::value)))));
        return scaled.stream()
                .collect(Collectors.groupingBy(
                        Reading::date,
                        TreeMap::new,
                        Collectors.averagingDouble(one -> one.value - middles.getOrDefault(one.channel, 0.0))));
    }

    /** The standard deviation, with odd days clipped. */
    private static double scatter(double[] values) {
        double middle = median(DoubleStream.of(values));
        double reach = CLIP * median(DoubleStream.of(values).map(value -> Math.abs(value - middle)));
        double[] clipped = DoubleStream.of(values)
                .map(value -> Math.max(-reach, Math.min(reach, value - middle)))
                .toArray();
        double mean = DoubleStream.of(clipped).average().orElseThrow();
        return Math.sqrt(DoubleStream.of(clipped)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1));
    }

    /** The first two terms of Abramowitz and Stegun's 26.7.5. */
    private static double studentQuantile(double freedom) {
        double z = QUANTILE;
        return z
                + (z * z * z + z) / (4 * freedom)
                + (5 * Math.pow(z, 5) + 16 * z * z * z + 3 * z) / (96 * freedom * freedom);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    private static double[] values(Map<LocalDate, Double> days) {
        return days.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
