package eegedge.quality;

/** Watches one channel. It adds no delay, so a flag starts when the evidence is in, a little after its cause. */
public interface Monitor {
    /** Adds to the flags of consecutive samples. */
    void inspect(int[] counts, int[] flags, int length);

    /** Prepares for samples that do not follow on from the last. */
    void reset();
}
