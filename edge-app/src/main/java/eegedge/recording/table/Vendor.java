package eegedge.recording.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a maker's software leaves unsaid in its tables. The rest is found as in any table, by the columns' names. */
final class Vendor {
    final String name;

    /** Makes a row of names for a table that has none. */
    @Nullable
    Function<TableHead, List<String>> names;

    /** The rate that the device usually runs at, or 0. */
    double usualRateHz;
    /** Whether rows are stamped as they arrive, and not by the converter's clock. */
    boolean stampsOnArrival;
    /** The converter clips at these. */
    double lowestMicrovolts = Double.NEGATIVE_INFINITY;

    double highestMicrovolts = Double.POSITIVE_INFINITY;
    /** The cure for a file that holds only a row now and then. Empty if the software never writes one. */
    String ifSparse = "";
    /** Said unless the user gives a scale. */
    String scaleWarning = "";

    private final Predicate<TableHead> recognises;

    Vendor(String name, Predicate<TableHead> recognises) {
        this.name = name;
        this.recognises = recognises;
    }

    boolean wrote(TableHead head) {
        return recognises.test(head);
    }

    Vendor names(Function<TableHead, List<String>> maker) {
        names = maker;
        return this;
    }

    Vendor usualRateHz(double rateHz) {
        usualRateHz = rateHz;
        return this;
    }

    Vendor stampsOnArrival() {
        stampsOnArrival = true;
        return this;
    }

    Vendor clipsAt(double lowMicrovolts, double highMicrovolts) {
        lowestMicrovolts = lowMicrovolts;
        highestMicrovolts = highMicrovolts;
        return this;
    }

    Vendor ifSparse(String cure) {
        ifSparse = cure;
        return this;
    }

    Vendor scaleWarning(String warning) {
        scaleWarning = warning;
        return this;
    }
}
