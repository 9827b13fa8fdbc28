package eegedge.mqtt;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.message.Topic;

/** Where one device publishes. The config has checked both parts, so neither holds a wildcard. */
record DeviceTopics(String prefix, String device) {
    DeviceTopics(Config config) {
        this(config.get(MqttKeys.PREFIX), config.get(CommonKeys.DEVICE));
    }

    String of(Topic topic) {
        return prefix + "/" + device + "/" + topic.label;
    }

    /** A name for the device among all those of a broker. */
    String qualifiedName() {
        return prefix.replace('/', '-') + "-" + device;
    }
}
