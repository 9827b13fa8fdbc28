package eegedge.mqtt.client;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** Makes one connection's socket, so that Nagle's delay is off and a stalled connection can be cut. */
final class Sockets {
    private @Nullable Socket socket;
    private boolean cut;

    SocketFactory factory(@Nullable SSLContext tls) {
        return tls == null ? new Plain() : new Secure(tls.getSocketFactory());
    }

    /** Ends the connection without a goodbye. With TLS this can wait for a blocked writer. */
    void cut() {
        Socket open;
        synchronized (this) {
            cut = true;
            open = socket;
        }
        if (open != null) {
            try (open) {
                open.setSoLinger(true, 0);
            } catch (IOException alreadyClosed) {
                // That is all we wanted.
            }
        }
    }

    private synchronized Socket adopt(Socket created) throws IOException {
        if (cut) {
            created.close();
            throw new SocketException("given up");
        }
        created.setTcpNoDelay(true);
        socket = created;
        return created;
    }

    private static UnsupportedOperationException unused() {
        return new UnsupportedOperationException("Paho asks only for unconnected sockets");
    }

    private final class Plain extends SocketFactory {
        @Override
        public Socket createSocket() throws IOException {
            return adopt(new Socket());
        }

        @Override
        public Socket createSocket(String host, int port) {
            throw unused();
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress local, int localPort) {
            throw unused();
        }

        @Override
        public Socket createSocket(InetAddress host, int port) {
            throw unused();
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
            throw unused();
        }
    }

    private final class Secure extends SSLSocketFactory {
        private final SSLSocketFactory standard;

        Secure(SSLSocketFactory standard) {
            this.standard = standard;
        }

        @Override
        public Socket createSocket() throws IOException {
            return adopt(standard.createSocket());
        }

        @Override
        public String[] getDefaultCipherSuites() {
            return standard.getDefaultCipherSuites();
        }

        @Override
        public String[] getSupportedCipherSuites() {
            return standard.getSupportedCipherSuites();
        }

        @Override
        public Socket createSocket(Socket plain, String host, int port, boolean autoClose) {
            throw unused();
        }

        @Override
        public Socket createSocket(String host, int port) {
            throw unused();
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress local, int localPort) {
            throw unused();
        }

        @Override
        public Socket createSocket(InetAddress host, int port) {
            throw unused();
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
            throw unused();
        }
    }
}
