package eegedge.summary.internal;

import java.util.function.DoubleUnaryOperator;

/** A figure with its 95% interval. All three are NaN where it could not be measured. */
public record Estimate(double value, double low, double high) {
    static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    static Estimate around(double value, double reach) {
        return Double.isFinite(value + reach) ? new Estimate(value, value - reach, value + reach) : NONE;
    }

    public boolean exists() {
        return Double.isFinite(value);
    }

    /** Takes a rising function. */
    Estimate map(DoubleUnaryOperator function) {
        return new Estimate(function.applyAsDouble(value), function.applyAsDouble(low), function.applyAsDouble(high));
    }

    /** For two independent figures with symmetric intervals. */
    Estimate minus(Estimate other) {
        return around(value - other.value, StrictMath.hypot(high - value, other.high - other.value));
    }

    /** Adds an error that does not shrink with time. */
    Estimate widenedBy(double reach) {
        return around(value, StrictMath.hypot(high - value, reach));
    }
}
