package eegedge.dsp.internal.network;

import static eegedge.dsp.internal.network.CleanerNetwork.HOP;
import static eegedge.dsp.internal.network.CleanerNetwork.KINDS;
import static eegedge.dsp.internal.network.CleanerNetwork.WINDOW;
import static eegedge.dsp.internal.network.Decoder.COEFFICIENTS;
import static eegedge.dsp.internal.network.Decoder.SLOW_FILTERS;
import static eegedge.dsp.internal.network.Decoder.SLOW_INPUTS;
import static eegedge.dsp.internal.network.Encoder.AHEAD;
import static eegedge.dsp.internal.network.Encoder.BINS;
import static eegedge.dsp.internal.network.Encoder.COARSE;
import static eegedge.dsp.internal.network.Encoder.FINE;
import static eegedge.dsp.internal.network.Encoder.MIDDLE;
import static eegedge.dsp.internal.network.Encoder.SITES;

import java.io.IOException;

/** The trained layers, from the resource that tools/train-cleaner writes. */
final class Weights {
    static final Weights TRAINED = WeightsFile.load("weights.bin", Weights::new);

    final Layer analysis;
    final Layer down1;
    final Layer down1OfSite;
    final Layer down2;
    final Layer down3;
    final Layer memoryOfInput;
    /** What the recurrent state adds to its own next step, and then to the bottom layer. */
    final Layer ofState;

    final Layer bottom;
    final Layer bottomOfSite;
    final Layer gate;
    final Layer up2;
    final Layer mix2;
    final Layer up1;
    final Layer slowAnalysis;
    final Layer mix1;
    final Layer head;
    final Layer slowSynthesis;
    final Layer synthesis;

    Weights(WeightsFile file) throws IOException {
        analysis = Layer.read(file, "analysis", WINDOW, COEFFICIENTS)
                .spread(WINDOW / HOP, HOP)
                .dense();
        Layer ofFrames = Layer.read(file, "down1", 3 * 3 * BINS + SITES, FINE);
        down1 = ofFrames.spread(3, 3 * BINS).dense();
        down1OfSite = ofFrames.part(3 * 3 * BINS, SITES);
        down2 = Layer.read(file, "down2", 4 * FINE, MIDDLE).spread(2, 2 * FINE);
        down3 = Layer.read(file, "down3", 4 * MIDDLE, COARSE).spread(2, 2 * MIDDLE);
        memoryOfInput = Layer.read(file, "memory.ih", COARSE, 3 * COARSE);
        Layer memoryOfState = Layer.read(file, "memory.hh", COARSE, 3 * COARSE);
        Layer ofContext = Layer.read(file, "bottom", (AHEAD + 3) * COARSE + SITES, COARSE);
        bottom = ofContext.spread(AHEAD + 2, COARSE);
        ofState = memoryOfState
                .beside(ofContext.part((AHEAD + 2) * COARSE, COARSE))
                .dense();
        bottomOfSite = ofContext.part((AHEAD + 3) * COARSE, SITES);
        gate = Layer.read(file, "gate", COARSE, 4);
        up2 = Layer.read(file, "up2", 2 * COARSE, 2 * MIDDLE);
        mix2 = Layer.read(file, "mix2", 3 * MIDDLE, MIDDLE);
        up1 = Layer.read(file, "up1", MIDDLE, 2 * FINE);
        slowAnalysis =
                Layer.read(file, "slow_analysis", SLOW_INPUTS, SLOW_FILTERS).dense();
        mix1 = Layer.read(file, "mix1", 3 * FINE + SLOW_FILTERS, 2 * FINE);
        head = Layer.read(file, "head", FINE + MIDDLE, 2 * COEFFICIENTS + SLOW_FILTERS + KINDS);
        slowSynthesis =
                Layer.read(file, "slow_synthesis", SLOW_FILTERS, COEFFICIENTS).dense();
        synthesis = Layer.read(file, "synthesis", COEFFICIENTS, WINDOW).dense();
        file.checkAllTaken();
    }
}
