package eegedge.stage.internal;

/**
 * A stage that says how far its result can be trusted, as two signals in counts that are in step with the samples that
 * it has just given. One is what it took out, scaled up where it errs more than a correction of one channel alone, and
 * down where less. The other is what it found and left in. The verdicts weigh each band of them against what is left
 * in that band. Any other stage is doubted by what it took out of the samples that it marks as corrected.
 */
public interface Doubting {
    /** The lane that holds the two signals of one of its channels. */
    Lane lane(int channel);
}
