package eegedge.recording.input;

import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A signal or column that a file offers as a channel.
 *
 * @param position its place among the file's signals or columns
 * @param label as the file has it
 * @param name as it is published
 * @param eeg whether it is read without being asked for
 */
public record Signal(int position, String label, String name, boolean eeg) {
    private static final int LONGEST_NAME = 64;

    public static Signal labelled(int position, String label, boolean eeg) {
        return new Signal(position, label, Labels.name(label), eeg);
    }

    /** Those that --channels names, in its order, or else the EEG. Their names are made unique. */
    public static List<Signal> choose(List<Signal> offered, Input input) {
        List<Signal> signals = withUniqueNames(offered);
        List<String> wanted = input.config.get(RecordingKeys.CHANNELS);
        List<Signal> chosen = wanted.isEmpty() ? eegOf(signals, input) : named(wanted, signals, input);
        if (chosen.size() > Input.MOST_CHANNELS) {
            throw input.refuse(chosen.size() + " channels are over the limit of " + Input.MOST_CHANNELS
                    + "; choose some with --channels");
        }
        for (Signal signal : chosen) {
            if (offered.stream().anyMatch(s -> s.position == signal.position && !s.name.equals(signal.name))) {
                input.note("the label " + Text.quote(signal.label) + " is repeated or too long; that channel is named "
                        + signal.name);
            }
        }
        return chosen;
    }

    public static String names(List<Signal> signals) {
        return Text.list(signals.stream().map(Signal::name).toList());
    }

    private static List<Signal> withUniqueNames(List<Signal> signals) {
        List<String> names = Labels.unique(signals.stream().map(Signal::name).toList(), LONGEST_NAME);
        List<Signal> renamed = new ArrayList<>();
        for (Signal signal : signals) {
            renamed.add(new Signal(signal.position, signal.label, names.get(renamed.size()), signal.eeg));
        }
        return renamed;
    }

    private static List<Signal> eegOf(List<Signal> signals, Input input) {
        List<Signal> others = signals.stream().filter(signal -> !signal.eeg).toList();
        if (others.size() == signals.size()) {
            throw input.refuse(
                    others.isEmpty()
                            ? "there is no EEG in it, nor any other signal; choose the file that holds the signals"
                            : "there is no EEG in it, only " + names(others)
                                    + "; to read any of those, name them with --channels");
        }
        if (!others.isEmpty()) {
            input.note("left out as not EEG: " + names(others) + " (--channels chooses)");
        }
        return signals.stream().filter(Signal::eeg).toList();
    }

    private static List<Signal> named(List<String> wanted, List<Signal> signals, Input input) {
        List<Signal> chosen = new ArrayList<>();
        for (String word : wanted) {
            Signal match = signals.stream()
                    .filter(signal -> signal.name.equalsIgnoreCase(Labels.name(word)))
                    .findFirst()
                    .or(() -> signals.stream()
                            .filter(signal -> signal.label.equalsIgnoreCase(word))
                            .findFirst())
                    .orElseThrow(() -> input.refuse(
                            "it has no channel " + Text.quote(word) + "; give --channels some of " + names(signals)));
            if (chosen.contains(match)) {
                throw input.refuse("--channels names " + match.name + " twice; name each channel once");
            }
            chosen.add(match);
        }
        return chosen;
    }
}
