package eegedge.recording.input.internal;

import eegedge.config.internal.Decimals;
import eegedge.recording.input.Input;
import eegedge.recording.input.Labels;
import eegedge.recording.input.Signal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a signal or column of marker codes into annotations, such as "Marker 7". 0 is no marker. */
public final class MarkerSignal {
    private static final Pattern MARKER = Pattern.compile(
            "(?i)(?<![a-z])(marker|event|annotation|d?trig(ger)?|trg"
                    + "|stim(ulus)?|label|comment|note|element)s?(?![a-z])|^(EEG\\.)?(marker(ValueInt|Hardware)|HardwareMarker)$");
    /** MNE takes these as lines of a parallel port. */
    private static final Pattern PORT = Pattern.compile("(?i)status|trigger|sti ?\\d+");
    /** No experiment sends this many different codes in as many samples. */
    private static final int MOST_CHANGES_IN_A_ROW = 32;

    public final int position;

    private final String name;
    private final boolean port;
    private final Input input;
    private double last = Double.NaN;
    private int changesInARow;

    private MarkerSignal(int position, String label, boolean port, Input input) {
        this.position = position;
        this.name = Labels.name(label).replaceFirst("ValueInt$", "");
        this.port = port;
        this.input = input;
    }

    /** A table's column, in which every new code counts. */
    public static MarkerSignal column(int position, String label, Input input) {
        return new MarkerSignal(position, label, false, input);
    }

    /** The markers among the signals of an amplifier. */
    public static List<MarkerSignal> among(List<Signal> offered, Input input) {
        return offered.stream()
                .filter(signal -> !signal.eeg() && (isPort(signal.label()) || isNamed(signal.label())))
                .map(signal -> new MarkerSignal(signal.position(), signal.label(), isPort(signal.label()), input))
                .toList();
    }

    public static boolean isNamed(String label) {
        return MARKER.matcher(label).find() && !Labels.saysEeg(label);
    }

    /**
     * Takes the next value, and returns the marker that starts with it, if any. On a port that is a rise, as in MNE's
     * find_events: the idle level need not be 0, and a fall is a pulse's end.
     */
    public @Nullable String next(double value) {
        double code = Double.isFinite(value) ? value : 0;
        boolean starts = code != 0 && (port ? code > last : code != last);
        if (changesInARow < MOST_CHANGES_IN_A_ROW) {
            changesInARow = code != last && code != 0 ? changesInARow + 1 : 0;
        }
        last = code;
        if (changesInARow == MOST_CHANGES_IN_A_ROW) {
            input.noteOnce(name, name + " changes with every sample, so it holds no markers from there on");
            return null;
        }
        return starts ? name + " " + Decimals.plain(code) : null;
    }

    private static boolean isPort(String label) {
        return PORT.matcher(label).matches();
    }
}
