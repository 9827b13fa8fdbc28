package eegedge.dsp.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of symmetric matrices of one size, largest first, and their vectors if wanted. */
public final class SymmetricEigen {
    private final EigenDecomposition_F64<DMatrixRMaj> decomposition;
    private final DMatrixRMaj input;
    private final double[] values;
    private final int[] order;

    /** Without vectors it is several times faster. */
    public SymmetricEigen(int size, boolean withVectors) {
        decomposition = DecompositionFactory_DDRM.eig(size, withVectors, true);
        input = new DMatrixRMaj(size, size);
        values = new double[size];
        order = new int[size];
    }

    /** Reads the lower triangle only. Gives false if the iteration did not converge. */
    public boolean decompose(double[][] matrix) {
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column <= row; column++) {
                input.unsafe_set(row, column, matrix[row][column]);
                input.unsafe_set(column, row, matrix[row][column]);
            }
        }
        if (!decomposition.decompose(input)) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            double value = decomposition.getEigenvalue(i).real;
            int at = i;
            for (; at > 0 && values[at - 1] < value; at--) {
                values[at] = values[at - 1];
                order[at] = order[at - 1];
            }
            values[at] = value;
            order[at] = i;
        }
        return true;
    }

    /** Valid until the next decomposition. */
    public double[] values() {
        return values;
    }

    /** The unit vector of the value at this rank. Valid until the next decomposition. */
    public double[] vector(int rank) {
        return decomposition.getEigenVector(order[rank]).data;
    }
}
