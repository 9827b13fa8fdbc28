package eegedge.ads1299;

/** One conversion of all the inputs behind a bus. It is reused. */
final class Frame {
    static final int MAX_CODE = 0x7FFFFF;
    static final int MIN_CODE = -0x800000;

    final int[] codes;
    final int[] flags;
    /** The number of the conversion within its run. */
    long index = -1;

    long nanos;
    /** Why any conversions just before this one are missing. */
    String lossCause = "";

    Frame(int inputs) {
        codes = new int[inputs];
        flags = new int[inputs];
    }

    void copyFrom(Frame other) {
        System.arraycopy(other.codes, 0, codes, 0, codes.length);
        System.arraycopy(other.flags, 0, flags, 0, flags.length);
        index = other.index;
        nanos = other.nanos;
        lossCause = other.lossCause;
    }
}
