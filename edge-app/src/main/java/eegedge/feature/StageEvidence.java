package eegedge.feature;

import static eegedge.feature.BandMeter.BANDS;

import eegedge.feature.internal.ChannelHistory;
import eegedge.frontend.Flags;
import eegedge.stage.Cause;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.Plane;
import java.util.Arrays;

/** What the stages looked for in one channel, what they took out, and what they left in; now and lately. */
final class StageEvidence {
    private static final Cause[] CAUSES = Cause.values();
    private static final int[] FOUND = {
        Flags.BLINK, Flags.SPIKE, Flags.EYE_MOVEMENT, Flags.MUSCLE_TONE, Flags.HEARTBEAT, Flags.RHYTHMIC_MOVEMENT
    };
    private static final int[] SOUGHT = {Flags.BLINK, Flags.SPIKE, Flags.HEARTBEAT, Flags.RHYTHMIC_MOVEMENT};

    private final ChainBlock chain;
    private final int channel;
    private final double microvoltsPerCount;
    private final ChannelHistory history;
    private final int[] counts;
    private final double[] powersUv2 = new double[BANDS.length];
    private final double[] doubts = new double[BANDS.length];
    private final double[] suspicions = new double[BANDS.length];
    private final double[] byCause = new double[CAUSES.length];
    private final double[] found = new double[FOUND.length];
    private final Trail recentDoubts = new Trail(BANDS.length, SignalEvidence.SHORT_WINDOWS);
    private final Trail usualDoubts = new Trail(BANDS.length, SignalEvidence.LONG_WINDOWS);
    private final Trail usualSuspicions = new Trail(BANDS.length, SignalEvidence.LONG_WINDOWS / 3);
    private final Trail usualCauses = new Trail(CAUSES.length, SignalEvidence.LONG_WINDOWS / 3);
    private final Trail usualFound = new Trail(FOUND.length, SignalEvidence.LONG_WINDOWS);

    /** The array of counts is work space, as long as a window. */
    StageEvidence(ChainBlock chain, int channel, double microvoltsPerCount, ChannelHistory history, int[] counts) {
        this.chain = chain;
        this.channel = channel;
        this.microvoltsPerCount = microvoltsPerCount;
        this.history = history;
        this.counts = counts;
    }

    void forget() {
        recentDoubts.clear();
        usualDoubts.clear();
        usualSuspicions.clear();
        usualCauses.clear();
        usualFound.clear();
    }

    /** Takes all the flags of the window's samples, and the powers of its cleaned bands. */
    void give(long firstSample, int flags, double[] cleanedUv2, BandMeter meter, Evidence evidence) {
        shareByBand(read(chain.doubt, firstSample), cleanedUv2, meter, doubts);
        shareByBand(chain.readSuspected(channel, firstSample, counts), cleanedUv2, meter, suspicions);
        double totalUv2 = 0;
        for (double powerUv2 : cleanedUv2) {
            totalUv2 += powerUv2;
        }
        for (int i = 0; i < CAUSES.length; i++) {
            double artifactUv2 =
                    powerUv2(chain.removed(CAUSES[i]), firstSample) + powerUv2(chain.suspected(CAUSES[i]), firstSample);
            byCause[i] = Evidence.share(artifactUv2, totalUv2);
        }
        for (int i = 0; i < FOUND.length; i++) {
            found[i] = (flags & FOUND[i]) != 0 ? 1 : 0;
        }
        recentDoubts.add(doubts);
        usualDoubts.add(doubts);
        usualSuspicions.add(suspicions);
        usualCauses.add(byCause);
        usualFound.add(found);
        evidence.put(doubts);
        evidence.put(recentDoubts.means);
        evidence.put(usualDoubts.means);
        evidence.put(suspicions);
        evidence.put(usualSuspicions.means);
        evidence.put(byCause);
        evidence.put(usualCauses.means);
        evidence.put(found);
        evidence.put(usualFound.means);
        for (int flag : SOUGHT) {
            evidence.put((history.vouchedFor() & flag) != 0);
        }
        evidence.put(history.unfamiliar());
    }

    private boolean read(Plane plane, long firstSample) {
        if (plane.isZero(channel, firstSample, counts.length)) {
            return false;
        }
        plane.read(channel, firstSample, counts.length, counts);
        return true;
    }

    private void shareByBand(boolean any, double[] cleanedUv2, BandMeter meter, double[] shares) {
        Arrays.fill(shares, 0);
        if (any) {
            meter.load(counts, microvoltsPerCount);
            meter.powers(powersUv2);
            for (int band = 0; band < BANDS.length; band++) {
                shares[band] = Evidence.share(powersUv2[band], cleanedUv2[band]);
            }
        }
    }

    private double powerUv2(Plane plane, long firstSample) {
        if (!read(plane, firstSample)) {
            return 0;
        }
        double sum = 0;
        for (int count : counts) {
            sum += (double) count * count;
        }
        return sum / counts.length * microvoltsPerCount * microvoltsPerCount;
    }
}
