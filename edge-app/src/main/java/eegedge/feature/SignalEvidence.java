package eegedge.feature;

import static eegedge.feature.BandMeter.BANDS;

import eegedge.dsp.internal.Logarithm;

/**
 * What one channel's cleaned signal shows by itself. The model of the brain is a spectrum that lasts and samples that are
 * about Gaussian, while artifacts come and go, and are often peaked. So each band is set against its own past.
 */
final class SignalEvidence {
    /** The bands, with all but gamma cut finer. */
    private static final double[] EDGES_HZ = {0.5, 1.5, 2.5, 4, 6, 8, 10.5, 13, 20, 30, 45};

    private static final int PARTS = EDGES_HZ.length - 1;
    private static final int SHAPES = 6;
    static final int SHORT_WINDOWS = 4;
    static final int LONG_WINDOWS = 30;

    /** A band's quiet level is the one that this share of its windows stay under. */
    private static final double QUIET_SHARE = 0.2;

    private static final double QUIET_STEP = 0.1;

    /** The fast part of the signal is its change over this time, in which a QRS complex or a spike stands out. */
    private static final double CHANGE_SECONDS = 0.02;

    final double[] powersUv2 = new double[BANDS.length];

    /** By band: its level, and how far that lies above its usual one. */
    final double[] levels = new double[BANDS.length];

    final double[] excesses = new double[BANDS.length];

    private final int changeSamples;
    private final double[] partLevels = new double[PARTS];
    private final double[] lastLevels = new double[BANDS.length];
    private final double[] quietLevels = new double[BANDS.length];
    private final double[] strays = new double[BANDS.length];
    private final double[] shapes = new double[SHAPES];
    private final Trail usualParts = new Trail(PARTS, LONG_WINDOWS);
    private final Trail usual = new Trail(BANDS.length, LONG_WINDOWS);
    private final Trail recent = new Trail(BANDS.length, SHORT_WINDOWS);
    private final Trail usualStrays = new Trail(BANDS.length, LONG_WINDOWS);
    private final Trail usualShapes = new Trail(SHAPES, LONG_WINDOWS / 3);
    private final Repeats repeats;
    private double badShare;

    SignalEvidence(double rateHz) {
        changeSamples = (int) Math.max(1, Math.round(CHANGE_SECONDS * rateHz));
        repeats = new Repeats(rateHz, changeSamples);
    }

    /** For a head that has gone. */
    void forget() {
        usualParts.clear();
        usual.clear();
        recent.clear();
        usualStrays.clear();
        usualShapes.clear();
        repeats.forget();
        badShare = 0;
    }

    /** For a window that is bad. */
    void skip() {
        badShare += (1 - badShare) / SHORT_WINDOWS;
    }

    /** The meter holds the window's samples. */
    void give(BandMeter meter, double[] spectrum, Evidence evidence) {
        meter.powers(spectrum, powersUv2);
        for (int part = 0; part < PARTS; part++) {
            partLevels[part] = Evidence.level(meter.welch.bandPower(spectrum, EDGES_HZ[part], EDGES_HZ[part + 1]));
        }
        usualParts.add(partLevels);
        followLevels();
        measureShape(meter.microvolts, 0, 0);
        measureShape(meter.microvolts, changeSamples, SHAPES / 2);
        usualShapes.add(shapes);
        evidence.put(partLevels);
        evidence.putDifferences(partLevels, usualParts.means);
        evidence.putDifferences(levels, lastLevels);
        evidence.putDifferences(levels, recent.means);
        evidence.putDifferences(levels, quietLevels);
        evidence.put(usualStrays.means);
        evidence.put(shapes);
        evidence.put(usualShapes.means);
        repeats.give(meter.microvolts, evidence);
        evidence.put(Logarithm.of(usual.count()));
        evidence.put(badShare);
        badShare -= badShare / SHORT_WINDOWS;
    }

    private void followLevels() {
        boolean first = usual.count() == 0;
        for (int band = 0; band < BANDS.length; band++) {
            double level = Evidence.level(powersUv2[band]);
            lastLevels[band] = first ? level : levels[band];
            levels[band] = level;
            double step = Math.max(QUIET_STEP, 1.0 / (1 + usual.count()));
            double quiet = first ? level : quietLevels[band];
            quietLevels[band] =
                    quiet + Math.max(-step * (1 - QUIET_SHARE), Math.min(step * QUIET_SHARE, level - quiet));
        }
        usual.add(levels);
        recent.add(levels);
        for (int band = 0; band < BANDS.length; band++) {
            excesses[band] = levels[band] - usual.means[band];
            strays[band] = 2 * Math.abs(excesses[band]);
        }
        usualStrays.add(strays);
    }

    /** The crest, the size of the skew and the kurtosis, of the signal or of its change over a lag. */
    private void measureShape(double[] microvolts, int lag, int at) {
        int count = microvolts.length - lag;
        double mean = 0;
        for (int i = 0; lag == 0 && i < count; i++) {
            mean += microvolts[i];
        }
        mean /= Math.max(1, count);
        double largest = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < count; i++) {
            double value = microvolts[i + lag] - (lag == 0 ? mean : microvolts[i]);
            double square = value * value;
            largest = square > largest ? square : largest;
            second += square;
            third += square * value;
            fourth += square * square;
        }
        double variance = second / Math.max(1, count) + Evidence.FLOOR_UV2;
        shapes[at] = Logarithm.of(1 + largest / variance);
        shapes[at + 1] = Logarithm.of(1 + 2 * Math.abs(third) / Math.max(1, count) / variance / Math.sqrt(variance));
        shapes[at + 2] = Logarithm.of(1 + fourth / Math.max(1, count) / variance / variance);
    }
}
