package eegedge.feature;

/** The EEG bands, under their published names. */
public enum Band {
    DELTA("delta", 0.5, 4),
    THETA("theta", 4, 8),
    ALPHA("alpha", 8, 13),
    BETA("beta", 13, 30),
    GAMMA("gamma", 30, 45);

    public final String label;
    public final double lowHz;
    public final double highHz;

    Band(String label, double lowHz, double highHz) {
        this.label = label;
        this.lowHz = lowHz;
        this.highHz = highHz;
    }
}
