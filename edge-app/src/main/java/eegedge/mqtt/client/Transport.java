package eegedge.mqtt.client;

import eegedge.mqtt.client.internal.Expiry;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** Carries bytes to a broker over TCP, TLS or a WebSocket. Any thread can cut it at once. */
final class Transport {
    record Streams(InputStream in, OutputStream out, List<Expiry> brokerCertificates) {}

    private final Broker broker;
    private final @Nullable Properties webSocketHeaders;
    /** TLS is laid over it, because closing a TLS socket waits for a blocked writer. */
    private final Socket socket = new Socket();

    Transport(Broker broker, @Nullable Properties webSocketHeaders) {
        this.broker = broker;
        this.webSocketHeaders = webSocketHeaders;
    }

    String url() {
        return broker.address.url();
    }

    Streams open() throws IOException {
        String host = broker.address.host().replaceAll("[\\[\\]]", "");
        int limitMillis = (int) Connection.LOGIN_LIMIT.toMillis();
        socket.setTcpNoDelay(true);
        socket.connect(new InetSocketAddress(host, broker.address.port()), limitMillis);
        socket.setSoTimeout(limitMillis);
        Streams streams = shakeHands(host);
        // From here on, Paho's pings notice a silent broker.
        socket.setSoTimeout(0);
        return streams;
    }

    private Streams shakeHands(String host) throws IOException {
        BrokerAddress address = broker.address;
        Socket top = broker.tls == null ? socket : secure(broker.tls, host);
        List<Expiry> certificates = top instanceof SSLSocket tls
                ? Expiry.of("the broker's certificate", List.of(tls.getSession().getPeerCertificates()))
                : List.of();
        InputStream in = new BufferedInputStream(top.getInputStream());
        if (!address.webSocket()) {
            return new Streams(in, top.getOutputStream(), certificates);
        }
        WebSocket frames = new WebSocket(in, top.getOutputStream());
        frames.shakeHands(address, webSocketHeaders);
        return new Streams(frames.input(), frames.output(), certificates);
    }

    /** Leaves the closing to the broker, since a reset could cost it the last acknowledgements. */
    void awaitHangUp() {
        try {
            socket.shutdownOutput();
            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (IOException alreadyClosed) {
            // That is all we waited for.
        }
    }

    /** Closes without a goodbye in any layer, and discards what is unsent. */
    void cut() {
        try (socket) {
            socket.setSoLinger(true, 0);
        } catch (IOException alreadyClosed) {
            // That is all we wanted.
        }
    }

    private SSLSocket secure(SSLContext context, String host) throws IOException {
        SSLSocket tls = (SSLSocket) context.getSocketFactory().createSocket(socket, host, broker.address.port(), true);
        SSLParameters parameters = tls.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        tls.setSSLParameters(parameters);
        tls.startHandshake();
        return tls;
    }
}
