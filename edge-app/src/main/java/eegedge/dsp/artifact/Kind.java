package eegedge.dsp.artifact;

/** What a transient is taken for. */
public enum Kind {
    BLINK,
    /** A sharp peak. Only its wake is subtracted: the slow swing that the high-pass makes of it. */
    SPIKE,
    /** A jump of the electrode's potential that dies away. */
    POP,
    /** The step of a change of gaze. It is fitted so that it is not taken for a blink, but not subtracted. */
    MOVEMENT
}
