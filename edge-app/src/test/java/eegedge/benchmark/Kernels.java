package eegedge.benchmark;

import eegedge.dsp.filter.Biquad;
import eegedge.dsp.filter.FixedPointCascade;
import eegedge.dsp.filter.IirDesign;
import eegedge.dsp.spectrum.Welch;
import eegedge.dsp.wavelet.ShrinkRule;
import eegedge.dsp.wavelet.Threshold;
import eegedge.dsp.wavelet.Wavelet;
import eegedge.dsp.wavelet.WaveletShrinkage;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import uk.me.berndporr.iirj.SOSCascade;

/** Nanoseconds per sample of the kernels that have peers. benchmarks/kernels gives Python the same work. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(6)
@State(Scope.Thread)
public class Kernels {
    private static final double RATE_HZ = 250;
    private static final int CHANNELS = 8;
    private static final int BLOCK = 25;
    private static final int WINDOW = 1024;
    private static final int SEGMENT = 512;
    /** Enough different windows that the branch predictor cannot learn them. */
    private static final int WINDOWS = 64;

    private final double[][] windows = new double[WINDOWS][];
    private final int[][] counts = new int[CHANNELS][];
    private final FixedPointCascade[] ours = new FixedPointCascade[CHANNELS];
    private final SOSCascade[] theirs = new SOSCascade[CHANNELS];
    private final int[] filteredCounts = new int[WINDOW];
    private final double[] out = new double[WINDOW];
    private final WaveletShrinkage shrinkage =
            new WaveletShrinkage(Wavelet.named("sym5"), 5, WINDOW, Threshold.universal(ShrinkRule.SOFT));
    private final Welch welch = new Welch(SEGMENT, RATE_HZ);
    private int turn;

    @Setup
    public void prepare() {
        Random random = new Random(1299);
        for (int i = 0; i < WINDOWS; i++) {
            windows[i] = random.doubles(WINDOW, -50, 50).toArray();
        }
        List<Biquad> design = Stream.concat(
                        IirDesign.butterworthHighPass(4, 0.5, RATE_HZ).stream(),
                        IirDesign.butterworthLowPass(12, 45, RATE_HZ).stream())
                .toList();
        for (int channel = 0; channel < CHANNELS; channel++) {
            counts[channel] = random.ints(WINDOW, -100_000, 100_000).toArray();
            ours[channel] = new FixedPointCascade(design);
            theirs[channel] = new SOSCascade();
            theirs[channel].setup(design.stream()
                    .map(section ->
                            new double[] {section.b0(), section.b1(), section.b2(), 1, section.a1(), section.a2()})
                    .toArray(double[][]::new));
        }
        requireTheSameFilter();
    }

    @Benchmark
    @OperationsPerInvocation(CHANNELS * BLOCK)
    public int[] cascade() {
        int from = nextBlock();
        for (int channel = 0; channel < CHANNELS; channel++) {
            ours[channel].process(counts[channel], filteredCounts, from, from + BLOCK);
        }
        return filteredCounts;
    }

    @Benchmark
    @OperationsPerInvocation(CHANNELS * BLOCK)
    public double[] cascadeOfIirj() {
        int from = nextBlock();
        for (int channel = 0; channel < CHANNELS; channel++) {
            for (int i = from; i < from + BLOCK; i++) {
                out[i] = theirs[channel].filter(counts[channel][i]);
            }
        }
        return out;
    }

    @Benchmark
    @OperationsPerInvocation(WINDOW)
    public double[] shrinkage() {
        shrinkage.denoise(nextWindow(), out);
        return out;
    }

    @Benchmark
    @OperationsPerInvocation(WINDOW)
    public double welch() {
        welch.density(nextWindow(), 0, WINDOW, out);
        return welch.bandPower(out, 8, 13);
    }

    private void requireTheSameFilter() {
        ours[0].process(counts[0], filteredCounts, 0, WINDOW);
        for (int i = 0; i < WINDOW; i++) {
            if (Math.abs(theirs[0].filter(counts[0][i]) - filteredCounts[i]) > 2) {
                throw new IllegalStateException("the two cascades differ at sample " + i);
            }
        }
    }

    private int nextBlock() {
        turn = (turn + 1) % (WINDOW / BLOCK);
        return turn * BLOCK;
    }

    private double[] nextWindow() {
        turn = (turn + 1) % WINDOWS;
        return windows[turn];
    }
}
