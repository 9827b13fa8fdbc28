package eegedge.stage.published;

/** A method that needs a whole stretch of signal at once. */
@FunctionalInterface
interface WindowMethod {
    /**
     * Works in place, without allocating.
     *
     * @param usable the samples that it may learn from
     * @return false if they were too few, in which case it leaves the window uncleaned
     */
    boolean apply(double[] window, boolean[] usable);

    /** Shows this method the window without its offset, which may be a thousand times the EEG, and puts that back. */
    default WindowMethod aroundOffset() {
        return withoutOffset(true);
    }

    /** Shows this method the window without its offset, and leaves that out. */
    default WindowMethod droppingOffset() {
        return withoutOffset(false);
    }

    private WindowMethod withoutOffset(boolean restore) {
        return (window, usable) -> {
            double offset = meanOfUsable(window, usable);
            add(window, -offset);
            boolean done = apply(window, usable);
            if (restore) {
                add(window, offset);
            }
            return done;
        };
    }

    /** Or of all, if none is usable. */
    private static double meanOfUsable(double[] window, boolean[] usable) {
        double total = 0;
        double sum = 0;
        int count = 0;
        for (int i = 0; i < window.length; i++) {
            total += window[i];
            if (usable[i]) {
                sum += window[i];
                count++;
            }
        }
        return count > 0 ? sum / count : total / window.length;
    }

    private static void add(double[] window, double offset) {
        for (int i = 0; i < window.length; i++) {
            window[i] += offset;
        }
    }
}
