package eegedge.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the page tells.
 *
 * @param outcomes the common filters alone come first
 * @param raw the input before any stage, for its pictures
 * @param truth the filtered truth, for its pictures
 * @param startSeconds where in the recording the first scored sample lies
 */
record Findings(
        Request request,
        List<String> channels,
        Judge judge,
        double startSeconds,
        List<Outcome> outcomes,
        Outcome raw,
        @Nullable Outcome truth) {

    Outcome baseline() {
        return outcomes.get(0);
    }

    double rateHz() {
        return judge.reference.rateHz;
    }

    /** Such as "10 s to 70 s", for this many samples from the start. */
    String span(int samples) {
        return Numbers.seconds(startSeconds) + " to " + Numbers.seconds(startSeconds + samples / rateHz());
    }
}
