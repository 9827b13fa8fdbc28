package eegedge.recording.input.internal;

import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.recording.RecordingKeys;
import eegedge.recording.input.Input;
import eegedge.recording.input.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a headset says of its own samples: that they were filled in, or that an electrode has no contact. */
public final class StatusSignals {
    /** A label's group, where it has one, names the electrode. Otherwise it speaks for all. */
    private static final List<Rule> RULES = List.of(
            // Emotiv draws a line across lost packets.
            new Rule("interpolated?", Flags.GAP, value -> value > 0),
            // Emotiv's contact quality runs from 0, no signal, to 4.
            new Rule("cq[._](\\w+)", Flags.LEAD_OFF, value -> value == 0),
            // A Muse's fit is 1 for good, 2 for medium and 4 for bad.
            new Rule("hsi_(\\w+)", Flags.LEAD_OFF, value -> value >= 4),
            new Rule("headbandon", Flags.LEAD_OFF, value -> value == 0),
            // NeuroSky keeps 200 for contacts that are off the skin.
            new Rule("poor[ _]?signal[ _]?(?:level|quality)?", Flags.LEAD_OFF, value -> value == 200),
            // A Unicorn marks each sample that it vouches for with 1.
            new Rule("validation indicator", Flags.GAP, value -> value == 0));

    private static final int ALL = -1;

    private final Input input;
    private final List<Line> lines = new ArrayList<>();
    private final int[] flags;

    private record Rule(String label, int flag, DoublePredicate raised) {}

    private static final class Line {
        final Signal signal;
        final Rule rule;
        final int channel;
        boolean raised;

        Line(Signal signal, Rule rule, int channel) {
            this.signal = signal;
            this.rule = rule;
            this.channel = channel;
        }
    }

    /** Looks among all that the file offers for those that speak of the channels being read. */
    public StatusSignals(List<Signal> offered, StreamFormat format, Input input) {
        this.input = input;
        flags = new int[format.channelCount()];
        boolean contact = !input.config.get(RecordingKeys.IGNORE_CONTACT);
        for (Rule rule : RULES) {
            Pattern label = Pattern.compile(rule.label, Pattern.CASE_INSENSITIVE);
            for (Signal signal : offered) {
                Matcher match = label.matcher(signal.name());
                if (match.matches() && (contact || rule.flag == Flags.GAP)) {
                    int channel = match.groupCount() == 0 ? ALL : format.indexOf(match.group(1));
                    if (match.groupCount() == 0 || channel >= 0) {
                        lines.add(new Line(signal, rule, channel));
                    }
                }
            }
        }
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /**
     * Moves to the next sample, and returns whether it is a measurement.
     *
     * @param valueAt a signal's value by its position. Contact is often given only now and then, so NaN keeps it.
     */
    public boolean next(IntToDoubleFunction valueAt) {
        boolean measured = true;
        boolean changed = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            double value = valueAt.applyAsDouble(line.signal.position());
            boolean raised =
                    Double.isFinite(value) ? line.rule.raised.test(value) : line.raised && line.rule.flag != Flags.GAP;
            if (raised && !line.raised) {
                explain(line);
            }
            changed |= raised != line.raised;
            line.raised = raised;
            measured &= !raised || line.rule.flag != Flags.GAP;
        }
        for (int channel = 0; changed && channel < flags.length; channel++) {
            flags[channel] = isOff(channel) ? Flags.LEAD_OFF : 0;
        }
        return measured;
    }

    /** Lead-off, or 0. */
    public int flags(int channel) {
        return flags[channel];
    }

    private boolean isOff(int channel) {
        return lines.stream()
                .anyMatch(line -> line.raised
                        && line.rule.flag == Flags.LEAD_OFF
                        && (line.channel == ALL || line.channel == channel));
    }

    private void explain(Line line) {
        String name = line.signal.name();
        if (line.rule.flag == Flags.GAP) {
            input.noteOnce("filled", name + " marks samples that were not measured; they become gaps");
        } else {
            input.noteOnce(
                    "contact",
                    name + " says that there is no contact; wherever the headset says so, the channel is lead_off"
                            + " (--set input.ignore_contact=true overrules it)");
        }
    }
}
