package eegedge.mqtt.client;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** The limits that an MQTT 5 broker states as it lets a client in (section 3.2.2.3). */
record Welcome(int receiveMaximum, long largestPacketBytes, boolean retains) {
    static final Welcome UNLIMITED = new Welcome(Window.MOST_UNANSWERED, Long.MAX_VALUE, true);

    /** Reads a CONNACK's body. Paho takes numbers of two bytes as signed, so any that it would misread is lowered in place. */
    static Welcome readAndMend(byte[] body) {
        int receiveMaximum = UNLIMITED.receiveMaximum;
        long largestPacketBytes = UNLIMITED.largestPacketBytes;
        boolean retains = true;
        ByteBuffer in = ByteBuffer.wrap(body);
        try {
            in.position(2);
            while (in.hasRemaining() && in.get() < 0) {
                // The properties' length says no more than the body's.
            }
            while (in.hasRemaining()) {
                switch (in.get()) {
                    case 0x21 -> receiveMaximum = mendedShort(in);
                    case 0x27 -> largestPacketBytes = Integer.toUnsignedLong(in.getInt());
                    case 0x25 -> retains = in.get() != 0;
                    case 0x13, 0x22 -> {
                        int unused = mendedShort(in);
                    }
                    case 0x11 -> in.position(in.position() + 4);
                    case 0x24, 0x28, 0x29, 0x2A -> in.position(in.position() + 1);
                    case 0x26 -> skipTexts(in, 2);
                    default -> skipTexts(in, 1);
                }
            }
        } catch (BufferUnderflowException | IllegalArgumentException malformed) {
            // Paho reads it next, and says so.
        }
        return new Welcome(receiveMaximum, largestPacketBytes, retains);
    }

    private static int mendedShort(ByteBuffer in) {
        short value = (short) Math.min(Short.MAX_VALUE, Short.toUnsignedInt(in.getShort()));
        in.putShort(in.position() - Short.BYTES, value);
        return value;
    }

    private static void skipTexts(ByteBuffer in, int count) {
        for (int text = 0; text < count; text++) {
            int length = Short.toUnsignedInt(in.getShort());
            in.position(in.position() + length);
        }
    }
}
