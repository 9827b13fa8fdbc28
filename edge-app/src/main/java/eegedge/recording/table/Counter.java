package eegedge.recording.table;

import eegedge.recording.input.Input;
import org.jspecify.annotations.Nullable;

/** How a table's counter runs. */
interface Counter {
    /** Learns it from the top of the table. Null if there is none, or if it does not count. */
    static @Nullable Counter of(TableLayout layout, Input input) {
        if (layout.counterColumn == TableLayout.ABSENT) {
            return null;
        }
        double[] values = layout.values(layout.counterColumn);
        Counter counter = SampleCounter.of(layout.counterColumn, values);
        counter = counter != null ? counter : PacketCounter.of(layout.counterColumn, values);
        if (counter == null) {
            input.note("the counter column does not count evenly, so it cannot show lost samples");
        }
        return counter;
    }

    int column();

    /** Samples from one value to the next: 0 for a repeat, and -1 if it went back in a way that no wrap explains. */
    long samplesBetween(double earlier, double later);

    /** The number of lost samples that it cannot see. */
    long samplesPerTurn();

    /** Where it would stand this many samples on, or NaN if that cannot be told. */
    double after(double count, double samples);
}
