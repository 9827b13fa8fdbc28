package eegedge.feature;

import eegedge.config.Config;
import eegedge.frontend.StreamFormat;
import java.util.List;

/** Every published feature, in the order of its message. A new one is a class with a meter, and a line here. */
public final class Features {
    public static final Feature HEART_BPM = HeartRate.FEATURE;

    /** Those that each channel has. */
    public static final List<Feature> OF_CHANNEL = List.of(
            BandPower.ALPHA_UV2,
            RelativeAlpha.FEATURE,
            AlphaPeak.FEATURE,
            BandPower.of(Band.DELTA),
            BandPower.of(Band.THETA),
            BandPower.of(Band.ALPHA),
            BandPower.of(Band.BETA),
            BandPower.of(Band.GAMMA),
            BlinkRate.FEATURE);

    /** Those of the whole head, which are measured after the channels' own. */
    public static final List<Feature> OF_HEAD = List.of(Asymmetry.FEATURE, HEART_BPM);

    private Features() {}

    /** The positions of the left and the right channel of the asymmetry; -1 for one that the montage lacks. */
    public static List<Integer> asymmetryPair(Config config, StreamFormat format) {
        Asymmetry pair = Asymmetry.of(config, format);
        return List.of(pair.left(), pair.right());
    }
}
