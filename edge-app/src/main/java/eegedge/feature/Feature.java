package eegedge.feature;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A number that is published for each window. {@link Features} lists them. */
public final class Feature {
    private final String group;
    private final String name;
    private final String description;
    private final double least;
    private final double most;
    private final Function<Meter.Context, Meter> meters;
    private final @Nullable ToDoubleFunction<Risks> risk;

    Feature(
            String group,
            String name,
            String description,
            double least,
            double most,
            Function<Meter.Context, Meter> meters,
            @Nullable ToDoubleFunction<Risks> risk) {
        this.risk = risk;
        this.group = group;
        this.name = name;
        this.description = description;
        this.least = least;
        this.most = most;
        this.meters = meters;
    }

    /** One that is never negative, and stands in no group. */
    Feature(String name, String description, Function<Meter.Context, Meter> meters) {
        this("", name, description, 0, Double.POSITIVE_INFINITY, meters, null);
    }

    /** The same feature as one of the spectrum, which has this one of a window's risks. */
    Feature atRisk(ToDoubleFunction<Risks> ownRisk) {
        return new Feature(group, name, description, least, most, meters, ownRisk);
    }

    /** Whether it comes with a chance of being wrong, and can be withheld. */
    public boolean hasRisk() {
        return risk != null;
    }

    double riskAmong(Risks risks) {
        return risk == null ? Double.NaN : risk.applyAsDouble(risks);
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
