package eegedge.recording.table;

import eegedge.recording.input.Labels;
import eegedge.recording.input.Signal;
import eegedge.recording.input.internal.ChannelChoice;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the columns of a plain table that are not EEG: by the others' names or, without any, by what they hold. */
final class SideColumns {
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
        /** States, or readings that come more slowly than the samples. */
        SLOW,
        /** Codes among zeros. */
        MARKERS
    }

    private SideColumns() {}

    static void leaveOut(TableLayout layout, TableTop top) {
        List<Signal> signals = layout.signals;
        if (signals.stream()
                .anyMatch(
                        signal -> signal.eeg() && Labels.saysEeg(signal.label().isEmpty() ? "" : signal.name()))) {
            List<Signal> judged = List.copyOf(ChannelChoice.onlyNamedEeg(signals, signal -> false));
            signals.clear();
            signals.addAll(judged);
            return;
        }
        // Devices put their other sensors after the EEG, the accelerometer first.
        int firstAxis = firstAxis(layout);
        for (int i = firstAxis; i < signals.size(); i++) {
            signals.set(i, signals.get(i).leftOut());
        }
        if (top.data.size() >= LEAST_ROWS) {
            leaveOutByContent(layout);
        }
    }

    private static void leaveOutByContent(TableLayout layout) {
        List<Signal> signals = layout.signals;
        List<Content> contents =
                signals.stream().map(signal -> content(signal, layout)).toList();
        if (IntStream.range(0, signals.size())
                .noneMatch(i -> signals.get(i).eeg() && contents.get(i) == Content.SIGNAL)) {
            return;
        }
        boolean afterOther = false;
        for (int i = 0; i < signals.size(); i++) {
            Signal signal = signals.get(i);
            Content content = contents.get(i);
            if (content == Content.MARKERS && signal.label().matches("\\d*")) {
                layout.markers.put(signal.position(), "Marker");
            }
            afterOther = content == Content.CONSTANT ? afterOther : content != Content.SIGNAL;
            if (afterOther && !layout.microvoltsPerUnit.containsKey(signal.position())) {
                signals.set(i, signal.leftOut());
            }
        }
    }

    private static Content content(Signal signal, TableLayout layout) {
        double[] values = layout.values(signal.position());
        long changes = IntStream.range(1, values.length)
                .filter(i -> values[i] != values[i - 1])
                .count();
        if (changes == 0 && (values.length == 0 || 2 * values.length > layout.rows.size())) {
            return Content.CONSTANT;
        }
        if (changes > LEAST_MOVING_SHARE * layout.rows.size() || peak(List.of(signal), layout) > LEAST_RAIL) {
            return Content.SIGNAL;
        }
        boolean codes = Arrays.stream(values).allMatch(value -> value >= 0 && value == Math.rint(value))
                && 2 * Arrays.stream(values).filter(value -> value == 0).count() > values.length;
        return codes ? Content.MARKERS : Content.SLOW;
    }

    /** The place among the signals where an accelerometer starts, or their number. */
    private static int firstAxis(TableLayout layout) {
        List<Signal> signals = layout.signals;
        Integer channels = BOARD_CHANNELS.get(signals.size());
        if (channels != null
                && layout.counterColumn != TableLayout.ABSENT
                && signals.stream().allMatch(signal -> signal.label().matches("\\d*"))
                && peak(signals.subList(0, channels), layout) > 10 * LARGEST_ACCELERATION_G
                && peak(signals.subList(channels, channels + AXES), layout) <= LARGEST_ACCELERATION_G) {
            return channels;
        }
        return IntStream.rangeClosed(1, signals.size() - AXES)
                .filter(i -> feelsGravity(signals.subList(i, i + AXES), layout, 1)
                        || feelsGravity(signals.subList(i, i + AXES), layout, GRAVITY_METRES_PER_SECOND2))
                .findFirst()
                .orElse(signals.size());
    }

    /** However a head is held, three axes add up to about 1 g. */
    private static boolean feelsGravity(List<Signal> axes, TableLayout layout, double gravity) {
        List<Row> rows = TableHead.sample(layout.rows);
        long fitting = rows.stream()
                .mapToDouble(row -> axes.stream()
                        .mapToDouble(axis -> Math.pow(layout.numbers.parse(row.cell(axis.position())), 2))
                        .sum())
                .filter(squared -> Math.abs(Math.sqrt(squared) / gravity - 1) < 0.1)
                .count();
        return rows.size() >= LEAST_ROWS && fitting > 0.9 * rows.size();
    }

    private static double peak(List<Signal> signals, TableLayout layout) {
        return signals.stream()
                .flatMapToDouble(signal -> Arrays.stream(layout.values(signal.position())))
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
