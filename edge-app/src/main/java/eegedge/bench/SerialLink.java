package eegedge.bench;

import eegedge.cyton.SerialLine;

/** An instrument on a serial port. */
final class SerialLink implements ScpiLink {
    private final SerialLine line;

    /** The farewell is sent if the program is told to exit. */
    SerialLink(String port, int baud, String farewell) {
        line = SerialLine.open(port, baud, "the generator", farewell);
    }

    @Override
    public void write(String text) {
        line.write(text);
    }

    @Override
    public int read(byte[] buffer) {
        return line.read(buffer);
    }

    @Override
    public void close() {
        line.close();
    }
}
