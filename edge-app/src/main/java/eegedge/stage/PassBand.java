package eegedge.stage;

/** The frequencies that a stage, or a chain of them, leaves in the signal. */
public record PassBand(double lowHz, double highHz) {
    public static final PassBand ALL = new PassBand(0, Double.POSITIVE_INFINITY);
    public static final PassBand NOTHING = new PassBand(0, 0);

    /** What is left after both. */
    public PassBand and(PassBand other) {
        return new PassBand(Math.max(lowHz, other.lowHz), Math.min(highHz, other.highHz));
    }

    /** Whether over half of a band's power is left. EEG falls as 1/f, so that is over half of its octaves. */
    public boolean keeps(double fromHz, double toHz) {
        return Math.min(toHz, highHz) / Math.max(fromHz, lowHz) > Math.sqrt(toHz / fromHz);
    }
}
