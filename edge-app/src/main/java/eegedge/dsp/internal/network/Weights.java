package eegedge.dsp.internal.network;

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

    final Transform analysis;
    final Layer down1;
    final Layer down2;
    final Layer down3;
    final Layer memoryOfInput;
    final Layer memoryOfState;
    final Layer bottom;
    final Layer gate;
    final Layer up2;
    final Layer mix2;
    final Layer up1;
    final Transform slowAnalysis;
    final Layer mix1;
    final Layer head;
    final Transform slowSynthesis;
    final Transform synthesis;

    Weights(WeightsFile file) throws IOException {
        analysis = new Transform(file, "analysis", WINDOW, COEFFICIENTS);
        down1 = new Layer(file, "down1", 3 * 3 * BINS + SITES, FINE);
        down2 = new Layer(file, "down2", 4 * FINE, MIDDLE);
        down3 = new Layer(file, "down3", 4 * MIDDLE, COARSE);
        memoryOfInput = new Layer(file, "memory.ih", COARSE, 3 * COARSE);
        memoryOfState = new Layer(file, "memory.hh", COARSE, 3 * COARSE);
        bottom = new Layer(file, "bottom", (AHEAD + 3) * COARSE + SITES, COARSE);
        gate = new Layer(file, "gate", COARSE, 4);
        up2 = new Layer(file, "up2", 2 * COARSE, 2 * MIDDLE);
        mix2 = new Layer(file, "mix2", 3 * MIDDLE, MIDDLE);
        up1 = new Layer(file, "up1", MIDDLE, 2 * FINE);
        slowAnalysis = new Transform(file, "slow_analysis", SLOW_INPUTS, SLOW_FILTERS);
        mix1 = new Layer(file, "mix1", 3 * FINE + SLOW_FILTERS, 2 * FINE);
        head = new Layer(file, "head", FINE + MIDDLE, 2 * COEFFICIENTS + SLOW_FILTERS + KINDS);
        slowSynthesis = new Transform(file, "slow_synthesis", SLOW_FILTERS, COEFFICIENTS);
        synthesis = new Transform(file, "synthesis", COEFFICIENTS, WINDOW);
        file.checkAllTaken();
    }
}
