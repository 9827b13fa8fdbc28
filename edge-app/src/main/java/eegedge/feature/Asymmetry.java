package eegedge.feature;

import eegedge.config.Config;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.stage.internal.ChannelNames;
import eegedge.stage.internal.Site;
import java.util.List;

/** Compares the alpha of two channels. Their positions are -1 where the montage has no such pair. */
record Asymmetry(int left, int right) implements Meter {
    static final Feature FEATURE = new Feature(
            "",
            "asymmetry",
            "ln(right alpha) - ln(left alpha).",
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            context -> of(context.config(), context.format()),
            null);

    static Asymmetry of(Config config, StreamFormat format) {
        List<String> names = config.get(FeatureKeys.ASYMMETRY_PAIR);
        if (!names.isEmpty()) {
            return new Asymmetry(named(names.get(0), format), named(names.get(1), format));
        }
        int[] pair = Site.frontalTwins(format.channelNames());
        return pair.length == 0 ? new Asymmetry(-1, -1) : new Asymmetry(pair[0], pair[1]);
    }

    /** NaN unless both sides were measured. */
    @Override
    public double measure(FeatureWindow window) {
        List<ChannelFeatures> channels = window.channels;
        if (!exists()) {
            return Double.NaN;
        }
        if (((channels.get(left).reasons | channels.get(right).reasons) & Flags.BRIDGED) != 0) {
            return Double.NaN;
        }
        double asymmetry = StrictMath.log(
                channels.get(right).powerUv2(Band.ALPHA) / channels.get(left).powerUv2(Band.ALPHA));
        return Double.isFinite(asymmetry) ? asymmetry : Double.NaN;
    }

    private boolean exists() {
        return left >= 0 && right >= 0;
    }

    private static int named(String name, StreamFormat format) {
        return ChannelNames.positionOf(name, FeatureKeys.ASYMMETRY_PAIR, format);
    }
}
