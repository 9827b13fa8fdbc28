package eegedge.hub;

import eegedge.config.Config;
import eegedge.message.Topic;
import eegedge.mqtt.MqttKeys;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The topic filters of a subscriber. */
final class Filters {
    private Filters() {}

    /** No devices means all. Status and meta are never shared: every member needs them, retained ones included. */
    static List<String> of(Config config, List<String> devices, @Nullable String shareGroup) {
        List<String> filters = new ArrayList<>();
        for (String device : devices.isEmpty() ? List.of("+") : devices) {
            String base = config.get(MqttKeys.PREFIX) + "/" + device + "/";
            for (Topic topic : List.of(Topic.STATUS, Topic.META, Topic.HEALTH)) {
                filters.add(base + topic.label);
            }
            for (Topic topic : Incoming.NUMBERED) {
                filters.add((shareGroup == null ? "" : "$share/" + shareGroup + "/") + base + topic.label);
            }
        }
        return filters;
    }
}
