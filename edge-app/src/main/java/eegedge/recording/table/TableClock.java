package eegedge.recording.table;

import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.time.Instant;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's rate, and gives each row its sample index. Even times decide alone. Times of arrival are uneven,
 * so there the counter decides, and they only show pauses that it is too short for. Without one, a loss is a leap
 * in them that is never made up.
 */
final class TableClock implements AutoCloseable {
    private static final String CURE = "; correct it, or read row by row with --set input.ignore_times=true";

    private static final double LOWEST_LIKELY_RATE_HZ = 32;
    private static final double PAUSE_SECONDS = 1;
    /** No EEG is sampled this slowly, and Mind Monitor's shortest interval is 0.5 s. */
    private static final double SPARSE_STEP_SECONDS = 0.25;

    private static final int CHECK_SAMPLES = 500;
    private static final double LARGEST_RATE_CHANGE = 0.02;

    final double rateHz;
    final @Nullable Instant start;

    private final Input input;
    private final Numbers numbers;
    private final @Nullable TimeColumn times;
    private final @Nullable Counter counter;
    private final @Nullable ArrivalLosses arrivals;
    private final boolean even;
    private final double jitterSeconds;
    /** Where times are rounded or a count is missing, a longer step is a gap. */
    private final double longestStepSeconds;

    private long index = -1;
    private double lastTime = Double.NaN;
    private double lastCount = Double.NaN;
    /** How far the times have run ahead of the index. */
    private double driftSeconds;

    private double pauseSeconds;
    private long checkedIndex;
    private double checkedDriftSeconds;

    TableClock(TableLayout layout, char delimiter, Input input) throws IOException {
        this.input = input;
        numbers = layout.numbers;
        boolean ignored = input.config.get(RecordingKeys.IGNORE_TIMES);
        double expectedHz = layout.statedRateHz > 0 ? layout.statedRateHz : input.givenRateHz();
        times = (ignored || layout.timeColumn == TableLayout.ABSENT) ? null : timeColumn(layout, expectedHz);
        TimeSteps steps = times == null ? null : new TimeSteps(times, layout.rows);
        if (steps != null && steps.median() > SPARSE_STEP_SECONDS && !layout.vendor.ifSparse.isEmpty()) {
            double seconds = Math.rint(10 * steps.median()) / 10;
            throw input.refuse(
                    "it holds one row " + (seconds == 1 ? "a second" : "every " + Text.number(seconds) + " s")
                            + " and no raw EEG stream; " + layout.vendor.ifSparse);
        }
        double evenHz = (steps == null || layout.vendor.stampsOnArrival) ? 0 : steps.evenRateHz(expectedHz);
        even = evenHz > 0;
        counter = (ignored || even) ? null : Counter.of(layout, input);
        jitterSeconds = steps == null ? 0 : steps.jitterSeconds();
        double roundedHz =
                (steps == null || even || layout.vendor.stampsOnArrival) ? 0 : steps.roundedRateHz(expectedHz);
        rateHz = (even || roundedHz > 0)
                ? evenRate(Math.max(evenHz, roundedHz), layout.statedRateHz)
                : unevenRate(layout, steps);
        longestStepSeconds = (steps != null && roundedHz > 0)
                ? 1.01 * (steps.resolutionSeconds() + 1 / rateHz)
                : PAUSE_SECONDS + jitterSeconds / 2;
        // A spreadsheet shortens 1557936053329 to 1.56E+12, which is weeks off.
        boolean shortened =
                times != null && layout.rows.get(0).cell(times.column).matches("\\d[.,]\\d{1,8}[eE].*");
        Instant dated = (times == null || shortened) ? null : TimeColumn.instant(times.seconds(layout.rows.get(0)));
        start = dated != null ? dated : layout.statedStart;
        boolean arrivalsDecide = steps != null && !steps.isEmpty() && !even && roundedHz == 0 && counter == null;
        arrivals = arrivalsDecide && times != null ? new ArrivalLosses(layout, times, delimiter, rateHz, input) : null;
        if (arrivals != null) {
            input.note("the times are uneven, so only a leap in them that is never made up becomes a gap");
        }
    }

