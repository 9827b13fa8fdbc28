package eegedge.recording.input;

import eegedge.recording.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a channel's label says about it. */
public final class Labels {
    /** The rows of the 10-20, 10-10 and 10-5 systems, and the ears, mastoids and cerebellum. */
    private static final String SITE =
            "(fp|afp|aff?|ff[ct]|ftt?|fcc?|f|t|c|ttp|ccp|tpp?|cpp?|ppo|poo?|p|oi?|i|a|m|cb)(z|\\d\\d?h?)";

    private static final String BAND = "(delta|theta|alpha|beta|gamma)";
    /** A site with whatever follows it, such as its reference; a numbered channel; or the word EEG. */
    private static final Pattern EEG = Pattern.compile("(?i)" + SITE + "(" + SITE + "|[ _:/(-].*)?"
            + "|(ch|chan|channel|electrode|exg channel)[ _-]?\\d+([ _:(-].*)?"
            + "|(.*[^a-z]|raw)?eeg.*");
    /** Emotiv puts "EEG." before all that comes at the EEG's rate, such as "EEG.RawCq". */
    private static final Pattern STREAM_PREFIX = Pattern.compile("(?i)EEG\\.(?=\\p{L})");

    private static final Pattern NOT_EEG = Pattern.compile(
            "(?i)(?<![a-z])(status|d?trig(ger)?s?|stim(ulus)?|sti"
                    + "|mark(er)?s?|events?|annotations?|labels?|class|target|epoch|condition|trial|subject|id"
                    + "|[a-z]?(eog|ecg|ekg|emg)[a-z]?|loc|roc|chin|legs?|resp[a-z]*|(air)?flow|thora[a-z]*|chest|abd[a-z]*|snore"
                    + "|temp(erature)?|s[ap]o2|pleth|ppg|hr|gsr|eda|ergo|photic|light|sound|position"
                    + "|acc(el(erometer|eration)?)?[xyz]?|gyro?(scope)?[xyz]?|mag[xyz]|aux|analog|dig(ital)?|other|not used"
                    + "|cq|eq|pow|mot|hsi|" + BAND + "_" + SITE + "|" + SITE + "[ ._-]" + BAND
                    + "|batt(ery)?|impedance|quality|validation|interpolated?|counter|index|packet|time(stamps?)?|date)(?![a-z])");

    private static final Pattern OTHER_UNIT = Pattern.compile("(?iu)[(\\[](" + Unit.OTHERS + ")[)\\]]$");

    private Labels() {}

    /** "EEG Fp1-REF", "RAW_Fp1" and "Fp1." are all Fp1. */
    public static String name(String label) {
        String tidy = Text.tidy(label);
        String name = tidy.replaceFirst("(?i)^EEG[ ._:-]+(?=\\p{L})", "")
                .replaceFirst("(?i)^RAW[ _](?=" + SITE + "$)", "")
                .replaceFirst("\\.+$", "")
                .replaceFirst("(?i) ?- ?(REF|LE)$", "");
        return name.isEmpty() ? tidy : name;
    }

    /** Whether the label names a place on the scalp, a numbered channel, or EEG. */
    public static boolean saysEeg(String label) {
        return !saysOther(label)
                && (EEG.matcher(name(label)).matches()
                        || (label.regionMatches(true, 0, "EEG", 0, 3)
                                && !STREAM_PREFIX.matcher(label).lookingAt()));
    }

    /** Whether the label names a status line or another kind of signal. */
    public static boolean saysOther(String label) {
        String words = label.replaceAll("(?<=[a-z]{3})(?=[A-Z][a-z])", " ");
        return NOT_EEG.matcher(label).find()
                || NOT_EEG.matcher(words).find()
                || OTHER_UNIT.matcher(label).find();
    }

    /** A repeated name gets _2, _3 and so on, within the given length. */
    public static List<String> unique(List<String> names, int longest) {
        Set<String> original = new HashSet<>();
        names.forEach(name -> original.add(lower(cut(name, longest))));
        Set<String> taken = new HashSet<>();
        List<String> unique = new ArrayList<>();
        for (String name : names) {
            String candidate = cut(name, longest);
            for (int copy = 2; taken.contains(lower(candidate)); copy++) {
                String numbered = cut(name, longest - ("_" + copy).length()) + "_" + copy;
                candidate = original.contains(lower(numbered)) ? candidate : numbered;
            }
            taken.add(lower(candidate));
            unique.add(candidate);
        }
        return unique;
    }

    private static String cut(String name, int longest) {
        return name.substring(0, Math.min(name.length(), longest)).strip();
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
