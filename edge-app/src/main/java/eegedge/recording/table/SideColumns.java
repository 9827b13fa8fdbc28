package eegedge.recording.table;

import eegedge.recording.input.Labels;
import eegedge.recording.input.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Finds the columns of a plain table that only their values show not to be EEG. */
final class SideColumns {
    /** The EEG among the columns that OpenBCI and BrainFlow write beside their counter and times. */
    private static final Map<Integer, Integer> BOARD_CHANNELS =
            Map.of(7, 4, 11, 8, 19, 16, 21, 8, 22, 8, 29, 16, 30, 16);

    private static final int AXES = 3;
    private static final double LARGEST_ACCELERATION_G = 4;
    private static final int MOST_STATES = 4;
    private static final int LEAST_ROWS = 32;

    private SideColumns() {}

    static void leaveOut(TableLayout layout, TableTop top) {
        List<Signal> signals = layout.signals;
        if (signals.stream().anyMatch(signal -> Labels.saysEeg(signal.label()))) {
            leaveOut(signals, signal -> !Labels.saysEeg(signal.name()) && holdsStates(signal.position(), layout, top));
            return;
        }
        Integer channels = BOARD_CHANNELS.get(signals.size());
        if (channels != null
                && layout.counterColumn != TableLayout.ABSENT
                && signals.stream().allMatch(signal -> signal.label().matches("\\d*"))
                && peak(signals.subList(0, channels), layout) > 10 * LARGEST_ACCELERATION_G
                && peak(signals.subList(channels, channels + AXES), layout) <= LARGEST_ACCELERATION_G) {
            int firstAxis = signals.get(channels).position();
            leaveOut(signals, signal -> signal.position() >= firstAxis);
        }
    }

    private static void leaveOut(List<Signal> signals, Predicate<Signal> test) {
        signals.replaceAll(signal -> test.test(signal) ? signal.leftOut() : signal);
    }

    /** A few whole numbers, such as 0 and 1 for eyes open and closed. */
    private static boolean holdsStates(int column, TableLayout layout, TableTop top) {
        return top.data.size() >= LEAST_ROWS
                && !layout.microvoltsPerUnit.containsKey(column)
                && TableHead.sample(top.data).stream()
                        .allMatch(row -> row.cell(column).matches("(-?\\d+([.,]0)?)?"))
                && Arrays.stream(layout.values(column)).distinct().count() <= MOST_STATES;
    }

    private static double peak(List<Signal> signals, TableLayout layout) {
        return signals.stream()
                .flatMapToDouble(signal -> Arrays.stream(layout.values(signal.position())))
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
