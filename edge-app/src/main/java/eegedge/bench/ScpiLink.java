package eegedge.bench;

/** The bytes to and from an instrument. Failures are DeviceExceptions. */
interface ScpiLink extends AutoCloseable {
    void write(String text);

    /** Waits about 100 ms at most, and gives the number of bytes, which may be 0. */
    int read(byte[] buffer);

    @Override
    void close();
}
