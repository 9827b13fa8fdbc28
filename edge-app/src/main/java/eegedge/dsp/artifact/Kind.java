package eegedge.dsp.artifact;

/** What a transient is taken for. */
public enum Kind {
    BLINK(0.08, 0.12),
    /** A sharp peak. Only its wake is subtracted: the slow swing that the high-pass makes of it. */
    SPIKE(0.01, 0.01),
    /** A jump of the electrode's potential that dies away. */
    POP(0.06, 0.06),
    /** The step of a change of gaze. It is fitted so that it is not taken for a blink, but not subtracted. */
    MOVEMENT(0.2, 0.3);

    /** How far the flags reach around the peak or edge. */
    final double beforeSeconds;

    final double afterSeconds;

    Kind(double beforeSeconds, double afterSeconds) {
        this.beforeSeconds = beforeSeconds;
        this.afterSeconds = afterSeconds;
    }

    boolean sharp() {
        return this == SPIKE || this == POP;
    }
}
