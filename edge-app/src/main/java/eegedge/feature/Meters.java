package eegedge.feature;

import eegedge.frontend.SampleBlock;
import java.util.List;

/** The meters of one channel, or of the head, in the order of their features. */
final class Meters {
    private final Meter[] meters;

    Meters(List<Feature> features, Meter.Context context, boolean auxiliary) {
        meters = features.stream()
                .map(feature -> auxiliary ? Meter.NOTHING : feature.newMeter(context))
                .toArray(Meter[]::new);
    }

    void watch(SampleBlock block, int from, int to) {
        for (Meter meter : meters) {
            meter.watch(block, from, to);
        }
    }

    void advance(long seconds) {
        for (Meter meter : meters) {
            meter.advance(seconds);
        }
    }

    boolean isRuledOut(int position) {
        return meters[position] == Meter.NOTHING;
    }

    double measure(int position, FeatureWindow window) {
        return meters[position].measure(window);
    }
}
