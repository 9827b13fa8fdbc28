package eegedge.mqtt.client;

import eegedge.frontend.MonotonicClock;
import io.netty.channel.Channel;
import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttMessageIdVariableHeader;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * The packets that the broker must answer. Messages go out in order, no more at once than the broker allows and no
 * faster than the cap. It belongs to the connection's thread.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write reaches the session as an exception.
final class Requests {
    private static final int LARGEST_ID = 65_535;
    /** Far more than a device sends at once, and far fewer than there are ids. */
    static final int MOST_UNANSWERED = 4096;

    private record Request(IntFunction<MqttMessage> packet, Consumer<MqttMessage> answered) {}

    private final Channel channel;
    private final MonotonicClock clock;
    private final long spacingNanos;
    private final Queue<Request> unsent = new ArrayDeque<>();
    private final Map<Integer, Consumer<MqttMessage>> unanswered = new HashMap<>();
    private int quota;
    private int lastId;
    private long dueNanos;
    private boolean wakeUpSet;

    Requests(Channel channel, int receiveMaximum, int mostPerSecond, MonotonicClock clock) {
        this.channel = channel;
        this.clock = clock;
        quota = Math.min(receiveMaximum, MOST_UNANSWERED);
        spacingNanos = mostPerSecond == 0 ? 0 : TimeUnit.SECONDS.toNanos(1) / mostPerSecond;
        dueNanos = clock.nanos();
    }

    /** Sends at once. The packet is built from its id. */
    void ask(IntFunction<MqttMessage> packet, Consumer<MqttMessage> answered) {
        do {
            lastId = lastId % LARGEST_ID + 1;
        } while (unanswered.containsKey(lastId));
        unanswered.put(lastId, answered);
        channel.writeAndFlush(packet.apply(lastId), channel.voidPromise());
    }

    void publish(IntFunction<MqttMessage> packet, Consumer<MqttMessage> answered) {
        unsent.add(new Request(packet, answered));
        sendDue();
    }

    void answered(MqttMessage answer) {
        Consumer<MqttMessage> waiting =
                unanswered.remove(((MqttMessageIdVariableHeader) answer.variableHeader()).messageId());
        if (waiting != null) {
            waiting.accept(answer);
        }
    }

    private void sendDue() {
        while (quota > 0 && !unsent.isEmpty() && !wakeUpSet && channel.isActive()) {
            long nowNanos = clock.nanos();
            if (dueNanos - nowNanos > 0) {
                wakeUpSet = true;
                channel.eventLoop().schedule(this::wakeUp, dueNanos - nowNanos, TimeUnit.NANOSECONDS);
                return;
            }
            dueNanos = nowNanos + spacingNanos;
            quota--;
            Request next = unsent.remove();
            ask(next.packet(), answer -> {
                quota++;
                next.answered().accept(answer);
                sendDue();
            });
        }
    }

    private void wakeUp() {
        wakeUpSet = false;
        sendDue();
    }
}
