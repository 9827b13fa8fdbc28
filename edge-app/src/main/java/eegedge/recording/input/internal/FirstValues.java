package eegedge.recording.input.internal;

import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Looks at the start of the EEG, and warns of a scale that it cannot have and of channels that are copies. */
public final class FirstValues {
    private static final int SAMPLES = 2000;
    /** Fewer could be whole or equal by chance. */
    private static final int CONVINCING_SAMPLES = 32;
    /** Even shorted inputs move by more than this. */
    private static final double LEAST_SPAN_MICROVOLTS = 0.5;
    /** Neither EEG nor drift covers this much in a few seconds. */
    private static final double LARGEST_SPAN_MICROVOLTS = 10_000;
    /** An electrode's offset stays below this. */
    private static final double LARGEST_MICROVOLTS = 400_000;
    /** EEG that is given in volts stays below this. */
    private static final double LARGEST_SPAN_VOLTS = 0.01;

    private final Input input;
    private final List<Column> columns = new ArrayList<>();
    private int samples;

    private static final class Column {
        final String name;
        final @Nullable Unit stated;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        boolean whole = true;
        long fingerprint;

        Column(String name, @Nullable Unit stated) {
            this.name = name;
            this.stated = stated;
        }

        double span() {
            return highest - lowest;
        }
    }

    public FirstValues(Input input) {
        this.input = input;
    }

    /** Adds the next channel, with the unit that the file gives it. */
    public void watch(String name, @Nullable Unit stated) {
        columns.add(new Column(name, stated));
    }

    public boolean wantsMore() {
        return samples < SAMPLES;
    }

    /** Takes a sample: each watched channel's value as it is read, or NaN. */
    public void add(IntToDoubleFunction microvolts) {
        for (int c = 0; c < columns.size(); c++) {
            Column column = columns.get(c);
            double value = microvolts.applyAsDouble(c);
            if (Double.isFinite(value)) {
                column.lowest = Math.min(column.lowest, value);
                column.highest = Math.max(column.highest, value);
                column.whole &= value == Math.rint(value);
                column.fingerprint = Long.rotateLeft(column.fingerprint * 31, 17) + Double.doubleToLongBits(value);
            }
        }
        if (samples == SAMPLES - 1) {
            finish();
        }
        samples++;
    }

    /** Judges what there is, unless that has been done. */
    public void finish() {
        if (!wantsMore()) {
            return;
        }
        List<Column> moving = columns.stream()
                .filter(column -> column.span() > 0)
                .sorted(Comparator.comparingDouble(Column::span))
                .toList();
        if (!moving.isEmpty() && input.givenMicrovolts() == 0) {
            warnOfScale(moving);
        }
        if (samples >= CONVINCING_SAMPLES) {
            noteCopies();
        }
        samples = SAMPLES;
    }

    private void warnOfScale(List<Column> moving) {
        Column typical = moving.get(moving.size() / 2);
        Unit unit = typical.stated == null ? Unit.MICROVOLT : typical.stated;
        double span = typical.span() / unit.microvolts;
        String start = "warning: the values are read as " + unit.symbol + " but ";
        if (unit.microvolts > 1 && typical.span() > LARGEST_SPAN_MICROVOLTS) {
            input.note(
                    start + "span " + Text.number(span) + ", far more than EEG; if they are microvolts, add --unit uV");
        } else if (moving.stream().allMatch(column -> Math.max(column.highest, -column.lowest) > LARGEST_MICROVOLTS)) {
            input.note(start + "pass 0.4 V in every channel, so they look like nanovolts or a converter's counts;"
                    + " add --unit nV, or --set input.uv_per_count=N");
        } else if (typical.span() < LEAST_SPAN_MICROVOLTS) {
            input.note(start + "span only " + Text.number(span) + ", so they look like "
                    + (span >= LEAST_SPAN_MICROVOLTS
                            ? "microvolts; if so, add --unit uV"
                            : span < LARGEST_SPAN_VOLTS
                                    ? "volts; if so, add --unit V"
                                    : "millivolts or volts; if so, add --unit mV or --unit V"));
        } else if (samples >= CONVINCING_SAMPLES
                && moving.stream().allMatch(column -> column.whole && column.stated == null)
                && (typical.lowest >= 0 || typical.highest < 0)) {
            input.note(start + "are whole numbers around " + Text.number(Math.rint(typical.lowest + span / 2))
                    + ", so they look like a converter's counts; if so, add --set input.uv_per_count=N");
        }
    }

    private void noteCopies() {
        Map<Long, List<String>> byValues = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> column.span() > 0)
                .forEach(column -> byValues.computeIfAbsent(column.fingerprint, key -> new ArrayList<>())
                        .add(column.name));
        List<String> copies = byValues.values().stream()
                .filter(names -> names.size() > 1)
                .map(names -> String.join(" = ", names))
                .toList();
        if (!copies.isEmpty()) {
            input.note("warning: some channels start with identical values, so they are copies and not electrodes of"
                    + " their own: " + Text.list(copies));
        }
    }
}
