package eegedge.bench;

import eegedge.config.Config;
import eegedge.frontend.InputMode;
import eegedge.frontend.StreamFormat;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Drives each input alone, to see on which channel it arrives and how much leaks into the others. */
final class WiringChecks {
    private static final double SECONDS = 2;

    private final Config config;
    private final Sampler sampler;
    private final Rig rig;
    private final Findings findings;
    private final StreamFormat format;
    /** For each channel, the worst leak into it and the channel that it came from. */
    private final double[] leakDb;

    private final int[] leakFrom;

    WiringChecks(Config config, Sampler sampler, Rig rig, Findings findings) {
        this.config = config;
        this.sampler = sampler;
        this.rig = rig;
        this.findings = findings;
        format = findings.format;
        leakDb = new double[format.channelCount()];
        leakFrom = new int[leakDb.length];
        Arrays.fill(leakDb, Double.NaN);
    }

    void run() {
        rig.sine(ToneChecks.TONE_HZ, config.get(BenchKeys.TONE_UV));
        for (int driven = 0; driven < format.channelCount(); driven++) {
            rig.driveOnly(driven, findings.label(driven));
            judge(driven, sampler.take(InputMode.ELECTRODES, SECONDS));
        }
        for (int channel = 0; channel < format.channelCount(); channel++) {
            findings.judge(
                    Check.CROSSTALK,
                    channel,
                    leakDb[channel],
                    Limits.atMost(config.get(BenchKeys.CROSSTALK_DB)),
                    Cause.CROSSTALK,
                    Double.isNaN(leakDb[channel]) ? "" : "from " + findings.name(leakFrom[channel]));
        }
    }

    private void judge(int driven, Capture capture) {
        Tone[] tones = new Tone[format.channelCount()];
        Arrays.setAll(tones, c -> Tone.find(capture.microvolts(c), ToneChecks.TONE_HZ / format.rateHz(), 1));
        int strongest = IntStream.range(0, tones.length)
                .filter(c -> tones[c].amplitude() > ToneChecks.PRESENT_FRACTION * config.get(BenchKeys.TONE_UV))
                .boxed()
                .max(Comparator.comparingDouble(c -> tones[c].amplitude()))
                .orElse(-1);
        Limits own = new Limits(driven + 1, driven + 1);
        if (strongest < 0) {
            findings.judge(Check.CHANNEL_ORDER, driven, Double.NaN, own, Cause.NO_SIGNAL, "no channel shows its input");
            return;
        }
        // Two inputs that are bridged show alike: that is crosstalk, not a swap.
        int arrived = tones[driven].amplitude() > tones[strongest].amplitude() / 2 ? driven : strongest;
        findings.judge(
                Check.CHANNEL_ORDER,
                driven,
                arrived + 1,
                own,
                Cause.SWAPPED_CHANNELS,
                "its input arrives on " + findings.label(arrived));
        for (int channel = 0; channel < tones.length; channel++) {
            Tone leak = Tone.at(capture.microvolts(channel), tones[arrived].cyclesPerSample(), 1);
            double db = Numbers.decibels(leak.amplitude() / tones[arrived].amplitude());
            if (channel != arrived && (Double.isNaN(leakDb[channel]) || db > leakDb[channel])) {
                leakDb[channel] = db;
                leakFrom[channel] = arrived;
            }
        }
    }
}
