package org.kerf.core.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Vector;
import org.kerf.core.solve.LoadTime;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** Integrates stiffness and internal force over all pieces, whatever their basis and material. */
public final class Assembler {
    private final List<BodyPart> parts;
    private final int unknowns;
    private final Workers workers;
    private final List<Colouring> colourings;
    private final Map<BodyPart, KeptResponses> kept = new IdentityHashMap<>();
    private SparsePattern pattern;

    /** That which the kept responses belong to; null while they are being replaced. */
    private Trial answered;

    private record Trial(State converged, double[] displacement, LoadTime time) {
        boolean is(State from, double[] moved, LoadTime when) {
            return converged == from && time.equals(when) && Arrays.equals(displacement, moved);
        }
    }

    /** Fills the lower triangle of the matrix of one piece. */
    interface PieceMatrix {
        void fill(BodyPart part, int piece, double[][] local);

        /** The same row after row, for one thread. Each result holds until the next. */
        default IntFunction<double[]> packed(BodyPart part) {
            LowerTriangle room = new LowerTriangle();
            return piece -> {
                fill(part, piece, room.cleared(part, piece));
                return room.packed();
            };
        }
    }

    public Assembler(List<BodyPart> parts, int unknowns, Workers workers) {
        this.parts = parts;
        this.unknowns = unknowns;
        this.workers = workers;
        colourings = parts.stream().map(part -> new Colouring(part.incidence())).toList();
    }

    /** Work that may add to the unknowns of its piece without locks. */
    public void forEachPiece(BodyPart part, IntConsumer work) {
        colourings.get(parts.indexOf(part.atRest())).forEachPiece(workers, () -> work);
    }

    /** A matrix to which translated copies of a cell of one material add the same. */
    SymmetricMatrix sharedMatrix(PieceMatrix filler) {
        return matrix(part -> Copies.sharing(part, filler.packed(part)), 1);
    }

    /** Takes, for one thread at a time, the lower triangle of each piece; and the sign of its mirror image. */
    private SymmetricMatrix matrix(Function<BodyPart, IntFunction<double[]>> integrals, int mirror) {
        if (pattern == null) {
            pattern = new SparsePattern(parts, unknowns, workers);
        }
        SymmetricMatrix matrix = pattern.emptyMatrix();
        for (int k = 0; k < parts.size(); k++) {
            BodyPart part = parts.get(k);
            colourings.get(k).forEachPiece(workers, () -> {
                IntFunction<double[]> lower = integrals.apply(part);
                Scatter scatter = new Scatter(part, mirror, matrix);
                return piece -> scatter.add(piece, lower.apply(piece));
            });
        }
        return matrix;
    }

    /** The symmetric part of the tangent. */
    public SymmetricMatrix tangent(State converged, double[] displacement, LoadTime time, Environment environment) {
        return stiffness(1, converged, displacement, time, environment);
    }

    /** The symmetric part of the tangent for a sign of 1, and the skew part for -1. */
    private SymmetricMatrix stiffness(
            int sign, State converged, double[] displacement, LoadTime time, Environment environment) {
        boolean known = answered != null && answered.is(converged, displacement, time);
        return matrix(
                part -> {
                    if (part.isHookean() && sign > 0) {
                        BodyPart now = part.in(environment);
                        return Copies.sharing(part, piece -> ElasticStiffness.of(now.space(), now.rule(piece)));
                    }
                    KeptResponses answers = known ? kept.get(part) : null;
                    PieceMatrix filler = (unused, piece, local) -> {
                        CellResponse response = new CellResponse(part, piece, displacement, environment);
                        (answers == null ? response.from(converged, time) : response.from(answers))
                                .fillStiffness(sign, local);
                    };
                    IntFunction<double[]> formed = filler.packed(part);
                    return answers == null || sign < 0 ? formed : piece -> answers.stiffness(piece, formed);
                },
                sign);
    }

    /** ∫ σ : (∇Nᵢᵀ ∇Nⱼ) dV, with the stresses of a solution. */
    public SymmetricMatrix stressStiffness(Solution solution) {
        PieceMatrix filler = (part, index, local) -> {
            IntegrationPoints rule = part.rule(index);
            List<Quadrature.Point> points = part.quadrature(part.basis().piece(index));
            Solution.Fields fields = solution.on(part, index);
            for (int k = 0; k < rule.size(); k++) {
                rule.slopes(k)
                        .addStressStiffness(
                                fields.at(points.get(k).xi(), points.get(k).eta())
                                        .stress(),
                                rule.volumes()[k],
                                local);
            }
        };
        return matrix(filler::packed, 1);
    }

    /** The lower triangle of the skew part of the tangent, where the materials leave one. */
    public Optional<SymmetricMatrix> skew(
            State converged, double[] displacement, LoadTime time, Environment environment) {
        if (parts.stream().allMatch(BodyPart::isSymmetric)) {
            return Optional.empty();
        }
        return Optional.of(stiffness(-1, converged, displacement, time, environment));
    }

    public State advance(State converged, double[] displacement, LoadTime time, Environment environment) {
        answered = null;
        double[] force = new double[unknowns];
        List<double[][][]> histories = new ArrayList<>();
        List<double[][]> parameters = new ArrayList<>();
        for (BodyPart part : parts) {
            double[][][] after = new double[part.isLinear() ? 0 : part.basis().pieceCount()][][];
            double[][] inner = new double[part.isCompatible() ? 0 : after.length][];
            KeptResponses answers = part.keepsResponses() ? kept.computeIfAbsent(part, KeptResponses::new) : null;
            forEachPiece(part, index -> {
                CellResponse response = new CellResponse(part, index, displacement, environment).from(converged, time);
                response.addForce(force);
                if (answers != null) {
                    response.keepIn(answers);
                }
                if (after.length > 0) {
                    after[index] = response.history();
                }
                if (inner.length > 0) {
                    inner[index] = response.parameters();
                }
            });
            histories.add(after);
            parameters.add(inner);
        }
        answered = kept.isEmpty() ? null : new Trial(converged, displacement.clone(), time);
        return new State(displacement, force, histories, parameters, time);
    }

    /** ∫ Bᵀ C ε⁰ dV: the load that would strain a free elastic body as the eigenstrain does. */
    public double[] eigenstrainForce(Environment environment) {
        double[] force = new double[unknowns];
        parts.stream()
                .filter(BodyPart::hasEigenstrain)
                .forEach(part -> forEachPiece(part, index -> {
                    IntegrationPoints rule = part.rule(index);
                    part.add(
                            rule.functions(),
                            EigenstrainForce.of(part, index, rule, environment.atPoints(part, index, rule)),
                            force);
                }));
        return force;
    }

    /** Where a displacement turns the material inside out, if it does. */
    public Optional<Vector> inversion(double[] displacement) {
        return parts.stream()
                .flatMap(part -> {
                    double[] stretches = workers.map(part.basis().pieceCount(), index -> {
                        IntegrationPoints rule = part.rule(index);
                        return new Kinematics(
                                        part, rule, part.gather(rule.functions(), displacement), Kinematics.UNSTRAINED)
                                .leastStretch();
                    });
                    return IntStream.range(0, stretches.length)
                            .filter(index -> !(stretches[index] > 0))
                            .mapToObj(index -> part.rule(index).positions()[0]);
                })
                .findFirst();
    }
}
