package eegedge.lsl.internal;

import eegedge.recording.FileErrors;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Passes each search for streams on to all of this machine's outlets. They share one port, and Linux gives what comes
 * to it over loopback only to the newest socket, so a recorder would find one stream of our four.
 */
final class DiscoveryRelay implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DiscoveryRelay.class);
    private static final InetAddress HERE = InetAddress.getLoopbackAddress();

    private final Loopback ports;
    private final DatagramChannel socket;

    /** Create it after the outlets. */
    DiscoveryRelay(Loopback ports) throws IOException {
        this.ports = ports;
        socket = DatagramChannel.open(StandardProtocolFamily.INET);
        try {
            socket.setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .bind(new InetSocketAddress(HERE, ports.discoveryPort));
        } catch (IOException e) {
            socket.close();
            throw e;
        }
        Thread thread = new Thread(this::relay, "lsl-discovery");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        FileErrors.discard(socket);
    }

    /** A search names the port that wants the answers, so none comes back here. */
    private void relay() {
        ByteBuffer search = ByteBuffer.allocate(1 << 16);
        try {
            while (true) {
                socket.receive(search.clear());
                search.flip();
                for (int port = ports.basePort; port < ports.basePort + ports.portRange; port++) {
                    if (port != ports.discoveryPort) {
                        socket.send(search.rewind(), new InetSocketAddress(HERE, port));
                    }
                }
            }
        } catch (IOException e) {
            if (socket.isOpen()) {
                LOG.warn("Programs may now find only one of the LSL streams: {}", e.getMessage());
            }
            close();
        }
    }
}
