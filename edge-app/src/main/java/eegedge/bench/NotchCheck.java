package eegedge.bench;

import eegedge.config.Config;
import eegedge.frontend.InputMode;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.pipeline.StageTable;
import eegedge.stage.filter.Notch;
import java.util.Arrays;
import java.util.List;

/** Puts a tone at the mains frequency through the real notch stage, as this board's oscillator samples it. */
final class NotchCheck {
    private static final double SECONDS = 8;
    private static final double MEASURED_FROM_SECONDS = 5;
    private static final double MEASURED_TO_SECONDS = 7.5;
    private static final Limits DEPTH_DB = Limits.atLeast(40);
    /** A lost sample makes the filter ring, which is not what is being measured. */
    private static final int TRIES = 3;

    private final Config config;
    private final Sampler sampler;
    private final Rig rig;
    private final Findings findings;
    private final StreamFormat format;

    NotchCheck(Config config, Sampler sampler, Rig rig, Findings findings) {
        this.config = config;
        this.sampler = sampler;
        this.rig = rig;
        this.findings = findings;
        format = findings.format;
    }

    void run() {
        if (!StageTable.chosen(config).contains(Notch.TYPE)) {
            findings.skipped.put(Check.NOTCH_DEPTH, "notch is not among the stages");
            return;
        }
        String mains = config.get(Notch.MAINS_HZ);
        for (String hz : mains.equals("auto") ? List.of("50", "60") : List.of(mains)) {
            measure(Integer.parseInt(hz));
        }
    }

    private void measure(int hz) {
        rig.sine(hz, config.get(BenchKeys.TONE_UV));
        Capture capture = sampler.take(InputMode.ELECTRODES, SECONDS);
        for (int tries = 1; tries < TRIES && capture.lostSamples() > 0; tries++) {
            capture = sampler.take(InputMode.ELECTRODES, SECONDS);
        }
        Filtered filtered = new Filtered(capture);
        for (int channel = 0; channel < format.channelCount(); channel++) {
            Tone before = Tone.find(filtered.before[channel], hz / filtered.output.rateHz(), 1);
            Tone after = Tone.at(filtered.after[channel], before.cyclesPerSample(), 1);
            boolean present = before.amplitude() > ToneChecks.PRESENT_FRACTION * config.get(BenchKeys.TONE_UV);
            findings.judge(
                    Check.NOTCH_DEPTH,
                    channel,
                    present ? Numbers.decibels(before.amplitude() / after.amplitude()) : Double.NaN,
                    DEPTH_DB,
                    present ? Cause.SHALLOW_NOTCH : Cause.NO_SIGNAL,
                    "at " + hz + " Hz");
        }
    }

    /** The settled part of a capture, before and after the notch. */
    private final class Filtered implements PipelineListener {
        final StreamFormat output;
        final double[][] before;
        final double[][] after;

        Filtered(Capture capture) {
            Pipeline pipeline = new Pipeline(config.with(StageTable.STAGES, Notch.TYPE.name()), format, this);
            output = pipeline.outputFormat();
            before = missing();
            after = missing();
            SampleBlock one = new SampleBlock(format.channelCount());
            one.length = 1;
            int[] counts = new int[format.channelCount()];
            for (int i = 0; i < capture.length(); i++) {
                one.firstSample = i;
                if (capture.copyCounts(i, counts)) {
                    for (int channel = 0; channel < counts.length; channel++) {
                        one.counts[channel][0] = counts[channel];
                    }
                    pipeline.accept(one);
                }
            }
            pipeline.flush();
        }

        private double[][] missing() {
            double[][] values =
                    new double[format.channelCount()][output.samplesIn(MEASURED_TO_SECONDS - MEASURED_FROM_SECONDS)];
            Arrays.stream(values).forEach(channel -> Arrays.fill(channel, Double.NaN));
            return values;
        }

        @Override
        public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
            for (int i = 0; i < cleaned.length; i++) {
                int at = (int) (cleaned.firstSample + i) - output.samplesIn(MEASURED_FROM_SECONDS);
                for (int channel = 0; at >= 0 && at < before[0].length && channel < before.length; channel++) {
                    before[channel][at] = output.channel(channel).toMicrovolts(uncleaned.counts[channel][i]);
                    after[channel][at] = output.channel(channel).toMicrovolts(cleaned.counts[channel][i]);
                }
            }
        }
    }
}
