package eegedge.recording.internal;

import eegedge.config.internal.Decimals;
import eegedge.stage.PassBand;
import java.util.List;

/** The text by which a recording of ours says what was done to it. */
public final class Prefiltering {
    private Prefiltering() {}

    /** The corners are in the form of EDF+, which MNE reads. */
    public static String of(List<String> stages, PassBand kept) {
        String corners = (kept.lowHz() > 0 ? "HP:" + Decimals.plain(kept.lowHz()) + "Hz " : "")
                + (Double.isFinite(kept.highHz()) ? "LP:" + Decimals.plain(kept.highHz()) + "Hz " : "");
        return (corners.isEmpty() ? "stages " : corners) + (stages.isEmpty() ? "none" : String.join(",", stages));
    }

    public static boolean tellsOfCleaning(String text) {
        return !List.of("", "raw", "stages none").contains(text);
    }
}
