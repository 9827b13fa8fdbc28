package eegedge.mqtt.client;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;

/**
 * Cuts incoming packets short at a limit. Paho reads each packet whole, so one huge retained message would exhaust
 * the heap at every start; cut short, it is refused like any other bad message.
 */
final class PacketLimit implements NetworkModule {
    private final NetworkModule network;
    private final int largestBytes;

    PacketLimit(NetworkModule network, int largestBytes) {
        this.network = network;
        this.largestBytes = largestBytes;
    }

    @Override
    public void start() throws IOException, MqttException {
        network.start();
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return new Packets(new BufferedInputStream(network.getInputStream()));
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return network.getOutputStream();
    }

    @Override
    public void stop() throws IOException {
        network.stop();
    }

    @Override
    public String getServerURI() {
        return network.getServerURI();
    }

    /** A packet is a type byte, a length in groups of 7 bits, and a body. Any read may time out and be repeated. */
    private final class Packets extends InputStream {
        private final InputStream in;
        private final byte[] header = new byte[5];
        private final byte[] single = new byte[1];
        private int headerRead;
        private int headerLength;
        private int headerGiven;
        private int statedLength;
        private int bodyLeft;
        private long excessLeft;

        Packets(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (length == 0) {
                return 0;
            }
            if (headerGiven == headerLength && bodyLeft == 0) {
                readHeader();
            }
            if (headerGiven < headerLength) {
                into[offset] = header[headerGiven++];
                return 1;
            }
            int count = in.read(into, offset, Math.min(length, bodyLeft));
            bodyLeft -= Math.max(count, 0);
            return count;
        }

        private void readHeader() throws IOException {
            for (; excessLeft > 0; excessLeft--) {
                nextByte();
            }
            for (boolean more = true; more; headerRead++) {
                int next = nextByte();
                if (headerRead == 0) {
                    header[0] = (byte) next;
                    statedLength = 0;
                } else if (headerRead < header.length) {
                    statedLength |= (next & 0x7F) << (7 * (headerRead - 1));
                    more = next >= 0x80;
                } else {
                    throw new IOException("this is not MQTT");
                }
            }
            bodyLeft = Math.min(statedLength, largestBytes);
            excessLeft = (long) statedLength - bodyLeft;
            headerRead = 0;
            headerGiven = 0;
            headerLength = 1;
            int rest = bodyLeft;
            do {
                header[headerLength++] = (byte) (rest > 0x7F ? rest | 0x80 : rest);
                rest >>= 7;
            } while (rest > 0);
        }

        private int nextByte() throws IOException {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            return next;
        }
    }
}
