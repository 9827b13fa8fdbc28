package eegedge.feature;

import java.util.function.Function;

/** A number that is published for each window. {@link Features} lists them. */
public final class Feature {
    private final String group;
    private final String name;
    private final String description;
    private final double least;
    private final double most;
    private final Function<Meter.Context, Meter> meters;

    Feature(
            String group,
            String name,
            String description,
            double least,
            double most,
            Function<Meter.Context, Meter> meters) {
        this.group = group;
        this.name = name;
        this.description = description;
        this.least = least;
        this.most = most;
        this.meters = meters;
    }

    /** One that is never negative, and stands in no group. */
    Feature(String name, String description, Function<Meter.Context, Meter> meters) {
        this("", name, description, 0, Double.POSITIVE_INFINITY, meters);
    }

    /** The object that holds it in a message, such as "bands_uv2", or empty. */
    public String group() {
        return group;
    }

    /** Its field in a message. */
    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** The least value that it can have, which may be infinite. */
    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    Meter newMeter(Meter.Context context) {
        return meters.apply(context);
    }
}