    @Override
    public void close() {
        if (arrivals != null) {
            arrivals.close();
        }
    }

    /** Whether rows carry their own place in time. */
    boolean placesRows() {
        return even || counter != null;
    }

    /** The stream stood still for this long before the next row, and its counter starts afresh. */
    void pause(double seconds) {
        pauseSeconds = seconds;
        lastCount = Double.NaN;
    }

    /** Where a row that is no sample belongs: at its own time if times are even, else at the next sample. */
    long indexOfEvent(Cells cells) {
        double elapsed = (even && times != null) ? times.between(lastTime, times.seconds(cells)) : Double.NaN;
        return Double.isFinite(elapsed) ? Math.max(0, index + Math.round(elapsed * rateHz)) : index + 1;
    }

    long indexOf(Cells cells, long line) throws IOException {
        double time = times == null ? Double.NaN : times.seconds(cells);
        double count = counter == null ? Double.NaN : cells.number(counter.column(), numbers);
        if (Double.isInfinite(time) || Double.isInfinite(count)) {
            String cell = cells.text((times != null && Double.isInfinite(time)) ? times.column : counterColumn());
            throw input.refuse(line, Text.quote(cell) + " is not a time or a count" + CURE);
        }
        double elapsed = times == null ? Double.NaN : times.between(lastTime, time);
        double samples = even ? evenSamples(elapsed, line) : arrivedSamples(elapsed, count, line);
        samples = index < 0 ? 1 : Math.max(samples, Math.rint(pauseSeconds * rateHz));
        if (!(index + samples < Input.LONGEST_SECONDS * rateHz)) {
            throw input.refuse(line, "the time or the counter jumps to over a year from the start" + CURE);
        }
        index += (long) samples;
        driftSeconds += Double.isNaN(elapsed) ? 0 : elapsed - samples / rateHz;
        lastTime = Double.isNaN(time) ? lastTime + samples / rateHz : time;
        lastCount = (Double.isNaN(count) && counter != null) ? counter.after(lastCount, samples) : count;
        pauseSeconds = 0;
        if (even && index - checkedIndex >= CHECK_SAMPLES) {
            refuseChangedRate(line);
        }
        return index;
    }

    private void refuseChangedRate(long line) {
        double off = (driftSeconds - checkedDriftSeconds) * rateHz / (index - checkedIndex);
        if (Math.abs(off) > LARGEST_RATE_CHANGE) {
            throw input.refuse(line, "the times up to here no longer step at " + Text.number(rateHz) + " Hz" + CURE);
        }
        checkedIndex = index;
        checkedDriftSeconds = driftSeconds;
    }

    /** Called at the end, to report a rate that the whole file does not bear out. */
    void checkDrift() {
        double seconds = index / rateHz;
        double allowed =
                even ? Math.max(0.002 * seconds, 5 / rateHz) : Math.max(0.02 * seconds, 0.1 + 2 * jitterSeconds);
        if (Math.abs(driftSeconds) > allowed) {
            input.noteOnce(
                    "drift",
                    "warning: the times span " + Text.number(Math.rint((seconds + driftSeconds) * 1000) / 1000)
                            + " s, but the samples span " + Text.number(seconds) + " s at " + Text.number(rateHz)
                            + " Hz; check the rate");
        }
    }

    private int counterColumn() {
        return counter == null ? 0 : counter.column();
    }

    private double evenSamples(double elapsed, long line) {
        double samples = Double.isNaN(elapsed) ? 1 : Math.rint(elapsed * rateHz);
        if (samples < 1) {
            throw input.refuse(line, "the time " + (elapsed < 0 ? "goes back" : "does not move on by a sample") + CURE);
        }
        return samples;
    }

