package eegedge.recording.table;

import eegedge.recording.Annotation;
import eegedge.recording.input.Input;
import eegedge.recording.input.internal.MarkerSignal;
import java.util.Arrays;
import java.util.function.Consumer;

/** The markers in a table's columns, which are codes or text. One counts where it first appears. */
final class TableMarkers {
    private final Numbers numbers;
    private final MarkerSignal[] columns;
    private final String[] lastTexts;

    TableMarkers(TableLayout layout, Input input) {
        numbers = layout.numbers;
        columns = layout.markers.entrySet().stream()
                .map(column -> MarkerSignal.column(column.getKey(), column.getValue(), input))
                .toArray(MarkerSignal[]::new);
        lastTexts = new String[columns.length];
        Arrays.fill(lastTexts, "");
    }

    /** In a row of its own, a marker counts even if it is the same as the last. */
    void take(Cells cells, boolean ownRow, double onsetSeconds, Consumer<Annotation> annotations) {
        for (int i = 0; i < columns.length; i++) {
            double code = cells.number(columns[i].position, numbers);
            String text = Double.isInfinite(code) ? cells.text(columns[i].position) : "";
            String marker = columns[i].next(code);
            if (!text.isEmpty() && (ownRow || !text.equals(lastTexts[i]))) {
                marker = text;
            }
            if (marker != null) {
                annotations.accept(new Annotation(onsetSeconds, 0, marker));
            }
            lastTexts[i] = text;
            if (ownRow) {
                String unused = columns[i].next(0);
            }
        }
    }
}
