package eegedge.stage.filter;

import eegedge.dsp.filter.Biquad;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Stage;
import java.util.List;

/** The notches that are always in, followed by those that are in only while their line is found. */
final class NotchStage implements Stage {
    private final CascadeStage permanent;
    private final Switched[] switched;

    NotchStage(List<Biquad> permanent, List<Switched> switched) {
        this.permanent = new CascadeStage(permanent);
        this.switched = switched.toArray(Switched[]::new);
    }

    @Override
    public int delaySamples() {
        return 0;
    }

    @Override
    public void reset() {
        permanent.reset();
        for (Switched notch : switched) {
            notch.reset();
        }
    }

    @Override
    public void process(SampleBlock in, int channel, int[] out, int[] marks) {
        permanent.process(in, channel, out, marks);
        for (Switched notch : switched) {
            notch.process(out, in.flags[channel], in.length, marks);
        }
    }

    /** A notch that runs all the time, so that it can be faded in and out without a transient. */
    static final class Switched {
        private static final double FADE_SECONDS = 0.25;

        private final CascadeStage notch;
        private final LineFinder finder;
        private final int fadeSamples;
        private final int[] notched = new int[SampleBlock.CAPACITY];
        private int fade;

        Switched(List<Biquad> design, LineFinder finder, double rateHz) {
            notch = new CascadeStage(design);
            this.finder = finder;
            fadeSamples = (int) Math.ceil(FADE_SECONDS * rateHz);
            fade = fadeSamples;
        }

        void reset() {
            notch.reset();
            finder.restart();
        }

        void process(int[] samples, int[] flags, int length, int[] marks) {
            if (notch.filter(samples, flags, length, notched)) {
                CascadeStage.markClipped(notched, marks, length);
            }
            for (int i = 0; i < length; i++) {
                fade = finder.add(samples[i], flags[i]) ? Math.min(fadeSamples, fade + 1) : Math.max(0, fade - 1);
                samples[i] = (int) (samples[i] + ((long) notched[i] - samples[i]) * fade / fadeSamples);
            }
        }
    }
}