    private double arrivedSamples(double elapsed, double count, long line) throws IOException {
        if (counter == null || Double.isNaN(count - lastCount)) {
            if (elapsed < -PAUSE_SECONDS) {
                throw input.refuse(line, "the time goes back" + CURE);
            }
            if (arrivals != null) {
                return 1.0 + arrivals.before(line);
            }
            return elapsed > longestStepSeconds ? Math.max(1, Math.rint(elapsed * rateHz)) : 1;
        }
        long counted = counter.samplesBetween(lastCount, count);
        if (counted < 0) {
            throw input.refuse(line, "the counter goes back" + CURE);
        }
        if (counted == 0) {
            input.noteOnce("repeat", "the counter repeats on line " + line + "; such rows are kept as samples");
            counted = 1;
        }
        double turnSeconds = counter.samplesPerTurn() / rateHz;
        double unseen = elapsed - counted / rateHz;
        if (!(unseen > 0.75 * Math.min(turnSeconds, PAUSE_SECONDS) + jitterSeconds / 2)) {
            return counted;
        }
        double turns = Math.rint(unseen / turnSeconds);
        if (Math.abs(unseen - turns * turnSeconds) < jitterSeconds + 0.02) {
            return counted + turns * counter.samplesPerTurn();
        }
        if (counted > 1) {
            return Math.rint(elapsed * rateHz);
        }
        input.noteOnce(
                "stall", "the time jumps on line " + line + " but the counter does not, so no gap is taken there");
        return 1;
    }

    private double evenRate(double evenHz, double statedHz) {
        if (statedHz > 0 && Math.abs(evenHz / statedHz - 1) > 0.01) {
            throw input.refuse("the header says " + Text.number(statedHz) + " Hz, but the times say "
                    + Text.number(evenHz) + " Hz" + CURE);
        }
        return input.statedRate(statedHz > 0 ? statedHz : evenHz);
    }

    private double unevenRate(TableLayout layout, @Nullable TimeSteps steps) {
        if (layout.statedRateHz > 0) {
            return input.statedRate(layout.statedRateHz);
        }
        // A known board's rate stands unless its times speak against it. Lost rows make them look slower.
        double meanHz = steps == null ? 0 : steps.meanRateHz(4 * jitterSeconds);
        double usualHz = layout.vendor.usualRateHz;
        // Without a counter to show the losses, a slower rate is a different one, such as the first Muse's 220 Hz.
        boolean borneOut =
                meanHz == 0 || Math.abs(Math.log(meanHz / usualHz)) < Math.log(layout.fromBoard ? 1.4 : 1.07);
        if (input.givenRateHz() == 0 && usualHz > 0 && borneOut) {
            if (!layout.fromBoard) {
                input.note("the rate is taken to be " + layout.vendor.name + "'s usual " + Text.number(usualHz)
                        + " Hz (--rate chooses)");
            }
            return usualHz;
        }
        if (meanHz > 0) {
            return input.requiredRate("it does not state its rate, and its times are too uneven to give it (about "
                    + Math.round(meanHz) + " rows a second)");
        }
        return input.requiredRate(
                "it does not state its rate" + (layout.cyton ? " (a Cyton's is 250 Hz unless it was changed)" : ""));
    }

    /** Null where the unit cannot be told. */
    private @Nullable TimeColumn timeColumn(TableLayout layout, double expectedHz) {
        double[] values = layout.values(layout.timeColumn);
        double unit = values.length < 2 ? 1 : TimeColumn.labelUnitSeconds(layout.timeLabel);
        if (unit == 0) {
            unit = TimeColumn.epochUnitSeconds(values[values.length / 2]);
        }
        if (unit > 0) {
            return new TimeColumn(layout, unit);
        }
        double median = new TimeSteps(new TimeColumn(layout, 1), layout.rows).median();
        double step = median > 0 ? median : (values[values.length - 1] - values[0]) / (values.length - 1);
        unit = DoubleStream.of(1, 1e-3, 1e-6, 1e-9)
                .filter(candidate -> Math.abs(Math.log(step * candidate * expectedHz)) < Math.log(2))
                .findFirst()
                .orElse(step <= 1 / LOWEST_LIKELY_RATE_HZ ? 1 : 0);
        if (unit == 0 && step > 1 && step <= 1000 / LOWEST_LIKELY_RATE_HZ) {
            input.note(
                    "the times have no unit and step by " + Text.number(step) + ", so they are taken as milliseconds");
            unit = 1e-3;
        }
        if (unit == 0) {
            input.note("the times have no unit and step by " + Text.number(step) + ", so they are not used");
        }
        return unit == 0 ? null : new TimeColumn(layout, unit);
    }
}
