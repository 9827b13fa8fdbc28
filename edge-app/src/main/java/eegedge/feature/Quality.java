package eegedge.feature;

/** The verdict on one channel over one window. */
public enum Quality {
    GOOD("good"),
    CORRECTED("corrected"),
    BAD("bad");

    public final String label;

    Quality(String label) {
        this.label = label;
    }
}
