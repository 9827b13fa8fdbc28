package eegedge.recording.table;

import eegedge.recording.input.Input;
import eegedge.recording.input.internal.StampedSamples;
import java.io.IOException;

/** Reads a table's times of arrival ahead of its samples, to tell a loss from lateness as a stream does. */
final class ArrivalLosses implements AutoCloseable {
    private final TableLayout layout;
    private final TimeColumn times;
    private final TextLines lines;
    private final Cells cells;
    /** A sample's only value is its line. */
    private final StampedSamples stamped;

    private final double[] line = new double[1];
    private final double periodSeconds;
    private double lastTime = Double.NaN;
    private double elapsedSeconds;
    private long judgedLine;
    private boolean exhausted;

    ArrivalLosses(TableLayout layout, TimeColumn times, char delimiter, double rateHz, Input input) throws IOException {
        this.layout = layout;
        this.times = times;
        periodSeconds = 1 / rateHz;
        cells = new Cells(delimiter);
        stamped = new StampedSamples(rateHz, 1, StampedSamples.NO_COUNTER, StampedSamples.FILE_PATIENCE_SECONDS);
        lines = new TextLines(input);
    }

    /** The samples that were lost just before the one on this line. Ask in the order of the lines. */
    long before(long number) throws IOException {
        while (judgedLine < number) {
            if (stamped.next(exhausted)) {
                judgedLine = (long) stamped.values()[0];
            } else if (exhausted) {
                return 0;
            } else if (lines.next()) {
                take();
            } else {
                exhausted = true;
            }
        }
        return judgedLine == number ? stamped.lostBefore() : 0;
    }

    private void take() {
        cells.split(lines.bytes, lines.length);
        if (lines.number < layout.firstLine
                || cells.count() < 2
                || (!layout.markers.isEmpty() && layout.isEvent(cells::text))) {
            return;
        }
        double time = times.seconds(cells);
        double step = times.between(lastTime, time);
        if (Double.isFinite(time) || cells.count() >= layout.leastCells) {
            elapsedSeconds += Double.isFinite(step) ? step : periodSeconds;
            lastTime = Double.isFinite(time) ? time : lastTime + periodSeconds;
            line[0] = (double) lines.number;
            stamped.add(elapsedSeconds, line, 0);
        }
    }

    @Override
    public void close() {
        lines.close();
    }
}
