package eegedge.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.NativeLong;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;

/** Speaks systemd's notify protocol. Outside systemd it does nothing. */
public final class SystemdNotifier {
    private static final short AF_UNIX = 1;
    private static final int SOCK_DGRAM = 2;
    private static final int MSG_DONTWAIT = 0x40;
    /** More than the customary two, so that one late feeding is not fatal. */
    private static final int FEEDINGS_PER_TIMEOUT = 4;

    private final String socketName;
    private final long feedingIntervalNanos;
    private long nextFeedingNanos = System.nanoTime();

    /** Takes NOTIFY_SOCKET and WATCHDOG_USEC from these environment variables. */
    public SystemdNotifier(Map<String, String> environment) {
        socketName = environment.getOrDefault("NOTIFY_SOCKET", "");
        String timeoutMicros = environment.getOrDefault("WATCHDOG_USEC", "");
        feedingIntervalNanos =
                timeoutMicros.matches("\\d{1,15}") ? Long.parseLong(timeoutMicros) * 1000 / FEEDINGS_PER_TIMEOUT : 0;
    }

    public void ready() {
        send("READY=1");
    }

    public void stopping() {
        send("STOPPING=1");
    }

    /** The line that systemctl status shows. */
    public void status(String text) {
        send("STATUS=" + text.replace('\n', ' '));
    }

    /** Call it whenever there is progress; it sends only as often as the watchdog needs. */
    public void feedWatchdog() {
        if (feedingIntervalNanos > 0 && System.nanoTime() - nextFeedingNanos >= 0) {
            nextFeedingNanos = System.nanoTime() + feedingIntervalNanos;
            send("WATCHDOG=1");
        }
    }

    private void send(String message) {
        if (socketName.isEmpty() || Libc.INSTANCE.isEmpty()) {
            return;
        }
        Libc libc = Libc.INSTANCE.get();
        byte[] path = socketName.replaceFirst("^@", "\0").getBytes(UTF_8);
        byte[] address = new byte[Short.BYTES + path.length];
        ByteBuffer.wrap(address)
                .order(ByteOrder.nativeOrder())
                .putShort(AF_UNIX)
                .put(path);
        byte[] data = message.getBytes(UTF_8);
        int socket = libc.socket(AF_UNIX, SOCK_DGRAM, 0);
        if (socket >= 0) {
            libc.sendto(socket, data, new NativeLong(data.length), MSG_DONTWAIT, address, address.length);
            libc.close(socket);
        }
    }
}
