package org.kerf.solvers.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.kerf.core.solve.LinearSolver;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** EJML's sparse Cholesky, as an independent reference. EJML has no ordering of its own, so it is given ours. */
public final class EjmlSolver implements LinearSolver {
    @Override
    public Plan analyse(SymmetricMatrix pattern, double[] coordinates, Workers workers) {
        int[] places = new NestedDissection(Graph.of(pattern, coordinates, workers), workers).places();
        PermutedPattern entries = PermutedPattern.of(pattern, places);
        return matrix -> {
            DMatrixSparseCSC lower = new DMatrixSparseCSC(places.length, places.length, entries.others().length);
            lower.col_idx = entries.starts();
            lower.nz_rows = entries.others();
            lower.nz_length = entries.others().length;
            Arrays.setAll(lower.nz_values, k -> matrix.values()[entries.sources()[k]]);
            LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> cholesky =
                    LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
            if (!cholesky.setA(CommonOps_DSCC.transpose(lower, null, null))) {
                throw new SingularException(-1);
            }
            return rightSide -> solve(cholesky, places, rightSide);
        };
    }

    private static double[] solve(
            LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> cholesky, int[] places, double[] rightSide) {
        DMatrixRMaj ordered = new DMatrixRMaj(places.length, 1);
        for (int unknown = 0; unknown < places.length; unknown++) {
            ordered.set(places[unknown], rightSide[unknown]);
        }
        DMatrixRMaj solution = new DMatrixRMaj(places.length, 1);
        cholesky.solve(ordered, solution);
        return Arrays.stream(places).mapToDouble(solution::get).toArray();
    }
}
