package eegedge.cyton;

/** One reusable packet's worth of data, as it passes from the framer to the sample assembler. */
final class Packet {
    static final int CHANNELS = 8;
    static final int COUNTER_CYCLE = 256;
    static final long PERIOD_NANOS = 4_000_000;

    final int[] codes = new int[CHANNELS];
    int counter;
    /** Its bytes lie next to damage, so that they cannot be vouched for. */
    boolean doubtful;

    long arrivalNanos;
    /** Its place in the run, which goes on counting where the counter wraps. */
    long index;

    void copyFrom(Packet other) {
        System.arraycopy(other.codes, 0, codes, 0, CHANNELS);
        counter = other.counter;
        doubtful = other.doubtful;
        arrivalNanos = other.arrivalNanos;
        index = other.index;
    }
}
