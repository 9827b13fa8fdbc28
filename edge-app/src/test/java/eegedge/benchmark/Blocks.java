package eegedge.benchmark;

import eegedge.api.Cleaner;
import eegedge.api.CleanerBuilder;
import eegedge.api.CleanerStream;
import eegedge.api.StreamListener;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Our side of benchmarks/asr: prints how many times faster than real time a chain takes blocks. */
public final class Blocks {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private Blocks() {}

    /** Takes a file of doubles, channel after channel, and then the names, the rate, the block, the seconds and the stages. */
    public static void main(String[] arguments) throws IOException {
        DoubleBuffer values =
                ByteBuffer.wrap(Files.readAllBytes(Path.of(arguments[0]))).asDoubleBuffer();
        String[] names = arguments[1].split(",", -1);
        double rateHz = Double.parseDouble(arguments[2]);
        int block = Integer.parseInt(arguments[3]);
        double leastSeconds = Double.parseDouble(arguments[4]);
        double[][] uv = new double[names.length][values.remaining() / names.length];
        for (double[] channel : uv) {
            values.get(channel);
        }
        CleanerBuilder builder = Cleaner.builder().names(names);
        if (!arguments[5].equals("default")) {
            builder.stages(arguments[5].split(",", -1));
        }
        CleanerStream stream = builder.build().stream(uv.length, rateHz, new StreamListener() {});
        samplesPerSecond(stream, uv, block, leastSeconds); // The first pass warms the compiler up.
        System.out.println(samplesPerSecond(stream, uv, block, leastSeconds) / rateHz);
    }

    private static double samplesPerSecond(CleanerStream stream, double[][] uv, int block, double leastSeconds) {
        long start = THREADS.getCurrentThreadCpuTime();
        long samples = 0;
        double seconds = 0;
        while (seconds < leastSeconds) {
            for (int from = 0; from + block <= uv[0].length; from += block, samples += block) {
                stream.accept(uv, from, block);
            }
            seconds = (THREADS.getCurrentThreadCpuTime() - start) / 1e9;
        }
        return samples / seconds;
    }
}
