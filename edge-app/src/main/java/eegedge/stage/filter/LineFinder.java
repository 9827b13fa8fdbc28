package eegedge.stage.filter;

import eegedge.dsp.filter.Windows;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;

/** Says whether a steady line stands out of the spectrum just below it. It assumes one until it has looked. */
final class LineFinder {
    /** The line itself, then the frequencies that it is compared with. */
    private static final double[] OFFSETS_HZ = {0, -3, -4.5, -6};

    private static final double WEAKEST_MICROVOLTS = 0.5;
    private static final double FOUND_RATIO = 10;
    private static final double LOST_RATIO = 4;
    private static final double NEWEST_SECOND_WEIGHT = 0.25;

    private final double[] window;
    private final double weakestPower;
    private final double[] twiceCosine = new double[OFFSETS_HZ.length];
    private final double[] last = new double[OFFSETS_HZ.length];
    private final double[] beforeLast = new double[OFFSETS_HZ.length];
    private int position;
    private int level;
    private double linePower;
    private double floorPower;
    private boolean found = true;

    LineFinder(double lineHz, double rateHz, Channel channel) {
        window = Windows.periodicHann((int) Math.round(rateHz));
        double weakest = WEAKEST_MICROVOLTS / channel.microvoltsPerCount() * window.length / 4;
        weakestPower = weakest * weakest;
        for (int k = 0; k < OFFSETS_HZ.length; k++) {
            twiceCosine[k] = 2 * StrictMath.cos(2 * Math.PI * (lineHz + OFFSETS_HZ[k]) / rateHz);
        }
    }

    /** Drops the second that was being measured. */
    void restart() {
        position = 0;
    }

    /** Takes a sample, and says whether the line is there. */
    boolean add(int counts, int flags) {
        if ((flags & (Flags.RESTART | Flags.RAILED | Flags.FLAT)) != 0) {
            restart();
        }
        if (position == 0) {
            level = counts;
        }
        double tapered = ((double) counts - level) * window[position];
        // Goertzel's recursion.
        for (int k = 0; k < last.length; k++) {
            double next = position == 0 ? 0 : tapered + twiceCosine[k] * last[k] - beforeLast[k];
            beforeLast[k] = position == 0 ? 0 : last[k];
            last[k] = next;
        }
        if (++position == window.length) {
            position = 0;
            judge();
        }
        return found;
    }

    private void judge() {
        double floor = 0;
        for (int k = 1; k < last.length; k++) {
            floor += power(k) / (last.length - 1);
        }
        linePower += NEWEST_SECOND_WEIGHT * (power(0) - linePower);
        floorPower += NEWEST_SECOND_WEIGHT * (floor - floorPower);
        found = linePower > weakestPower && linePower > (found ? LOST_RATIO : FOUND_RATIO) * floorPower;
    }

    private double power(int k) {
        return last[k] * last[k] + beforeLast[k] * beforeLast[k] - twiceCosine[k] * last[k] * beforeLast[k];
    }
}
