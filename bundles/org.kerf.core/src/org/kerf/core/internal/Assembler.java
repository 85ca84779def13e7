package org.kerf.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.kerf.core.basis.Piece;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;
import org.kerf.core.solve.State;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** Integrates stiffness and internal force over all pieces, whatever their basis and material. */
final class Assembler {
    private final List<BodyPart> parts;
    private final int unknowns;
    private final Workers workers;
    private final List<Colouring> colourings;
    private SparsePattern pattern;

    /** What is done at one quadrature point. */
    private interface Integrand {
        void add(double[][] strainRows, MaterialLaw.Response response, double volume);
    }

    /** Fills the lower triangle of the matrix of one piece. */
    interface PieceMatrix {
        void fill(BodyPart part, int piece, double[][] local);
    }

    Assembler(List<BodyPart> parts, int unknowns, Workers workers) {
        this.parts = parts;
        this.unknowns = unknowns;
        this.workers = workers;
        colourings = parts.stream().map(part -> new Colouring(part.basis())).toList();
    }

    /** Work that may add to the unknowns of its piece without locks. */
    void forEachPiece(BodyPart part, IntConsumer work) {
        colourings.get(parts.indexOf(part)).forEachPiece(workers, work);
    }

    SymmetricMatrix matrix(PieceMatrix filler) {
        if (pattern == null) {
            pattern = new SparsePattern(parts, unknowns);
        }
        SymmetricMatrix matrix = pattern.emptyMatrix();
        for (BodyPart part : parts) {
            forEachPiece(part, index -> {
                int[] functions = part.basis().piece(index).functions();
                double[][] local = new double[2 * functions.length][2 * functions.length];
                filler.fill(part, index, local);
                pattern.scatter(part, functions, local, matrix.values());
            });
        }
        return matrix;
    }

    SymmetricMatrix tangent(State converged, double[] displacement) {
        return matrix((part, index, local) -> integrate(
                part,
                index,
                displacement,
                converged.history().get(parts.indexOf(part)),
                (rows, response, volume) -> addStiffness(local, rows, response.tangent(), volume)));
    }

    State advance(State converged, double[] displacement) {
        double[] force = new double[unknowns];
        List<double[][][]> histories = new ArrayList<>();
        for (BodyPart part : parts) {
            double[][][] before = converged.history().get(parts.indexOf(part));
            double[][][] after = new double[part.isLinear() ? 0 : part.basis().pieceCount()][][];
            forEachPiece(part, index -> {
                int[] functions = part.basis().piece(index).functions();
                double[][] reached = integrate(part, index, displacement, before, (rows, response, volume) -> {
                    Stress stress = response.stress();
                    for (int j = 0; j < rows[0].length; j++) {
                        force[part.unknown(functions[j / 2], j % 2)] += volume
                                * (rows[0][j] * stress.xx()
                                        + rows[1][j] * stress.yy()
                                        + rows[2][j] * stress.zz()
                                        + rows[3][j] * stress.xy());
                    }
                });
                if (!part.isLinear()) {
                    after[index] = reached;
                }
            });
            histories.add(after);
        }
        return new State(displacement, force, histories);
    }

    /** Returns the history that each point reaches. An empty history stands for all zeros. */
    private static double[][] integrate(
            BodyPart part, int index, double[] displacement, double[][][] history, Integrand integrand) {
        Piece piece = part.basis().piece(index);
        Kinematics kinematics = new Kinematics(part, piece);
        double[] local = kinematics.gather(displacement);
        List<Quadrature.Point> rule = part.quadrature(piece);
        double[][] after = new double[rule.size()][];
        for (int k = 0; k < after.length; k++) {
            Quadrature.Point point = rule.get(k);
            kinematics.moveTo(point.xi(), point.eta());
            double volume = kinematics.volume(point);
            MaterialLaw law = kinematics.law();
            after[k] = new double[law.historyLength()];
            double[] before = history.length == 0 ? new double[law.historyLength()] : history[index][k];
            integrand.add(
                    kinematics.rows(),
                    PointResponse.of(part.space(), law, kinematics.strain(local), before, after[k])
                            .response(),
                    volume);
        }
        return after;
    }

    /** The lower triangle of Bᵀ D B. */
    private static void addStiffness(double[][] local, double[][] rows, Tangent tangent, double volume) {
        for (int i = 0; i < local.length; i++) {
            double xx = volume * stress(tangent, 0, rows, i);
            double yy = volume * stress(tangent, 1, rows, i);
            double zz = volume * stress(tangent, 2, rows, i);
            double xy = volume * stress(tangent, 3, rows, i);
            double[] row = local[i];
            for (int j = 0; j <= i; j++) {
                row[j] += xx * rows[0][j] + yy * rows[1][j] + zz * rows[2][j] + xy * rows[3][j];
            }
        }
    }

    private static double stress(Tangent tangent, int component, double[][] rows, int unknown) {
        return tangent.get(component, 0) * rows[0][unknown]
                + tangent.get(component, 1) * rows[1][unknown]
                + tangent.get(component, 2) * rows[2][unknown]
                + tangent.get(component, 3) * rows[3][unknown];
    }
}
