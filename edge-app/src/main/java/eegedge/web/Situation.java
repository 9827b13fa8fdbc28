package eegedge.web;

import eegedge.feature.ChannelFeatures;
import eegedge.feature.Feature;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Features;
import eegedge.output.DeviceState;
import eegedge.output.LinkStatus;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the device is doing at one moment; the page, /healthz and /metrics all tell of it.
 *
 * @param state null until the front end has said anything; ONLINE only while samples really arrive
 * @param features null unless they describe the present
 */
record Situation(
        @Nullable DeviceState state,
        String detail,
        LinkStatus link,
        Map<String, Object> health,
        @Nullable StreamView stream,
        @Nullable FeatureWindow features,
        List<Electrode> electrodes) {

    /** The names under which a features message lists them. */
    static List<String> withheld(ChannelFeatures channel) {
        return Features.OF_CHANNEL.stream()
                .filter(channel::isWithheld)
                .map(Feature::name)
                .toList();
    }

    boolean flowing() {
        return state == DeviceState.ONLINE;
    }

    boolean unworn() {
        return electrodes.stream().anyMatch(one -> one.condition() == Condition.UNWORN);
    }

    boolean onGenerator() {
        return !electrodes.isEmpty() && electrodes.stream().allMatch(one -> one.condition() == Condition.TONE);
    }

    String stateLabel() {
        return state == null ? "starting" : state.label;
    }

    /** Text from the last health report, or nothing. */
    String healthText(String field) {
        return health.get(field) instanceof String text ? text : "";
    }

    /** A number from the last health report, or 0. */
    double healthNumber(String field) {
        return health.get(field) instanceof Number number && Double.isFinite(number.doubleValue())
                ? number.doubleValue()
                : 0;
    }
}
