package eegedge.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.handler.codec.mqtt.MqttConnAckMessage;
import io.netty.handler.codec.mqtt.MqttConnectMessage;
import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttProperties;
import io.netty.handler.codec.mqtt.MqttPubReplyMessageVariableHeader;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.netty.handler.codec.mqtt.MqttReasonCodeAndPropertiesVariableHeader;
import io.netty.handler.codec.mqtt.MqttVersion;
import java.util.List;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;

/** Builds and reads the packets that a client needs, in MQTT 3.1.1 and 5 alike. */
final class Packets {
    private Packets() {}

    static MqttConnectMessage connect(String clientId, MqttConnectOptions options, boolean version5) {
        MqttMessageBuilders.ConnectBuilder packet = MqttMessageBuilders.connect()
                .protocolVersion(version5 ? MqttVersion.MQTT_5 : MqttVersion.MQTT_3_1_1)
                .clientId(clientId)
                .cleanSession(options.isCleanSession())
                .keepAlive(options.getKeepAliveInterval())
                .username(options.getUserName());
        if (options.getPassword() != null) {
            packet.password(new String(options.getPassword()).getBytes(UTF_8));
        }
        var will = options.getWillMessage();
        if (will != null) {
            packet.willFlag(true)
                    .willTopic(options.getWillDestination())
                    .willMessage(will.getPayload())
                    .willQoS(MqttQoS.valueOf(will.getQos()))
                    .willRetain(will.isRetained());
        }
        return packet.build();
    }

    static MqttMessage publish(int id, String topic, byte[] payload, boolean retained) {
        return MqttMessageBuilders.publish()
                .messageId(id)
                .topicName(topic)
                .qos(MqttQoS.valueOf(Connection.QOS))
                .retained(retained)
                .payload(Unpooled.wrappedBuffer(payload))
                .build();
    }

    static MqttMessage subscribe(int id, List<String> filters, int qos) {
        MqttMessageBuilders.SubscribeBuilder packet =
                MqttMessageBuilders.subscribe().messageId(id);
        filters.forEach(filter -> packet.addSubscription(MqttQoS.valueOf(qos), filter));
        return packet.build();
    }

    static MqttMessage unsubscribe(int id, List<String> filters) {
        MqttMessageBuilders.UnsubscribeBuilder packet =
                MqttMessageBuilders.unsubscribe().messageId(id);
        filters.forEach(packet::addTopicFilter);
        return packet.build();
    }

    static MqttMessage acknowledgement(int id) {
        return MqttMessageBuilders.pubAck().packetId(id).build();
    }

    /** Of a PUBACK or DISCONNECT. In MQTT 3.1.1 they have none, which reads as success. */
    static int reasonCode(MqttMessage packet) {
        if (packet.variableHeader() instanceof MqttPubReplyMessageVariableHeader header) {
            return Byte.toUnsignedInt(header.reasonCode());
        }
        return packet.variableHeader() instanceof MqttReasonCodeAndPropertiesVariableHeader header
                ? Byte.toUnsignedInt(header.reasonCode())
                : 0;
    }

    static int limit(MqttConnAckMessage answer, MqttProperties.MqttPropertyType type, int otherwise) {
        MqttProperties.MqttProperty<?> stated =
                answer.variableHeader().properties().getProperty(type.value());
        return stated != null && stated.value() instanceof Integer value && value > 0 ? value : otherwise;
    }
}
