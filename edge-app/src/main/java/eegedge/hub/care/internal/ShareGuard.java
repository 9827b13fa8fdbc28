package eegedge.hub.care.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.hub.messages.internal.Incoming;
import eegedge.message.Topic;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.Subscriber;
import eegedge.mqtt.client.internal.Store;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Covers the moments after a broker's restart in which it has no shared subscription. Mosquitto saves only plain ones, so
 * until a hub has subscribed again it accepts the devices' messages and drops them.
 *
 * <p>This is the receiver of a second session, with plain subscriptions to everything. From each connection it stores all
 * that comes. It also sends itself a token through the sharing connection. What follows the token in its queue reached
 * the broker after that connection's subscription, so the group has it, and it is let go unread.
 */
final class ShareGuard implements Store {
    private final Store store;
    private final String tokenTopic;
    /** Null while the link is down. A token of an earlier connection proves nothing of this one. */
    private @Nullable String token;

    private boolean groupHasTheRest;

    /** The token goes where the hub's ACL lets it write. If it cannot, everything is stored, which is only slower. */
    ShareGuard(Config config, String session, Store store) {
        this.store = store;
        tokenTopic = config.get(MqttKeys.PREFIX) + "/" + session + "/" + Topic.COMMAND.label;
    }

    List<String> filters(Config config) {
        Stream<String> numbered =
                Incoming.NUMBERED.stream().map(topic -> config.get(MqttKeys.PREFIX) + "/+/" + topic.label);
        return Stream.concat(numbered, Stream.of(tokenTopic)).toList();
    }

    synchronized void linkChanged(String problem) {
        groupHasTheRest = false;
        token = problem.isEmpty() ? UUID.randomUUID().toString() : null;
    }

    synchronized void sendTokenIfNeeded(Subscriber sharing) {
        if (token != null && !groupHasTheRest) {
            sharing.publish(tokenTopic, token.getBytes(UTF_8));
        }
    }

    @Override
    public synchronized void received(String topic, byte[] payload, boolean retained) {
        if (topic.equals(tokenTopic)) {
            groupHasTheRest |= new String(payload, UTF_8).equals(token);
        } else if (!groupHasTheRest) {
            store.received(topic, payload, retained);
        }
    }

    @Override
    public void commit() {
        store.commit();
    }
}
