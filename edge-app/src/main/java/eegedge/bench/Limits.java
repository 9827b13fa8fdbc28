package eegedge.bench;

/** The range in which a measurement passes. NaN never does. */
record Limits(double low, double high) {
    static Limits atMost(double high) {
        return new Limits(Double.NEGATIVE_INFINITY, high);
    }

    static Limits atLeast(double low) {
        return new Limits(low, Double.POSITIVE_INFINITY);
    }

    static Limits around(double expected, double percent) {
        return new Limits(expected * (1 - percent / 100), expected * (1 + percent / 100));
    }

    boolean contain(double value) {
        return value >= low && value <= high;
    }

    /** How far inside the nearer limit a value lies; negative outside. */
    double margin(double value) {
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : Math.min(value - low, high - value);
    }

    String describe(Check check) {
        if (Double.isInfinite(low)) {
            return "at most " + check.format(high);
        }
        if (Double.isInfinite(high)) {
            return "at least " + check.format(low);
        }
        return low == high ? check.format(low) : check.format(low) + " to " + check.format(high);
    }
}
