package eegedge.summary.internal;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A figure with its 95% interval. Where it could not be measured, all three are NaN and there is a reason. */
public record Estimate(
        double value, double low, double high, @Nullable WhyNot whyNot) {
    static Estimate none(WhyNot reason) {
        return new Estimate(Double.NaN, Double.NaN, Double.NaN, reason);
    }

    static Estimate around(double value, double reach) {
        return Double.isFinite(value + reach)
                ? new Estimate(value, value - reach, value + reach, null)
                : none(WhyNot.UNSTEADY);
    }

    public boolean exists() {
        return whyNot == null;
    }

    /** Takes a rising function. */
    Estimate map(DoubleUnaryOperator function) {
        return exists()
                ? new Estimate(
                        function.applyAsDouble(value), function.applyAsDouble(low), function.applyAsDouble(high), null)
                : this;
    }

    /** For two independent figures. */
    Estimate minus(Estimate other) {
        return exists() && other.exists()
                ? new Estimate(
                        value - other.value,
                        value - other.value - StrictMath.hypot(value - low, other.high - other.value),
                        value - other.value + StrictMath.hypot(high - value, other.value - other.low),
                        null)
                : exists() ? other : this;
    }

    /** For the logarithm of a mean. Its slope overstates a large reach, since the upper end lies only that many means above. */
    Estimate ofLogarithm() {
        double reach = high - value;
        return exists() ? around(value, StrictMath.log(reach + StrictMath.hypot(reach, 1))) : this;
    }

    /** Adds an error that does not shrink with time. */
    Estimate widenedBy(double reach) {
        return exists() ? around(value, StrictMath.hypot(high - value, reach)) : this;
    }

    /** Stretches the interval so that it also covers itself at another place. */
    Estimate alsoShiftedBy(double shift) {
        return reaching(low + shift).reaching(high + shift);
    }

    /** Stretches the interval so that it holds another value. */
    Estimate reaching(double other) {
        return exists() ? new Estimate(value, Math.min(low, other), Math.max(high, other), null) : this;
    }

    /** An interval that is wider says nothing. */
    Estimate unlessWiderThan(double width, WhyNot reason) {
        return high - low > width ? none(reason) : this;
    }
}
