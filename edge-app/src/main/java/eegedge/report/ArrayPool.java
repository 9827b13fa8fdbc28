package eegedge.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.List;

/** The double arrays and packed series of a page's charts, each stored once. */
final class ArrayPool {
    private final IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();
    private final List<Object> arrays = new ArrayList<>();

    int indexOf(Object array) {
        return indices.computeIfAbsent(array, added -> {
            arrays.add(added);
            return arrays.size() - 1;
        });
    }

    /** A line for each: its step, or 0 for little-endian doubles, then a space and its bytes in Base64. */
    void writeTo(Appendable out) throws IOException {
        for (Object array : arrays) {
            if (array instanceof PackedSeries packed) {
                writeLine(out, packed.step, packed.bytes);
            } else {
                double[] doubles = (double[]) array;
                byte[] bytes = new byte[Double.BYTES * doubles.length];
                ByteBuffer.wrap(bytes)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer()
                        .put(doubles);
                writeLine(out, 0, bytes);
            }
        }
    }

    private static void writeLine(Appendable out, double step, byte[] bytes) throws IOException {
        out.append(step + " ").append(Base64.getEncoder().encodeToString(bytes)).append('\n');
    }
}
