package org.kerf.core.internal.goals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.job.Inside;
import org.kerf.core.mechanics.FieldCondition;
import org.kerf.core.mechanics.FieldPoint;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.solve.Goal;
import org.kerf.core.solve.ScalarField;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.Quadrature;

/** Integrates, piece by piece, the equations of heat that the bubbles have at one time. */
record HeatBlocks(
        BodyPart part,
        Bubbles bubbles,
        List<Goal> goals,
        List<Solution> duals,
        ScalarField field,
        ScalarField.Distribution solved,
        double time) {
    /** The integrals of one piece. Each bubble has a row, with a column for each function and a last one for itself. */
    static final class Block {
        final int[] numbers;
        final int[] functions;
        final double[][] conduction;
        final double[][] storage;
        /** For each dual, its work on the thermal strain of each bubble, and of each function. */
        final double[][] onBubbles;

        final double[][] onFunctions;

        /** At the present time, with storage and transfer. */
        final double[][] coupling;

        final double[] residual;

        Block(int[] numbers, int[] functions, int duals) {
            this.numbers = numbers;
            this.functions = functions;
            conduction = new double[numbers.length][functions.length + 1];
            storage = new double[numbers.length][functions.length + 1];
            coupling = new double[numbers.length][];
            residual = new double[numbers.length];
            onBubbles = new double[duals][numbers.length];
            onFunctions = new double[duals][functions.length];
        }

        double[] diagonal() {
            return Arrays.stream(coupling)
                    .mapToDouble(row -> row[functions.length])
                    .toArray();
        }
    }

    Block integrate(int index) {
        Piece piece = part.basis().piece(index);
        Block block = new Block(bubbles.of(index, piece.shape()), piece.functions(), duals.size());
        List<Solution.Fields> fields =
                duals.stream().map(dual -> dual.on(part, index)).toList();
        BodyPart cold = part.atRest();
        int last = block.functions.length;
        for (Quadrature.Point point : quadrature(index)) {
            Vector parent = new Vector(point.xi(), point.eta());
            Sample plain = piece.sample(parent);
            Sample richer = richer(index, parent);
            double volume = point.weight() * plain.jacobian() * part.depth(plain.position());
            double temperature = solved.at(cold, piece, plain);
            MaterialLaw law = cold.law(piece, plain);
            Map<String, Double> here = Map.of(ScalarField.TEMPERATURE, temperature);
            double conductance = volume * cold.at(piece, plain, law, here, HeatBlocks::conductivity);
            double capacity = volume * cold.at(piece, plain, law, here, at -> capacity(field, at));
            for (int i = 0; i < block.numbers.length; i++) {
                Vector slope = new Vector(richer.xSlope(i), richer.ySlope(i));
                block.conduction[i][last] += conductance * slope.dot(slope);
                for (int j = 0; j < last; j++) {
                    block.conduction[i][j] += conductance * (slope.x() * plain.xSlope(j) + slope.y() * plain.ySlope(j));
                }
                addProducts(capacity, richer.value(i), plain, block.storage[i]);
            }
            Strain expansion = thermalStrain(piece, plain, law, temperature + 1)
                    .plus(-1, thermalStrain(piece, plain, law, temperature));
            double[] direct = direct(plain.position(), law, expansion);
            for (int n = 0; n < fields.size(); n++) {
                double work = volume * fields.get(n).at(parent).stress().contract(expansion)
                        + point.weight() * plain.jacobian() * direct[n];
                addValues(richer, work, block.onBubbles[n]);
                addValues(plain, work, block.onFunctions[n]);
            }
        }
        return block;
    }

    /** What a strain does to each component of each goal, for each unit of area, before the body moves. */
    private double[] direct(Vector position, MaterialLaw law, Strain strain) {
        double[] work = new double[duals.size()];
        int first = 0;
        for (Goal goal : goals) {
            List<Stress> weights = goal.onEigenstrain(position, law);
            for (int k = 0; k < weights.size(); k++) {
                work[first + k] = weights.get(k).contract(strain);
            }
            first += goal.components();
        }
        return work;
    }

    private List<Quadrature.Point> quadrature(int index) {
        return part.basis()
                .piece(index)
                .quadrature(2 * (bubbles.degree() - part.basis().degree(index)) + 2);
    }

    static double capacity(ScalarField field, FieldPoint point) {
        return field.dependsOnTime()
                ? point.law().density().orElseThrow()
                        * point.property("specific-heat").orElseThrow()
                : 0;
    }

    static double conductivity(FieldPoint point) {
        return point.property("conductivity").orElseThrow();
    }

    private Strain thermalStrain(Piece piece, Sample sample, MaterialLaw law, double temperature) {
        Load.Eigenstrain load = field.eigenstrain().orElseThrow();
        return part.atRest()
                .at(
                        piece,
                        sample,
                        law,
                        Map.of(ScalarField.TEMPERATURE, temperature),
                        point -> load.strain(point, time));
    }

    private Sample richer(int index, Vector parent) {
        Piece piece = part.basis().piece(index);
        Sample sample = part.uncracked().piece(piece.cell()).sample(parent);
        bubbles.evaluate(index, piece.shape(), parent.x(), parent.y(), sample);
        return sample;
    }

    void addSource(FieldCondition.Inflow source, Block[] blocks) {
        for (int index = 0; index < blocks.length; index++) {
            Piece piece = part.basis().piece(index);
            if (source.where().kind() == Place.Kind.GROUP
                    && !part.shape()
                            .holds(
                                    source.where().name(),
                                    piece.sample(piece.shape().centre()).position())) {
                continue;
            }
            for (Quadrature.Point point : quadrature(index)) {
                Vector parent = new Vector(point.xi(), point.eta());
                Sample plain = piece.sample(parent);
                addInflow(
                        source,
                        blocks[index],
                        plain,
                        richer(index, parent),
                        solved.at(part.atRest(), piece, plain),
                        point.weight() * plain.jacobian() * part.depth(plain.position()));
            }
        }
    }

    void addSurface(FieldCondition.Inflow inflow, Block[] blocks) {
        for (Trace trace : part.traces(inflow.where())) {
            Piece piece = part.basis().piece(trace.piece());
            for (Trace.Point point : trace.points()) {
                Sample plain = piece.sample(point.parent());
                addInflow(
                        inflow,
                        blocks[trace.piece()],
                        plain,
                        richer(trace.piece(), point.parent()),
                        solved.at(part.atRest(), piece, plain),
                        plain.toSpace(point.step()).length() * part.depth(plain.position()));
            }
        }
    }

    private void addInflow(
            FieldCondition.Inflow inflow,
            Block block,
            Sample plain,
            Sample richer,
            double temperature,
            double measure) {
        double transfer =
                measure * Inside.evaluate(part.boundary(), plain.position(), point -> inflow.transfer(point, time));
        double supply =
                measure * Inside.evaluate(part.boundary(), plain.position(), point -> inflow.supply(point, time));
        addValues(richer, supply - transfer * temperature, block.residual);
        for (int i = 0; i < block.numbers.length; i++) {
            addProducts(transfer, richer.value(i), plain, block.coupling[i]);
        }
    }

    /** To a bubble's row, its products with each function and with itself. */
    private static void addProducts(double factor, double bubble, Sample plain, double[] row) {
        for (int j = 0; j < row.length - 1; j++) {
            row[j] += factor * bubble * plain.value(j);
        }
        row[row.length - 1] += factor * bubble * bubble;
    }

    private static void addValues(Sample sample, double factor, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * sample.value(i);
        }
    }
}
