package eegedge.recording.brainvision.internal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tests the places in a vectorized file where one channel should end and the next begin.
 *
 * <p>The model: across a true seam, the values differ as those of two channels do. In a file that was cut short, the
 * place falls inside a channel, and they differ as two samples in a row do.
 */
final class ChannelSeams {
    private static final int SAMPLES_AROUND = 64;

    /** By the model, under one whole file in this many is taken for a cut one. */
    private static final double ODDS = 1000;

    private ChannelSeams() {}

    static boolean runOn(VisionHeader header, long samples) throws IOException {
        if (samples < SAMPLES_AROUND) {
            return false;
        }
        double[][] around = new double[header.storedSignals - 1][2 * SAMPLES_AROUND];
        try (RandomAccessFile file = new RandomAccessFile(header.dataFile.toFile(), "r")) {
            byte[] bytes = new byte[2 * SAMPLES_AROUND * header.type.bytes];
            for (int seam = 0; seam < around.length; seam++) {
                file.seek(((seam + 1) * samples - SAMPLES_AROUND) * header.type.bytes);
                file.readFully(bytes);
                ByteBuffer buffer = ByteBuffer.wrap(bytes).order(header.order);
                Arrays.setAll(around[seam], i -> header.type.get(buffer));
            }
        }
        double[] apart = IntStream.range(1, around.length)
                .mapToDouble(seam -> Math.abs(around[seam][SAMPLES_AROUND] - around[seam - 1][SAMPLES_AROUND]))
                .sorted()
                .toArray();
        double betweenChannels = apart.length == 0 ? 0 : apart[apart.length / 2];
        double logOdds = 0;
        for (double[] values : around) {
            double inARow = IntStream.range(1, values.length)
                    .filter(i -> i != SAMPLES_AROUND)
                    .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                    .average()
                    .orElse(0);
            double across = Math.abs(values[SAMPLES_AROUND] - values[SAMPLES_AROUND - 1]);
            if (inARow > 0 && betweenChannels > inARow) {
                // The ratio of two Laplace densities.
                logOdds += Math.log(betweenChannels / inARow) - across / inARow + across / betweenChannels;
            }
        }
        return logOdds > Math.log(ODDS);
    }
}
