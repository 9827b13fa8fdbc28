package eegedge.feature;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A number that is published for each window. {@link Features} lists them. */
public final class Feature {
    private final String group;
    private final String name;
    private final String description;
    private final double least;
    private final double most;
    private final Function<Meter.Context, Meter> meters;
    private final @Nullable Predicate<BandErrors> spoiled;

    Feature(
            String group,
            String name,
            String description,
            double least,
            double most,
            Function<Meter.Context, Meter> meters,
            @Nullable Predicate<BandErrors> spoiled) {
        this.spoiled = spoiled;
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

    /** The same feature as one of the spectrum, which is withheld where the bands have these errors. */
    Feature unless(Predicate<BandErrors> isSpoiled) {
        return new Feature(group, name, description, least, most, meters, isSpoiled);
    }

    boolean isSpectral() {
        return spoiled != null;
    }

    boolean isSpoiledBy(BandErrors errors) {
        return spoiled != null && spoiled.test(errors);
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
