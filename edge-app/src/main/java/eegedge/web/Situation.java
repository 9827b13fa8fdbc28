package eegedge.web;

import eegedge.feature.FeatureWindow;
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

    boolean flowing() {
        return state == DeviceState.ONLINE;
    }

    boolean unworn() {
        return electrodes.stream().anyMatch(one -> one.condition() == Condition.UNWORN);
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
