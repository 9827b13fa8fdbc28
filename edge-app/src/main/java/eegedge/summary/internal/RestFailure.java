package eegedge.summary.internal;

import eegedge.output.Event;
import java.util.Locale;

/** Why a guided rest failed. */
public enum RestFailure {
    CAME_OFF("the headset came off"),
    INTERRUPTED("the recording was interrupted"),
    NO_ELECTRODE("no electrode gave a good signal"),
    TOO_LITTLE("too little of the signal was usable"),
    CUT("the device lost power or crashed");

    private final String reason;

    RestFailure(String reason) {
        this.reason = reason;
    }

    public Event at(long sample) {
        return RestPhase.FAILED.at(sample).with("reason", reason).with("why_not", name().toLowerCase(Locale.ROOT));
    }
}
