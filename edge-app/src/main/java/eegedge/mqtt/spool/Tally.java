package eegedge.mqtt.spool;

/** How much is waiting somewhere. */
public final class Tally {
    public long messages;
    public long bytes;
    public long signalMicros;

    void add(Queued queued) {
        messages++;
        bytes += queued.bytes();
        signalMicros += queued.message.signalMicros();
    }

    void add(Tally other) {
        messages += other.messages;
        bytes += other.bytes;
        signalMicros += other.signalMicros;
    }

    void remove(Queued queued) {
        messages--;
        bytes -= queued.bytes();
        signalMicros -= queued.message.signalMicros();
    }

    void remove(Tally other) {
        messages -= other.messages;
        bytes -= other.bytes;
        signalMicros -= other.signalMicros;
    }
}
