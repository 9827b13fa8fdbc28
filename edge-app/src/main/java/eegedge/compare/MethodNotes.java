package eegedge.compare;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;

/** A line on each method for the report, with what its scores would otherwise hide. */
final class MethodNotes {
    private static final Map<String, String> BY_STAGE = Map.ofEntries(
            entry("notch", "Takes out mains hum and its harmonics."),
            entry("bandpass", "Takes out the offset, drift and high frequencies."),
            entry("blink", "Subtracts a fitted waveform for each blink and electrode pop."),
            entry("wavelet", "Takes out lone spikes in the wavelet domain."),
            entry("asef", "Lowers the envelope under lone peaks only."),
            entry("asef-full", "Replaces the whole envelope by its low-passed self (Melia et al.)."),
            entry(
                    "wavelet-shrink",
                    "Shrinks small wavelet coefficients, so it aims at noise, not blinks (Felja et al.)."),
            entry("wavelet-sigma", "A wavelet threshold at 1.5 standard deviations, the baseline of Peng et al."),
            entry(
                    "ssa",
                    "Local singular spectrum analysis (Teixeira et al.). It needs a flat noise floor, so the filters follow it."),
            entry("lms", "An adaptive filter, by least mean squares."),
            entry("nlms", "An adaptive filter, by normalised least mean squares."),
            entry("rls", "An adaptive filter, by recursive least squares."),
            entry("emd", "Thresholds the modes of an empirical mode decomposition."),
            entry("hann-fir", "A band-pass of its own, so EEG outside its band counts as error (Peng et al.)."),
            entry(
                    "wpt-ica",
                    "Wavelet packets and ICA (Peng et al.). It gives the alpha wave, so judge it by the change in alpha."));

    private MethodNotes() {}

    /** Tells of the stages that it adds to the shared filters. A stage with no line is passed over. */
    static String about(Method method, Method baseline) {
        List<String> lines = method.stages().stream()
                .filter(stage -> method.equals(baseline) || !baseline.stages().contains(stage))
                .filter(BY_STAGE::containsKey)
                .map(BY_STAGE::get)
                .toList();
        return String.join(" ", lines);
    }
}
