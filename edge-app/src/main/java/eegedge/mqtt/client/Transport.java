package eegedge.mqtt.client;

import eegedge.mqtt.client.internal.Expiry;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.MessageToMessageCodec;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolHandler;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.ssl.SslHandler;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLPeerUnverifiedException;

/** Carries bytes to a broker over TCP, TLS or a WebSocket. It sets no time limit but the WebSocket's own. */
final class Transport {
    static {
        // Otherwise Java 25 warns at length that Netty calls sun.misc.Unsafe.
        System.setProperty("io.netty.noUnsafe", "true");
    }

    private static final int LARGEST_HTTP_ANSWER_BYTES = 65_536;
    /** Four times the largest packet that the example hub takes. */
    private static final int LARGEST_WEB_SOCKET_FRAME_BYTES = 8 << 20;

    private Transport() {}

    /** One thread for each connection, so that a slow disk or name server holds up no other. */
    static EventLoop newThread() {
        ThreadFactory threads = work -> Daemons.create("mqtt-connection", work);
        return new NioEventLoopGroup(1, threads).next();
    }

    /** The handlers see the stream of MQTT bytes. */
    static ChannelFuture connect(EventLoop thread, Broker broker, ChannelHandler... handlers) {
        BrokerAddress address = broker.address;
        String host = address.host().replaceAll("[\\[\\]]", "");
        return new Bootstrap()
                .group(thread)
                .channel(NioSocketChannel.class)
                .option(ChannelOption.TCP_NODELAY, true)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, 0)
                // A pool would hold megabytes for a few kilobytes a second.
                .option(ChannelOption.ALLOCATOR, new UnpooledByteBufAllocator(false, true))
                .handler(new ChannelInitializer<Channel>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        if (broker.tls != null) {
                            channel.pipeline().addLast(tls(broker.tls, host, address.port()));
                        }
                        if (address.webSocket()) {
                            channel.pipeline().addLast(WebSocket.handlers(address));
                        }
                        channel.pipeline().addLast(handlers);
                    }
                })
                .connect(host, address.port());
    }

    /** Closes without a goodbye in any layer, and discards what is unsent. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
    static void cut(Channel channel) {
        ChannelHandlerContext nextToTheSocket = channel.pipeline().firstContext();
        if (channel.isOpen() && nextToTheSocket != null) {
            channel.config().setOption(ChannelOption.SO_LINGER, 0);
            nextToTheSocket.close();
        }
    }

    static List<Expiry> peerCertificates(Channel channel) {
        SslHandler tls = channel.pipeline().get(SslHandler.class);
        try {
            return tls == null
                    ? List.of()
                    : Expiry.of(
                            "the broker's certificate",
                            List.of(tls.engine().getSession().getPeerCertificates()));
        } catch (SSLPeerUnverifiedException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ChannelHandler tls(SSLContext context, String host, int port) {
        SSLEngine engine = context.createSSLEngine(host, port);
        engine.setUseClientMode(true);
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        engine.setSSLParameters(parameters);
        SslHandler handler = new SslHandler(engine);
        handler.setHandshakeTimeoutMillis(0);
        return handler;
    }

    /** Turns frames into bytes and back. Netty's handler answers the pings, without which Mosquitto hangs up. */
    private static final class WebSocket extends MessageToMessageCodec<WebSocketFrame, ByteBuf> {
        static ChannelHandler[] handlers(BrokerAddress address) {
            WebSocketClientProtocolConfig config = WebSocketClientProtocolConfig.newBuilder()
                    .webSocketUri(address.url() + (address.path().isEmpty() ? "/mqtt" : ""))
                    .subprotocol("mqtt")
                    .generateOriginHeader(false)
                    .maxFramePayloadLength(LARGEST_WEB_SOCKET_FRAME_BYTES)
                    .build();
            return new ChannelHandler[] {
                new HttpClientCodec(),
                new HttpObjectAggregator(LARGEST_HTTP_ANSWER_BYTES),
                new WebSocketClientProtocolHandler(config),
                new WebSocket()
            };
        }

        @Override
        protected void encode(ChannelHandlerContext context, ByteBuf bytes, List<Object> out) {
            out.add(new BinaryWebSocketFrame(bytes.retain()));
        }

        @Override
        protected void decode(ChannelHandlerContext context, WebSocketFrame frame, List<Object> out) {
            out.add(frame.content().retain());
        }
    }
}
