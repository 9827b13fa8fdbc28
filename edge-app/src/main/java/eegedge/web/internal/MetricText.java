package eegedge.web.internal;

import eegedge.config.internal.Decimals;

/** The Prometheus text format. Add a metric's values together; a name that ends in _total is a counter. */
public final class MetricText {
    private final StringBuilder text = new StringBuilder();
    private String family = "";

    /** A value that is not known is left out. */
    public void add(String name, String labels, double value, String help) {
        if (!Double.isFinite(value)) {
            return;
        }
        if (!name.equals(family)) {
            family = name;
            text.append("# HELP %1$s %2$s\n# TYPE %1$s %3$s\n"
                    .formatted(name, help, name.endsWith("_total") ? "counter" : "gauge"));
        }
        text.append(name)
                .append(labels.isEmpty() ? " " : "{" + labels + "} ")
                .append(Decimals.plain(value))
                .append('\n');
    }

    public static String label(String name, String value) {
        return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
