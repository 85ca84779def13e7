package org.kerf.numerics;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Small dense fits. */
public final class LeastSquares {
    private LeastSquares() {}

    /** The shortest x that minimises |A x - b|, so dependent columns do no harm. A is given by rows. */
    public static double[] solve(double[][] rows, double[] values) {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.pseudoInverse(true);
        if (!solver.setA(new DMatrixRMaj(rows))) {
            throw new ArithmeticException("the singular value decomposition did not converge");
        }
        DMatrixRMaj solution = new DMatrixRMaj(rows[0].length, 1);
        solver.solve(new DMatrixRMaj(values), solution);
        return solution.data;
    }
}
