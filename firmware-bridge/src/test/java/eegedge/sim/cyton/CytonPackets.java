package eegedge.sim.cyton;

import eegedge.testing.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;

/** The board's side of the packet format, written apart from the driver's. */
public final class CytonPackets {
    public static final int BYTES = 33;
    public static final double MICROVOLTS_PER_CODE_AT_GAIN_1 = 4.5e6 / 8_388_607;

    private CytonPackets() {}

    /** A packet whose footer goes through every defined kind, and whose aux bytes look like framing. */
    public static byte[] packet(long index, int[] codes) {
        byte[] bytes = new byte[BYTES];
        bytes[0] = (byte) 0xA0;
        bytes[1] = (byte) index;
        for (int i = 0; i < 24; i++) {
            bytes[2 + i] = (byte) (codes[i / 3] >> (16 - 8 * (i % 3)));
        }
        bytes[27] = (byte) 0xC0;
        bytes[28] = (byte) 0xA0;
        bytes[32] = (byte) (0xC0 + index % 7);
        return bytes;
    }

    public static int code(double microvolts, int gain) {
        long code = Math.round(microvolts * gain / MICROVOLTS_PER_CODE_AT_GAIN_1);
        return (int) Math.max(-8_388_608, Math.min(8_388_607, code));
    }

    /** The real 90 s recording in microvolts, by sample and then channel. */
    public static double[][] recording() throws IOException {
        return Files.readAllLines(Peers.openBciRecording()).stream()
                .filter(row -> !row.startsWith("%") && !row.isBlank())
                .map(row -> Arrays.stream(row.split(",", -1), 1, 9)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }
}
