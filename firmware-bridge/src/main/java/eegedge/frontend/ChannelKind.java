package eegedge.frontend;

import java.util.regex.Pattern;

/** What a channel's electrodes record. */
public enum ChannelKind {
    EEG,
    EOG,
    ECG,
    EMG;

    private static final Pattern EYES = word("[a-z]?eog[a-z]?|loc|roc");
    private static final Pattern HEART = word("[a-z]?e[ck]g[a-z]?");
    private static final Pattern MUSCLE = word("[a-z]?emg[a-z]?|chin");

    /** What a name such as "VEOG", "EKG2" or "EMG chin" says. Any other name is EEG. */
    public static ChannelKind ofName(String name) {
        if (EYES.matcher(name).find()) {
            return EOG;
        }
        if (HEART.matcher(name).find()) {
            return ECG;
        }
        return MUSCLE.matcher(name).find() ? EMG : EEG;
    }

    private static Pattern word(String alternatives) {
        return Pattern.compile("(?i)(?<![a-z])(" + alternatives + ")(?![a-z])");
    }
}
