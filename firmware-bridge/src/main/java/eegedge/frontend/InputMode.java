package eegedge.frontend;

/** What the converter's inputs see. In all but {@link #ELECTRODES}, samples carry {@link Flags#TEST_MODE}. */
public enum InputMode {
    ELECTRODES,
    SHORTED,
    /** The chip's own square wave: 1.875 mV either way, at 0.9766 Hz. */
    TEST_SIGNAL,
    /** The electrodes, carrying a square current of 6 nA either way at 31.25 Hz. */
    IMPEDANCE
}
