package eegedge.mqtt.client;

import static io.netty.handler.codec.mqtt.MqttProperties.MqttPropertyType.RECEIVE_MAXIMUM;
import static io.netty.handler.codec.mqtt.MqttProperties.MqttPropertyType.SERVER_KEEP_ALIVE;

import eegedge.mqtt.client.internal.Store;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolHandler.ClientHandshakeStateEvent;
import io.netty.handler.codec.mqtt.MqttConnAckMessage;
import io.netty.handler.codec.mqtt.MqttConnectMessage;
import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import io.netty.handler.timeout.IdleState;
import io.netty.handler.timeout.IdleStateEvent;
import io.netty.handler.timeout.IdleStateHandler;
import java.io.EOFException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Speaks MQTT on one socket: logs in, keeps the link alive, and acknowledges what the receiver has taken. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write comes back as an exception.
final class Session extends SimpleChannelInboundHandler<MqttMessage> {
    /** Is told nothing more after the session has ended. */
    interface Listener {
        /** Returns where the broker's answers go, or null to leave again at once. */
        @Nullable
        Requests loggedIn(ChannelHandlerContext context, int receiveMaximum);

        void messageCame();

        /** The broker was greeted if every layer below MQTT had come up. */
        void ended(Throwable cause, boolean greeted);

        void receiverFailed(RuntimeException cause);
    }

    private final BrokerAddress address;
    private final MqttConnectMessage login;
    private final Receiver receiver;
    private final Listener listener;
    private final List<Integer> unacknowledged = new ArrayList<>();
    private @Nullable Requests requests;
    private boolean greeted;
    private boolean uncommitted;
    private boolean leaving;
    private boolean ended;

    Session(BrokerAddress address, MqttConnectMessage login, Receiver receiver, Listener listener) {
        this.address = address;
        this.login = login;
        this.receiver = receiver;
        this.listener = listener;
    }

    /** Says goodbye and leaves the closing to the broker, since a reset could cost it the last acknowledgements. */
    void leave(ChannelHandlerContext context) {
        leaving = true;
        send(context, MqttMessage.DISCONNECT);
    }

    void end(Throwable cause) {
        if (!ended) {
            ended = true;
            listener.ended(cause, greeted);
        }
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        if (!address.encrypted() && !address.webSocket()) {
            greet(context);
        }
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof IdleStateEvent idle) {
            if (idle.state() == IdleState.READER_IDLE && !idle.isFirst()) {
                end(new SocketTimeoutException());
            } else {
                send(context, MqttMessage.PINGREQ);
            }
        } else if (event instanceof SslHandshakeCompletionEvent handshake) {
            if (!handshake.isSuccess()) {
                end(handshake.cause());
            } else if (!address.webSocket()) {
                greet(context);
            }
        } else if (address.webSocket() && event == ClientHandshakeStateEvent.HANDSHAKE_COMPLETE) {
            greet(context);
        }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, MqttMessage packet) {
        if (ended || leaving) {
            return;
        }
        if (packet.decoderResult().isFailure()) {
            end(packet.decoderResult().cause());
            return;
        }
        switch (packet.fixedHeader().messageType()) {
            case CONNACK -> answered(context, (MqttConnAckMessage) packet);
            case PUBLISH -> received((MqttPublishMessage) packet);
            case DISCONNECT -> end(new Refusal(Packets.reasonCode(packet)));
            case PUBACK, SUBACK, UNSUBACK -> {
                if (requests != null) {
                    requests.answered(packet);
                }
            }
            default -> {}
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        if (!uncommitted || ended) {
            return;
        }
        uncommitted = false;
        try {
            if (receiver instanceof Store store) {
                store.commit();
            }
        } catch (RuntimeException e) {
            receiverFailed(e);
            return;
        }
        unacknowledged.forEach(id -> context.write(Packets.acknowledgement(id), context.voidPromise()));
        unacknowledged.clear();
        context.flush();
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        end(new EOFException());
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        end(cause);
    }

    private void greet(ChannelHandlerContext context) {
        greeted = true;
        send(context, login);
    }

    private void answered(ChannelHandlerContext context, MqttConnAckMessage answer) {
        int code =
                Byte.toUnsignedInt(answer.variableHeader().connectReturnCode().byteValue());
        if (code != 0) {
            end(new Refusal(code));
            return;
        }
        int ownSeconds = login.variableHeader().keepAliveTimeSeconds();
        int seconds = Math.min(ownSeconds, Packets.limit(answer, SERVER_KEEP_ALIVE, ownSeconds));
        // First in line, so that any byte counts: the answer to a ping can be far behind a queue of messages.
        context.pipeline().addFirst(new IdleStateHandler(seconds, seconds, 0));
        requests = listener.loggedIn(context, Packets.limit(answer, RECEIVE_MAXIMUM, Requests.MOST_UNANSWERED));
        if (requests == null) {
            ended = true;
            leave(context);
            context.close();
        }
    }

    private void received(MqttPublishMessage message) {
        uncommitted = true;
        listener.messageCame();
        try {
            receiver.received(
                    message.variableHeader().topicName(),
                    ByteBufUtil.getBytes(message.payload()),
                    message.fixedHeader().isRetain());
        } catch (RuntimeException e) {
            receiverFailed(e);
            return;
        }
        if (message.fixedHeader().qosLevel() == MqttQoS.AT_LEAST_ONCE) {
            unacknowledged.add(message.variableHeader().packetId());
        }
    }

    private void receiverFailed(RuntimeException cause) {
        ended = true;
        listener.receiverFailed(cause);
    }

    private static void send(ChannelHandlerContext context, MqttMessage packet) {
        context.writeAndFlush(packet, context.voidPromise());
    }
}
