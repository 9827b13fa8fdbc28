package eegedge.sim.cerelog;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** What an ESP-EEG's stock firmware sends, and what it makes of the bytes that reach it. */
public final class EspEegFirmware {
    private static final int[] BAUDS = {9600, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 921_600};
    private static final int REQUEST_BYTES = 12;
    private static final int LAST_REQUEST_START = 14;

    /** It is filled once and never emptied. */
    private final byte[] heard = new byte[24];

    private int heardCount;
    private int unreadCount;
    private int baud = BAUDS[0];

    public static byte[] packet(long millis, int status, int[] codes) {
        ByteBuffer packet = ByteBuffer.allocate(37);
        packet.putShort((short) 0xABCD).put((byte) 31).putInt((int) millis);
        packet.put((byte) (status >> 16)).putShort((short) status);
        Arrays.stream(codes).forEach(code -> packet.put((byte) (code >> 16)).putShort((short) code));
        byte sum = 0;
        for (int at = 2; at < packet.position(); at++) {
            sum = (byte) (sum + packet.get(at));
        }
        return packet.put(sum).putShort((short) 0xDCBA).array();
    }

    int baud() {
        return baud;
    }

    /** Returns whether it has found a request, which sets its clock to zero. It checks neither the sum nor the end. */
    boolean receive(byte next) {
        if (heardCount < heard.length) {
            heard[heardCount++] = next;
        }
        if (++unreadCount < REQUEST_BYTES) {
            return false;
        }
        unreadCount = 0;
        for (int at = 0; at <= LAST_REQUEST_START; at++) {
            if (heard[at] == (byte) 0xAA && heard[at + 1] == (byte) 0xBB && heard[at + 2] == 2) {
                baud = heard[at + 7] == 1 ? BAUDS[heard[at + 8] & 7] : baud;
                return true;
            }
        }
        return false;
    }
}
