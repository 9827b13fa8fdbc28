package eegedge.frontend;

/** Takes what a front end reads. The arrays are the caller's, and are reused. */
public interface SampleSink {
    /**
     * One sample of every channel.
     *
     * @param nanos when it was ready or, failing that, when it arrived, on {@link FrontEnd#clock}
     */
    void sample(int[] counts, int[] flags, long nanos);

    /** Samples that were due before the next one and will never come. The cause is a constant such as "late_read". */
    void lost(long samples, String cause);

    /** A note that a replayed recording holds at about the next sample. */
    default void annotation(String text) {}
}
