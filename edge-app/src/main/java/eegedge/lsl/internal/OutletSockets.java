package eegedge.lsl.internal;

import eegedge.error.DeviceException;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Does to an outlet's sockets what liblsl has no call for. It finds them by the ports in the outlet's description. */
final class OutletSockets {
    // From Linux's headers.
    private static final int AF_INET = 2;
    private static final int AF_INET6 = 10;
    private static final int SOCK_STREAM = 1;
    private static final int SOCK_DGRAM = 2;
    private static final int SOL_SOCKET = 1;
    private static final int SO_TYPE = 3;
    private static final int SO_BINDTODEVICE = 25;
    private static final int SO_ACCEPTCONN = 30;
    private static final int SHUT_WR = 1;

    private final Linux libc;
    private final String xml;

    OutletSockets(Linux libc, String outletXml) {
        this.libc = libc;
        xml = outletXml;
    }

    /** Whatever its settings say, liblsl serves samples and its description on every interface. */
    void tieToLoopback() {
        IntPredicate tie = socket -> libc.setsockopt(socket, SOL_SOCKET, SO_BINDTODEVICE, "lo", 3) == 0;
        if (!sockets(SOCK_STREAM, "data_port").filter(this::listens).anyMatch(tie)
                || !sockets(SOCK_DGRAM, "service_port").anyMatch(tie)) {
            throw new DeviceException(
                    "LSL cannot be kept on this machine, which needs Linux 5.7 or later; to do without, set lsl.network=true");
        }
    }

    /** Destroying an outlet can send consumers one more sample, made of stale memory (liblsl 1.16's end_serving). */
    void hangUp() {
        sockets(SOCK_STREAM, "data_port")
                .filter(socket -> !listens(socket))
                .forEach(socket -> libc.shutdown(socket, SHUT_WR));
    }

    private IntStream sockets(int type, String portField) {
        return Arrays.stream(Objects.requireNonNullElse(new File("/proc/self/fd").list(), new String[0]))
                .mapToInt(Integer::parseInt)
                .filter(socket -> option(socket, SO_TYPE) == type && isAt(socket, portField));
    }

    private boolean isAt(int socket, String portField) {
        ByteBuffer address = ByteBuffer.allocate(128);
        if (libc.getsockname(socket, address.array(), new int[] {address.capacity()}) != 0) {
            return false;
        }
        int family = address.order(ByteOrder.nativeOrder()).getShort(0);
        int port = Short.toUnsignedInt(address.order(ByteOrder.BIG_ENDIAN).getShort(2));
        return port > 0
                && (family == AF_INET || family == AF_INET6)
                && xml.contains((family == AF_INET ? "<v4" : "<v6") + portField + ">" + port + "<");
    }

    private boolean listens(int socket) {
        return option(socket, SO_ACCEPTCONN) == 1;
    }

    private int option(int socket, int name) {
        int[] value = new int[1];
        return libc.getsockopt(socket, SOL_SOCKET, name, value, new int[] {Integer.BYTES}) == 0 ? value[0] : -1;
    }
}
