package eegedge.mqtt.client;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Properties;
import org.eclipse.paho.client.mqttv3.internal.websocket.WebSocketFrame;
import org.eclipse.paho.client.mqttv3.internal.websocket.WebSocketHandshake;
import org.jspecify.annotations.Nullable;

/**
 * Bytes in WebSocket frames (RFC 6455, section 5). Paho shakes hands and writes the frames. Its reader ends the
 * connection at a ping, which Mosquitto sends every five minutes, so the frames are read here.
 */
final class WebSocket {
    private static final byte CONTINUATION = 0x0;
    private static final byte BINARY = 0x2;
    private static final byte CLOSE = 0x8;
    private static final byte PING = 0x9;
    private static final byte PONG = 0xA;
    private static final int LONGEST_SHORT_BYTES = 125;
    private static final int LENGTH_IN_2_BYTES = 126;
    private static final int LENGTH_IN_8_BYTES = 127;

    private final DataInputStream in;
    private final OutputStream out;
    private long frameBytesLeft;

    WebSocket(InputStream in, OutputStream out) {
        this.in = new DataInputStream(in);
        this.out = out;
    }

    void shakeHands(BrokerAddress address, @Nullable Properties headers) throws IOException {
        try {
            new WebSocketHandshake(in, out, address.url(), address.host(), address.port(), headers).execute();
        } catch (RuntimeException malformedAnswer) {
            throw new IOException("this is not a WebSocket");
        }
    }

    InputStream input() {
        return new BlockInput() {
            @Override
            int readSome(byte[] into, int offset, int length) throws IOException {
                while (frameBytesLeft == 0) {
                    readHeader();
                }
                int count = in.read(into, offset, (int) Math.min(length, frameBytesLeft));
                frameBytesLeft -= Math.max(count, 0);
                return count;
            }
        };
    }

    /** Each write is a frame. */
    OutputStream output() {
        return new OutputStream() {
            @Override
            public void write(int single) throws IOException {
                send(BINARY, new byte[] {(byte) single});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                send(BINARY, Arrays.copyOfRange(bytes, offset, offset + length));
            }
        };
    }

    private void readHeader() throws IOException {
        int opcode = in.readUnsignedByte() & 0x0F;
        int stated = in.readUnsignedByte();
        long bytes = stated == LENGTH_IN_2_BYTES
                ? in.readUnsignedShort()
                : stated == LENGTH_IN_8_BYTES ? in.readLong() : stated;
        boolean unmasked = stated <= LENGTH_IN_8_BYTES;
        if (opcode == CLOSE) {
            throw new EOFException();
        } else if ((opcode == BINARY || opcode == CONTINUATION) && unmasked && bytes >= 0) {
            frameBytesLeft = bytes;
        } else if ((opcode == PING || opcode == PONG) && stated <= LONGEST_SHORT_BYTES) {
            byte[] payload = in.readNBytes(stated);
            if (opcode == PING) {
                send(PONG, payload);
            }
        } else {
            throw new IOException("this is not MQTT over a WebSocket");
        }
    }

    private synchronized void send(byte opcode, byte[] payload) throws IOException {
        out.write(new WebSocketFrame(opcode, true, payload).encodeFrame());
    }
}
