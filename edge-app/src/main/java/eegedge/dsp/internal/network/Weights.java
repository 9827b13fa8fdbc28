package eegedge.dsp.internal.network;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The trained layers, in the order of the resource that tools/train-cleaner writes. */
final class Weights {
    static final Weights TRAINED = load();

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

    private Weights(DataInputStream file) throws IOException {
        analysis = new Transform(file);
        down1 = new Layer(file);
        down2 = new Layer(file);
        down3 = new Layer(file);
        memoryOfInput = new Layer(file);
        memoryOfState = new Layer(file);
        bottom = new Layer(file);
        gate = new Layer(file);
        up2 = new Layer(file);
        mix2 = new Layer(file);
        up1 = new Layer(file);
        slowAnalysis = new Transform(file);
        mix1 = new Layer(file);
        head = new Layer(file);
        slowSynthesis = new Transform(file);
        synthesis = new Transform(file);
    }

    private static Weights load() {
        InputStream resource =
                Objects.requireNonNull(Weights.class.getResourceAsStream("weights.bin"), "the jar lacks weights.bin");
        try (DataInputStream file = new DataInputStream(new BufferedInputStream(resource))) {
            return new Weights(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
