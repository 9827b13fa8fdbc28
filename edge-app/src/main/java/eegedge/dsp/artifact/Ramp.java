package eegedge.dsp.artifact;

/** The curve of every fade and soft threshold. */
public final class Ramp {
    private Ramp() {}

    /** Goes smoothly from 0 to 1 as x goes from one value to another, and is level outside. */
    public static double between(double zeroAt, double oneAt, double x) {
        double share = (x - zeroAt) / (oneAt - zeroAt);
        return share >= 1 ? 1 : share > 0 ? share * share * (3 - 2 * share) : 0;
    }
}
