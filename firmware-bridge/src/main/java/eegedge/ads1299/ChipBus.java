package eegedge.ads1299;

/** One chip select and one DRDY line: a single chip, or a daisy chain. Failures are DeviceExceptions. */
public interface ChipBus {
    long NO_EDGE = Long.MIN_VALUE;

    /** Claims the lines, with SPI in mode 1. It may be called again after {@link #close}. */
    void open();

    /** Sends the first bytes and replaces them with what comes back. Chip select rises 2 us or more after them. */
    void transfer(byte[] bytes, int length);

    /** The same, with SCLK at no more than this. A bus that has only one speed uses that. */
    default void transfer(byte[] bytes, int length, int mostHz) {
        transfer(bytes, length);
    }

    /** When the oldest unread falling edge of DRDY happened, or {@link #NO_EDGE}. A full queue drops new edges. */
    long nextEdge(long timeoutNanos);

    /** It never throws, and may be called twice. */
    void close();
}
