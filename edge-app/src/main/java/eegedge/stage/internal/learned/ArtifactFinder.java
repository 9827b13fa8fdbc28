package eegedge.stage.internal.learned;

import static eegedge.dsp.internal.network.CleanerNetwork.HOP;
import static eegedge.dsp.internal.network.CleanerNetwork.WINDOW;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.internal.network.CleanerNetwork;
import eegedge.frontend.Flags;
import eegedge.stage.Cause;
import eegedge.stage.internal.Site;
import eegedge.stage.internal.Stillness;
import java.util.Arrays;

/** Runs the network over one channel at its own rate, and keeps what is to be taken out, doubted and marked. */
final class ArtifactFinder {
    private static final int FRAME_LAG = CleanerNetwork.ODDS_LAG + Gate.AHEAD_FRAMES;
    /** A sample's artifact is complete once so many more have come. */
    static final int DELAY_SAMPLES = FRAME_LAG * HOP + WINDOW - 1;

    private static final int KEPT = 512;
    /** With any of these, the samples are no EEG, and the level and context that came from them are worthless. */
    private static final int NO_SIGNAL =
            Flags.RAILED | Flags.FLAT | Flags.LEAD_OFF | Flags.TEST_MODE | Flags.CLIPPED | Flags.RESTART;

    /** No other flags need be {@linkplain #note noted}. */
    static final int HEEDED = NO_SIGNAL | Flags.SETTLING;
    /** A mere suspicion makes no event, and no window bad. */
    private static final int OF_A_REMOVAL = Flags.BLINK | Flags.SPIKE | Flags.EYE_MOVEMENT;

    final Trace artifactUv = new Trace(KEPT - 1);
    final Trace leftInUv = new Trace(KEPT - 1);

    private final CleanerNetwork network;
    private final Gate gate;
    private final Stillness stillness = new Stillness(CleanerNetwork.RATE_HZ);
    private final Labeller labeller = new Labeller();
    private final int[] marks = new int[KEPT];
    private final Cause[] causes = new Cause[KEPT];
    private final double[] inputUv = new double[HOP];
    private final double[] drawnUv = new double[WINDOW];
    private final double[] chances = new double[CleanerNetwork.KINDS];
    private int pendingFlags;
    private long samples;
    private long lastDeadFrame;
    private long lastSettlingFrame;
    private long lastDrawn;

    ArtifactFinder(Site site, Witnesses witnesses) {
        // Without an electrode on the forehead, the others must find the eyes themselves. The temples have the most
        // sharp waves.
        boolean spared = site == Site.TEMPORAL || (site.isFarFromTheEyes() && witnesses.includeTheForehead());
        network = new CleanerNetwork(site == Site.FOREHEAD, spared);
        gate = new Gate(site == Site.FOREHEAD, spared, network, witnesses);
        reset();
    }

    void reset() {
        network.reset();
        gate.reset();
        labeller.reset();
        stillness.reset();
        artifactUv.clear();
        leftInUv.clear();
        Arrays.fill(marks, 0);
        Arrays.fill(causes, Cause.OTHER);
        pendingFlags = 0;
        samples = 0;
        lastDeadFrame = -KEPT;
        lastSettlingFrame = -KEPT;
        lastDrawn = -KEPT;
    }

    /** How many samples it has taken. */
    long samples() {
        return samples;
    }

    /** After this sample there is nothing to take out or to mark. */
    long lastDrawn() {
        return lastDrawn;
    }

    int flagsAt(long sample) {
        return marks[(int) sample & (KEPT - 1)];
    }

    /** Of whatever was drawn at this sample. */
    Cause causeAt(long sample) {
        return causes[(int) sample & (KEPT - 1)];
    }

    /** Whether it takes anything out of this sample, or suspects anything there. */
    boolean drawsAt(long sample) {
        return artifactUv.get(sample) != 0 || leftInUv.get(sample) != 0;
    }

    /** Whether what it drew at this sample, if anything, comes from the eyes. */
    boolean drawsOnlyEyes(long sample) {
        return artifactUv.get(sample) == 0 || causeAt(sample) == Cause.EYES;
    }

    /** The signal's usual rms, up to a sample that is complete. */
    double levelUv(long sample) {
        return network.levelUv(sample / HOP);
    }

    /** Takes the flags of the samples that are about to come. */
    void note(int flags) {
        pendingFlags |= flags;
    }

    void accept(double microvolts) {
        inputUv[(int) samples & (HOP - 1)] = microvolts;
        if ((++samples & (HOP - 1)) == 0) {
            endFrame(samples / HOP - 1);
        }
    }

    private void endFrame(long frame) {
        for (long sample = samples - HOP; sample < samples; sample++) {
            artifactUv.set(sample, 0);
            leftInUv.set(sample, 0);
            marks[(int) sample & (KEPT - 1)] = 0;
            stillness.observe(sample, inputUv[(int) sample & (HOP - 1)], pendingFlags);
        }
        if ((pendingFlags & NO_SIGNAL) != 0) {
            lastDeadFrame = frame;
        }
        lastSettlingFrame = (pendingFlags & Flags.SETTLING) != 0 ? frame : lastSettlingFrame;
        pendingFlags = 0;
        if (frame - lastDeadFrame < WINDOW / HOP) {
            network.forget();
        }
        // The frames that it skips keep the place of earlier ones, which were as still.
        if (!stillness.holdsAt(samples)) {
            network.accept(frame, inputUv);
        }
        if (frame >= FRAME_LAG) {
            judge(frame - FRAME_LAG);
        }
    }

    private void judge(long frame) {
        Gate.Verdict verdict = gate.judge(frame, frame - lastDeadFrame >= WINDOW / HOP, frame <= lastSettlingFrame);
        if (verdict == Gate.Verdict.CLEAN) {
            labeller.passOver();
            gate.notice(0, 0);
            return;
        }
        boolean removed = verdict == Gate.Verdict.ARTIFACT;
        network.decode(frame, drawnUv, chances);
        long first = (frame + 1) * HOP - WINDOW;
        Trace target = removed ? artifactUv : leftInUv;
        for (int i = 0; i < WINDOW; i++) {
            target.add(first + i, drawnUv[i]);
        }
        long firstFresh = lastDrawn <= first ? first : first + (WINDOW - HOP) / 2;
        lastDrawn = first + WINDOW;
        int found = labeller.label(chances);
        gate.notice(found, target.peak(first, lastDrawn));
        for (long sample = firstFresh; sample < lastDrawn; sample++) {
            causes[(int) sample & (KEPT - 1)] = labeller.cause();
        }
        found = removed ? found | Flags.CORRECTED : found & ~OF_A_REMOVAL;
        for (long sample = first + (WINDOW - HOP) / 2; sample < first + (WINDOW + HOP) / 2; sample++) {
            marks[(int) sample & (KEPT - 1)] = found;
        }
    }
}
