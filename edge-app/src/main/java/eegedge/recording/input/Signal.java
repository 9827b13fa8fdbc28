package eegedge.recording.input;

import eegedge.frontend.ChannelKind;
import eegedge.recording.Text;
import eegedge.recording.input.internal.ChannelChoice;
import java.util.List;

/**
 * A signal or column that a file offers as a channel.
 *
 * @param position its place among the file's signals or columns
 * @param label as the file has it
 * @param name as it is published
 * @param eeg whether it is read without being asked for
 * @param kind what the file says that it records; EEG where it says nothing
 */
public record Signal(int position, String label, String name, boolean eeg, ChannelKind kind) {
    /** Its name says what kind it is. */
    public Signal(int position, String label, String name, boolean eeg) {
        this(position, label, name, eeg, ChannelKind.ofName(name));
    }

    public static Signal labelled(int position, String label, boolean eeg) {
        return new Signal(position, label, Labels.name(label), eeg);
    }

    /** Those that --channels names, in its order, or else the EEG. Their names are made unique. */
    public static List<Signal> choose(List<Signal> offered, Input input) {
        ChannelChoice choice = new ChannelChoice(offered, input);
        List<Signal> unused = choice.auxiliary(signal -> false);
        return choice.wanted();
    }

    public static String names(List<Signal> signals) {
        return Text.list(signals.stream().map(Signal::name).toList());
    }

    /** The same signal, no longer read unless it is asked for. */
    public Signal leftOut() {
        return new Signal(position, label, name, false, kind);
    }

    /** The same signal, which the file declares to be of this kind. */
    public Signal as(ChannelKind declared) {
        return new Signal(position, label, name, eeg && declared == ChannelKind.EEG, declared);
    }
}
