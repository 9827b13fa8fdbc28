package eegedge.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.List;

/** The float and double arrays of a page's charts, each stored once. */
final class ArrayPool {
    private final IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();
    private final List<Object> arrays = new ArrayList<>();

    int indexOf(Object array) {
        return indices.computeIfAbsent(array, added -> {
            arrays.add(added);
            return arrays.size() - 1;
        });
    }

    /** A line for each array: the width of its values in bytes, then their little-endian bytes in Base64. */
    void writeTo(Appendable out) throws IOException {
        for (Object array : arrays) {
            byte[] bytes;
            if (array instanceof float[] floats) {
                bytes = new byte[Float.BYTES * floats.length];
                littleEndian(bytes).asFloatBuffer().put(floats);
                out.append('4');
            } else {
                double[] doubles = (double[]) array;
                bytes = new byte[Double.BYTES * doubles.length];
                littleEndian(bytes).asDoubleBuffer().put(doubles);
                out.append('8');
            }
            out.append(Base64.getEncoder().encodeToString(bytes)).append('\n');
        }
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
