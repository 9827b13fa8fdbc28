package eegedge.recording.edf;

/** EDF and BDF differ in the width of a sample and in a few fixed words. */
public enum EdfVariant {
    EDF(2, "0"),
    BDF(3, "\u00ffBIOSEMI");

    public static final int FIXED_HEADER_BYTES = 256;
    static final int HEADER_BYTES_PER_SIGNAL = 256;
    public static final int RECORD_COUNT_OFFSET = 236;

    final int sampleBytes;
    final String version;

    EdfVariant(int sampleBytes, String version) {
        this.sampleBytes = sampleBytes;
        this.version = version;
    }

    int largestSample() {
        return (1 << (8 * sampleBytes - 1)) - 1;
    }

    String annotationLabel() {
        return name() + " Annotations";
    }

    /** Samples are little-endian two's complement. */
    public int get(byte[] bytes, int at) {
        return sampleBytes == 2
                ? (bytes[at] & 0xff) | (bytes[at + 1] << 8)
                : (bytes[at] & 0xff) | ((bytes[at + 1] & 0xff) << 8) | (bytes[at + 2] << 16);
    }

    public void put(byte[] bytes, int at, int sample) {
        bytes[at] = (byte) sample;
        bytes[at + 1] = (byte) (sample >> 8);
        if (sampleBytes == 3) {
            bytes[at + 2] = (byte) (sample >> 16);
        }
    }
}
