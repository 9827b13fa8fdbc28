package eegedge.bench;

/** A signal generator. Failures are DeviceExceptions. */
interface Generator extends AutoCloseable {
    String name();

    /** Returns once it gives this sine, with no offset, into a high impedance. */
    void sine(double hz, double voltsPeakToPeak);

    /** Switches the output off. It never throws. */
    @Override
    void close();
}
