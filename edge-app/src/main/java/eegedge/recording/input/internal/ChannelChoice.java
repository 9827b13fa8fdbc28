package eegedge.recording.input.internal;

import eegedge.frontend.ChannelKind;
import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.Labels;
import eegedge.recording.input.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Decides which of a file's signals are read, and says which are not. */
public final class ChannelChoice {
    private static final int LONGEST_NAME = 64;
    /** BioSemi's caps run from A1 to H32, and EGI's nets from E1 to E257. */
    private static final Pattern LETTERED = Pattern.compile("[A-H]\\d{1,3}");
    /** The smallest of those has 32 electrodes, and a file may hold half of them. A 10-20 cap has 11 such names. */
    private static final int LEAST_CAP = 16;

    /** Other caps number their rows and rings, as ANT's do with Z3, LA1 and 3RB. Amplifiers so number their spare inputs. */
    private static final Pattern RINGED =
            Pattern.compile("(?i)(?!(x|dc|bp|bip|exg|erg|in|a[di])\\d)[a-z]{1,3}\\d{1,3}|\\d{1,2}[a-z]{1,2}");

    private final Input input;
    private final List<Signal> signals = new ArrayList<>();
    private final List<Signal> wanted;
    private final boolean named;

    public ChannelChoice(List<Signal> offered, Input input) {
        this.input = input;
        List<String> names = Labels.unique(offered.stream().map(Signal::name).toList(), LONGEST_NAME);
        for (Signal signal : offered) {
            signals.add(new Signal(
                    signal.position(), signal.label(), names.get(signals.size()), signal.eeg(), signal.kind()));
        }
        List<String> words = input.config.get(RecordingKeys.CHANNELS);
        named = !words.isEmpty();
        wanted = named ? named(words) : eeg();
        if (wanted.size() > Input.MOST_CHANNELS) {
            throw input.refuse(wanted.size() + " channels are over the limit of " + Input.MOST_CHANNELS
                    + "; choose some with --channels");
        }
        for (Signal signal : wanted) {
            if (!offered.get(signals.indexOf(signal)).name().equals(signal.name())) {
                input.note("the label " + Text.quote(signal.label())
                        + " is repeated or too long; that channel is named " + signal.name());
            }
        }
    }

    /**
     * Where some signals are named as EEG, the others are not.
     *
     * @param declared whether the file says in another way that a signal is EEG
     */
    public static List<Signal> onlyNamedEeg(List<Signal> signals, Predicate<Signal> declared) {
        Predicate<Signal> named = signal ->
                !signal.label().isEmpty() && (Labels.saysEeg(signal.label()) || Labels.saysEeg(signal.name()));
        if (signals.stream().noneMatch(named.and(Signal::eeg))) {
            return signals;
        }
        long lettered = signals.stream()
                .filter(signal -> LETTERED.matcher(signal.name()).matches())
                .count();
        Predicate<Signal> ringed =
                signal -> signal.eeg() && RINGED.matcher(signal.name()).matches();
        boolean ownNames = signals.stream().filter(ringed.and(named.negate())).count()
                > 2 * signals.stream().filter(named).count();
        Predicate<Signal> inCap = signal -> (ownNames && ringed.test(signal))
                || (lettered >= LEAST_CAP && LETTERED.matcher(signal.name()).matches());
        return signals.stream()
                .map(signal -> named.or(declared).or(inCap).test(signal) ? signal : signal.leftOut())
                .toList();
    }

    /** Those that --channels names, in its order, or else the EEG. Their names are unique. */
    public List<Signal> wanted() {
        return wanted;
    }

    /**
     * The EOG, ECG and EMG that are read after the wanted signals, if the settings ask for them. Call it once: it also
     * notes what is left out.
     *
     * @param readable whether a signal can be read beside the wanted ones
     */
    public List<Signal> auxiliary(Predicate<Signal> readable) {
        boolean asked = input.config.get(RecordingKeys.AUXILIARY).equals("keep");
        List<Signal> candidates = signals.stream()
                .filter(signal -> asked && signal.kind() != ChannelKind.EEG && !wanted.contains(signal))
                .toList();
        List<Signal> taken = candidates.stream()
                .filter(readable)
                .limit(Input.MOST_CHANNELS - wanted.size())
                .toList();
        List<Signal> others = signals.stream()
                .filter(signal -> (named ? candidates.contains(signal) : !signal.eeg()) && !taken.contains(signal))
                .toList();
        if (!others.isEmpty()) {
            input.note("left out as not EEG: " + Signal.names(others) + " (--channels chooses)");
        }
        return taken;
    }

    private List<Signal> eeg() {
        List<Signal> eeg = signals.stream().filter(Signal::eeg).toList();
        if (eeg.isEmpty()) {
            throw input.refuse(
                    signals.isEmpty()
                            ? "there is no EEG in it, nor any other signal; choose the file that holds the signals"
                            : "there is no EEG in it, only " + Signal.names(signals)
                                    + "; to read any of those, name them with --channels");
        }
        return eeg;
    }

    private List<Signal> named(List<String> words) {
        List<Signal> chosen = new ArrayList<>();
        for (String word : words) {
            Signal match = first(signal -> signal.name().equalsIgnoreCase(Labels.name(word)))
                    .or(() -> first(signal -> signal.label().equalsIgnoreCase(word)))
                    .or(() -> first(signal -> signal.label().equalsIgnoreCase(signal.kind() + " " + word)))
                    .orElseThrow(() -> input.refuse("it has no channel " + Text.quote(word)
                            + "; give --channels some of " + Signal.names(signals)));
            if (chosen.contains(match)) {
                throw input.refuse("--channels names " + match.name() + " twice; name each channel once");
            }
            chosen.add(match);
        }
        return chosen;
    }

    private Optional<Signal> first(Predicate<Signal> test) {
        return signals.stream().filter(test).findFirst();
    }
}
