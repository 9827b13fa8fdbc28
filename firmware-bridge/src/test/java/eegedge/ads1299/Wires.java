package eegedge.ads1299;

/** A bus that passes everything on. A test overrides what it wants to go wrong. */
class Wires implements ChipBus {
    private final ChipBus bus;

    Wires(ChipBus bus) {
        this.bus = bus;
    }

    @Override
    public void open() {
        bus.open();
    }

    @Override
    public final void transfer(byte[] bytes, int length) {
        transfer(bytes, length, Integer.MAX_VALUE);
    }

    @Override
    public void transfer(byte[] bytes, int length, int mostHz) {
        bus.transfer(bytes, length, mostHz);
    }

    @Override
    public long nextEdge(long timeoutNanos) {
        return bus.nextEdge(timeoutNanos);
    }

    @Override
    public void close() {
        bus.close();
    }
}
