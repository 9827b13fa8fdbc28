package eegedge.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import eegedge.error.DeviceException;
import eegedge.error.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import org.slf4j.LoggerFactory;

/** An instrument's raw SCPI socket. */
final class TcpLink implements ScpiLink {
    private static final int USUAL_PORT = 5025;
    private static final int HIGHEST_PORT = 65_535;
    private static final int CONNECT_MILLIS = 5000;
    private static final int READ_MILLIS = 100;

    private final String url;
    private final Socket socket = new Socket();
    private final Thread exitHook;

    /** The farewell is sent if the program is told to exit. */
    TcpLink(String url, String farewell) {
        this.url = url;
        exitHook = new Thread(() -> writeAtExit(farewell), "generator-off");
        try {
            socket.connect(address(url), CONNECT_MILLIS);
            socket.setSoTimeout(READ_MILLIS);
            socket.setTcpNoDelay(true);
        } catch (IOException e) {
            close();
            throw unreachable(e);
        }
        Runtime.getRuntime().addShutdownHook(exitHook);
    }

    private static InetSocketAddress address(String url) {
        try {
            URI uri = new URI(url).parseServerAuthority();
            if (uri.getHost() == null || uri.getPort() > HIGHEST_PORT) {
                throw new URISyntaxException(url, "no host, or no such port");
            }
            return new InetSocketAddress(uri.getHost(), uri.getPort() < 0 ? USUAL_PORT : uri.getPort());
        } catch (URISyntaxException e) {
            throw new InputException("bench.generator is " + url + ", but must be like tcp://HOST:5025", e);
        }
    }

    @Override
    public void write(String text) {
        try {
            socket.getOutputStream().write(text.getBytes(US_ASCII));
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    @Override
    public int read(byte[] buffer) {
        try {
            int count = socket.getInputStream().read(buffer);
            if (count < 0) {
                throw new EOFException("it closed the connection");
            }
            return count;
        } catch (SocketTimeoutException nothingYet) {
            return 0;
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private void writeAtExit(String farewell) {
        try {
            write(farewell);
        } catch (DeviceException e) {
            LoggerFactory.getLogger(TcpLink.class).warn("The generator's output may still be on");
        }
    }

    @Override
    public void close() {
        try (socket) {
            Runtime.getRuntime().removeShutdownHook(exitHook);
        } catch (IOException | IllegalStateException exiting) {
            // The link is of no further use either way.
        }
    }

    private DeviceException unreachable(IOException e) {
        return new DeviceException(
                "the generator at " + url + " cannot be reached (" + e.getMessage()
                        + "); check that it is on, and its address and port (often 5025; 5555 on a Rigol)",
                e);
    }
}
