package eegedge.pi;

/** A way to an open SPI device in mode 1. Failures are DeviceExceptions. */
interface SpiPath {
    /** Replaces the first bytes with what comes back, with SCLK at this speed. */
    void transfer(byte[] bytes, int length, int hz);

    void close();
}
