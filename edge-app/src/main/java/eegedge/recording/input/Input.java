package eegedge.recording.input;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file being read: the user's settings for it, and the way to tell the user about it. */
public final class Input {
    public static final int MOST_CHANNELS = 256;
    static final double LOWEST_RATE_HZ = 1;
    static final double HIGHEST_RATE_HZ = 32_000;
    public static final double LONGEST_SECONDS = 366 * 86_400.0;

    public final Path path;
    public final Config config;

    private final Consumer<String> notes;
    private final Set<String> topicsNoted = new HashSet<>();

    public Input(Path path, Config config, Consumer<String> notes) {
        this.path = path;
        this.config = config;
        this.notes = notes;
    }

    public void note(String message) {
        notes.accept(message);
    }

    /** For what may recur on every row. */
    public void noteOnce(String topic, String message) {
        if (topicsNoted.add(topic)) {
            note(message);
        }
    }

    public InputException refuse(String message) {
        return new InputException(path + ": " + message);
    }

    public InputException refuse(long line, String message) {
        return new InputException(path + ", line " + line + ": " + message);
    }

    /** The value of --rate, or 0. */
    public double givenRateHz() {
        return config.get(RecordingKeys.RATE);
    }

    /** The value of --unit, if given. */
    @Nullable
    public Unit givenUnit() {
        return Unit.parse(config.get(RecordingKeys.UNIT));
    }

    /** The microvolts in one unit of the file's values, by input.uv_per_count or --unit. 0 if neither is given. */
    public double givenMicrovolts() {
        Unit unit = givenUnit();
        double perCount = config.get(RecordingKeys.SCALE);
        return perCount > 0 || unit == null ? perCount : unit.microvolts;
    }

    /** The microvolts in the unit that a header gives a channel, unless the user gives another. */
    public double microvoltsPerUnit(String channel, String text) {
        Unit stated = Unit.parse(text);
        Unit given = givenUnit();
        if (given != null && stated != null && stated != given) {
            noteOnce("unit", "the file says " + stated.symbol + ", but is read as --unit " + given.symbol);
        }
        if (givenMicrovolts() > 0) {
            return givenMicrovolts();
        }
        if (stated != null) {
            return stated.microvolts;
        }
        if (!text.isEmpty()) {
            throw refuse("the unit of " + channel + " is " + Text.quote(text)
                    + ", not a known voltage; give it with --unit, or leave the channel out with --channels");
        }
        noteOnce("unit", "the file gives no unit for " + channel + "; it is read as uV (--unit chooses)");
        return 1;
    }

    /** Accepts the rate that the file states, which beats --rate. */
    public double statedRate(double rateHz) {
        if (givenRateHz() > 0 && Math.abs(givenRateHz() / rateHz - 1) > 1e-6) {
            note("the file gives its rate as " + Text.number(rateHz) + " Hz, so --rate " + Text.number(givenRateHz())
                    + " is not used");
        }
        return withinLimits(rateHz);
    }

    /** The value of --rate, for a file that cannot do without it. */
    public double requiredRate(String why) {
        if (givenRateHz() == 0) {
            throw refuse(why + "; give the sample rate with --rate HZ");
        }
        return withinLimits(givenRateHz());
    }

    private double withinLimits(double rateHz) {
        if (!(rateHz >= LOWEST_RATE_HZ && rateHz <= HIGHEST_RATE_HZ)) {
            throw refuse("a sample rate of " + Text.number(rateHz)
                    + " Hz is outside the limits of 1 to 32000 Hz (32 kHz); resample the recording");
        }
        return rateHz;
    }
}
