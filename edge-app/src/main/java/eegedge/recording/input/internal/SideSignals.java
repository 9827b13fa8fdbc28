package eegedge.recording.input.internal;

import eegedge.recording.input.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the signals that are not EEG by what they hold, in a table or a stream that does not name them. */
public final class SideSignals {
    /** What follows the eight channels of a g.tec Unicorn, in its files and its LSL stream. */
    public static final List<String> UNICORN_SENSORS = List.of(
            "Accelerometer X,Accelerometer Y,Accelerometer Z,Gyroscope X,Gyroscope Y,Gyroscope Z,Battery Level,Counter,Validation Indicator"
                    .split(","));

    public static final int UNICORN_CHANNELS = 8;

    /** The EEG among the columns that OpenBCI and BrainFlow write beside their counter and times. */
    private static final Map<Integer, Integer> BOARD_CHANNELS =
            Map.of(7, 4, 11, 8, 19, 16, 21, 8, 22, 8, 29, 16, 30, 16);

    private static final int AXES = 3;
    private static final double LARGEST_ACCELERATION_G = 4;
    private static final double GRAVITY_METRES_PER_SECOND2 = 9.81;

    /** A value that stands still above this is an electrode at the converter's rail. */
    private static final double LEAST_RAIL = 100_000;

    /** EEG moves with nearly every sample, and even a slow converter's counts with one in ten. */
    private static final double LEAST_MOVING_SHARE = 0.1;

    private static final int LEAST_ROWS = 32;

    private enum Content {
        SIGNAL,
        /** A dead electrode, or a battery's level. */
        CONSTANT,
        EMPTY,
        /** States, or readings that come more slowly than the samples. */
        SLOW,
        /** Codes among zeros. */
        MARKERS
    }

    private final List<double[]> rows;

    /** Takes the first samples, with each signal's value at its position, and NaN where it has none. */
    public SideSignals(List<double[]> rows) {
        this.rows = rows;
    }

    /**
     * The same signals, with those that are not EEG left out.
     *
     * @param counted whether a counter stands beside them
     * @param inVolts whether the file gives a signal a unit of voltage
     */
    public List<Signal> judge(List<Signal> offered, boolean counted, Predicate<Signal> inVolts) {
        if (rows.isEmpty()) {
            return offered;
        }
        List<Signal> signals = new ArrayList<>(offered);
        // Devices put their other sensors after the EEG, the accelerometer first.
        for (int i = firstAxis(signals, counted); i < signals.size(); i++) {
            signals.set(i, signals.get(i).leftOut());
        }
        List<Content> contents = signals.stream().map(this::content).toList();
        if (rows.size() < LEAST_ROWS
                || IntStream.range(0, signals.size())
                        .noneMatch(i -> signals.get(i).eeg() && contents.get(i) == Content.SIGNAL)) {
            return signals;
        }
        boolean afterOther = false;
        for (int i = 0; i < signals.size(); i++) {
            Content content = contents.get(i);
            if (content != Content.CONSTANT && content != Content.EMPTY) {
                afterOther = content != Content.SIGNAL;
            }
            boolean spare = content == Content.EMPTY
                    && signals.get(i).label().isEmpty()
                    && i > contents.lastIndexOf(Content.SIGNAL);
            if ((afterOther || spare) && !inVolts.test(signals.get(i))) {
                signals.set(i, signals.get(i).leftOut());
            }
        }
        return signals;
    }

    public boolean holdsMarkers(Signal signal) {
        return rows.size() >= LEAST_ROWS && content(signal) == Content.MARKERS;
    }

    /** Whether the signal is of whole numbers that nearly always go up by one. */
    boolean counts(int position) {
        double[] values = values(position);
        long steps = IntStream.range(1, values.length)
                .filter(i -> values[i] - values[i - 1] == 1 && values[i] == Math.rint(values[i]))
                .count();
        return values.length >= LEAST_ROWS && steps > 0.7 * values.length;
    }

    boolean looksLikeUnicorn() {
        return !rows.isEmpty()
                && counts(UNICORN_CHANNELS + UNICORN_SENSORS.indexOf("Counter"))
                && Arrays.stream(values(UNICORN_CHANNELS + UNICORN_SENSORS.size() - 1))
                        .allMatch(valid -> valid == 0 || valid == 1);
    }

    private Content content(Signal signal) {
        double[] values = values(signal.position());
        long changes = IntStream.range(1, values.length)
                .filter(i -> values[i] != values[i - 1])
                .count();
        if (values.length == 0) {
            return Content.EMPTY;
        }
        if (changes == 0 && 2 * values.length > rows.size()) {
            return Content.CONSTANT;
        }
        if (changes > LEAST_MOVING_SHARE * rows.size() || peak(List.of(signal)) > LEAST_RAIL) {
            return Content.SIGNAL;
        }
        boolean codes = Arrays.stream(values).allMatch(value -> value >= 0 && value == Math.rint(value))
                && 2 * Arrays.stream(values).filter(value -> value == 0).count() > values.length;
        return codes ? Content.MARKERS : Content.SLOW;
    }

    /** The place among the signals where an accelerometer starts, or their number. */
    private int firstAxis(List<Signal> signals, boolean counted) {
        Integer channels = BOARD_CHANNELS.get(signals.size());
        if (channels != null
                && counted
                && signals.stream().allMatch(signal -> signal.label().matches("\\d*"))
                && peak(signals.subList(0, channels)) > 10 * LARGEST_ACCELERATION_G
                && peak(signals.subList(channels, channels + AXES)) <= LARGEST_ACCELERATION_G) {
            return channels;
        }
        return IntStream.rangeClosed(1, signals.size() - AXES)
                .filter(i -> feelsGravity(signals.subList(i, i + AXES), 1)
                        || feelsGravity(signals.subList(i, i + AXES), GRAVITY_METRES_PER_SECOND2))
                .findFirst()
                .orElse(signals.size());
    }

    /** However a head is held, three axes add up to about 1 g. */
    private boolean feelsGravity(List<Signal> axes, double gravity) {
        int x = axes.get(0).position();
        int y = axes.get(1).position();
        int z = axes.get(2).position();
        long fitting = rows.stream()
                .mapToDouble(row -> row[x] * row[x] + row[y] * row[y] + row[z] * row[z])
                .filter(squared -> Math.abs(Math.sqrt(squared) / gravity - 1) < 0.1)
                .count();
        return rows.size() >= LEAST_ROWS && fitting > 0.9 * rows.size();
    }

    private double peak(List<Signal> signals) {
        return signals.stream()
                .flatMapToDouble(signal -> Arrays.stream(values(signal.position())))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private double[] values(int position) {
        return rows.stream()
                .mapToDouble(row -> row[position])
                .filter(Double::isFinite)
                .toArray();
    }
}
