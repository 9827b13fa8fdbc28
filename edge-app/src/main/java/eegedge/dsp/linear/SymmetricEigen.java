package eegedge.dsp.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/**
 * The eigenvalues of symmetric matrices of one size, largest first, and their vectors if wanted. It calls EJML's two
 * steps itself, since EJML's own wrapper allocates an object for each eigenvalue.
 */
public final class SymmetricEigen {
    private final TridiagonalDecompositionHouseholder_DDRM tridiagonal = new TridiagonalDecompositionHouseholder_DDRM();
    private final SymmetricQREigenHelper_DDRM rotations = new SymmetricQREigenHelper_DDRM();
    private final SymmetricQrAlgorithm_DDRM iteration = new SymmetricQrAlgorithm_DDRM(rotations);
    private final DMatrixRMaj input;
    private final DMatrixRMaj vectorRows;
    private final double[] diagonal;
    private final double[] offDiagonal;
    private final double[] values;
    private final int[] order;

    public SymmetricEigen(int size) {
        input = new DMatrixRMaj(size, size);
        vectorRows = new DMatrixRMaj(size, size);
        diagonal = new double[size];
        offDiagonal = new double[size];
        values = new double[size];
        order = new int[size];
        decompose(new double[size][size], true); // Has EJML allocate its work space now.
    }

    /**
     * Reads the lower triangle only. Without vectors it is several times faster.
     *
     * @return false if the iteration did not converge
     */
    public boolean decompose(double[][] matrix, boolean withVectors) {
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column <= row; column++) {
                input.unsafe_set(row, column, matrix[row][column]);
                input.unsafe_set(column, row, matrix[row][column]);
            }
        }
        tridiagonal.decompose(input);
        tridiagonal.getDiagonal(diagonal, offDiagonal);
        iteration.setFastEigenvalues(!withVectors); // The short cut does not rotate the vectors.
        rotations.init(diagonal, offDiagonal, values.length);
        rotations.setQ(withVectors ? tridiagonal.getQ(vectorRows, true) : null);
        if (!iteration.process(values.length, null, null)) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            double value = iteration.getEigenvalue(i);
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

    /** Writes the unit vector of the value at this rank. */
    public void vector(int rank, double[] out) {
        System.arraycopy(vectorRows.data, order[rank] * values.length, out, 0, values.length);
    }
}
