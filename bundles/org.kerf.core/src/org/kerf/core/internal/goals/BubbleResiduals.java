package org.kerf.core.internal.goals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.Environment;
import org.kerf.core.internal.assembly.IntegrationPoints;
import org.kerf.core.internal.assembly.LinearStrain;
import org.kerf.core.internal.assembly.PolynomialProjection;
import org.kerf.core.internal.assembly.ShapeGradients;
import org.kerf.core.mechanics.Elasticity;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;
import org.kerf.core.solve.Goal;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.Vectors;

/** Integrates the forces on the bubbles of a linear part. Vectors over them hold fx and fy of each in turn. */
final class BubbleResiduals {
    /** Quadrature misplaces a jump within a cell by about the distance between its points. */
    private static final double ON_JUMP = 0.25;

    /** The same for the eigenstrain, whose errors in the cells along a jump have either sign. */
    private static final double ON_EIGENSTRAIN = 0.1;

    private static final double[] NONE = {};

    private final BodyPart part;
    private final Bubbles bubbles;
    private final boolean round;

    /** By piece, the jump of the eigenstrain within it when it was last integrated; null for none. */
    private final Strain[] jumps;

    BubbleResiduals(BodyPart part, Bubbles bubbles) {
        this.part = part;
        this.bubbles = bubbles;
        jumps = new Strain[part.hasEigenstrain() ? part.basis().pieceCount() : 0];
        round = part.space() == Space.AXISYMMETRIC;
    }

    /** Adds a goal's share on one piece to the loads of its dual problems, on the unknowns and on the bubbles. */
    void addGoal(Goal goal, int index, List<double[]> onUnknowns, List<double[]> onBubbles) {
        Points points = new Points(index);
        DualLoad load = new DualLoad(points, goal.components());
        Sample sample = points.sample;
        for (int k = 0; k < points.rule.size(); k++) {
            MaterialLaw law = points.visit(k);
            Quadrature.Point point = points.rule.get(k);
            load.add(
                    new Vector(point.xi(), point.eta()),
                    goal.inside(sample.position(), law),
                    point.weight() * sample.jacobian(),
                    law);
        }
        for (Goal.Term term : goal.terms(index)) {
            points.piece.evaluate(term.parent().x(), term.parent().y(), sample);
            load.add(term.parent(), term.weights(), 1, part.law(points.piece, sample));
        }
        load.addPressures();
        int[] functions = points.piece.functions();
        for (int n = 0; n < goal.components(); n++) {
            for (int j = 0; j < 2 * functions.length; j++) {
                onUnknowns.get(n)[part.unknown(functions[j / 2], j % 2)] += load.plain[n][j];
            }
            scatter(points.numbers, load.richer[n], onBubbles.get(n));
        }
    }

    /**
     * Takes the internal force of each displacement on one piece from its residual. The first has the body force and
     * the eigenstrain.
     *
     * @param stiffness gains xx, xy and yy of each bubble alone, unless it is empty
     * @return for each displacement, the energy norm of what no bubble sees: the strain that the formulation
     * changes, and a part of the strain where the material jumps
     */
    double[] addPiece(
            int index,
            Environment environment,
            List<double[]> displacements,
            Optional<Solution> loaded,
            List<double[]> residuals,
            double[] stiffness) {
        Points points = new Points(index);
        Piece piece = points.piece;
        int[] numbers = points.numbers;
        int fields = displacements.size();
        double[][] locals = new double[fields][];
        Arrays.setAll(locals, n -> part.gather(piece.functions(), displacements.get(n)));
        IntegrationPoints rule = part.isCompatible() ? null : part.rule(index);
        LinearStrain[] formed = new LinearStrain[rule == null ? 0 : fields];
        Arrays.setAll(
                formed,
                n -> new LinearStrain(
                        part, rule, locals[n], (n == 0 ? environment : Environment.NONE).atPoints(part, index, rule)));
        double[][] forces = new double[fields][2 * numbers.length];
        double[] overlooked = new double[fields];
        double[] energies = new double[fields];
        double[] moduli = new double[points.rule.size()];
        Strain[] strains = new Strain[fields];
        Strain[] eigenstrains = new Strain[moduli.length];
        Sample sample = points.sample;
        for (int k = 0; k < points.rule.size(); k++) {
            Quadrature.Point point = points.rule.get(k);
            MaterialLaw law = points.visit(k);
            Vector position = sample.position();
            double volume = point.weight() * sample.jacobian() * part.depth(position);
            Elasticity material = law.elasticity();
            moduli[k] = material.modulus();
            for (int n = 0; n < fields; n++) {
                strains[n] = strain(sample, locals[n]);
            }
            Strain total = strains[0];
            Strain eigenstrain = part.hasEigenstrain()
                    ? environment
                            .at(part, piece, piece.sample(new Vector(point.xi(), point.eta())), law)
                            .eigenstrain()
                    : Strain.ZERO;
            eigenstrains[k] = eigenstrain;
            strains[0] = total.plus(-1, part.space() == Space.PLANE_STRESS ? eigenstrain.withZz(0) : eigenstrain);
            for (int n = 0; n < formed.length; n++) {
                Strain assumed = formed[n].at(
                        new Vector(point.xi(), point.eta()),
                        position,
                        n == 0 ? total : strains[n],
                        n == 0 ? eigenstrain : Strain.ZERO);
                Strain change = assumed.plus(-1, strains[n]);
                double skewness = change.xx() - change.yy();
                strains[n] = assumed;
                overlooked[n] += volume
                        * material.shear()
                        * (change.trace() * change.trace() + skewness * skewness + 4 * change.xy() * change.xy());
            }
            bubbles.evaluate(index, piece.shape(), point.xi(), point.eta(), sample);
            for (int n = 0; n < fields; n++) {
                Stress stress = stress(law, strains[n]);
                energies[n] += volume * stress.contract(strains[n]);
                addWork(sample, sum(Gradient.ZERO, stress), -volume, forces[n]);
            }
            if (loaded.isPresent()) {
                addForce(sample, loaded.get().bodyForce(part, position, law).times(volume), forces[0]);
            }
            if (stiffness.length > 0) {
                BubbleStiffness.add(part, sample, law, volume, numbers, stiffness);
            }
        }
        noteJump(index, eigenstrains);
        double jump = part.isUniform() ? 0 : jump(moduli);
        for (int n = 0; n < fields; n++) {
            scatter(numbers, forces[n], residuals.get(n));
            overlooked[n] = Math.sqrt(Math.max(0, overlooked[n] + ON_JUMP * jump * energies[n]));
        }
        return overlooked;
    }

    private void noteJump(int index, Strain[] eigenstrains) {
        if (part.hasEigenstrain()) {
            double[] sizes = Arrays.stream(eigenstrains)
                    .mapToDouble(
                            each -> Vectors.norm(each.plus(-1, eigenstrains[0]).components()))
                    .toArray();
            int farthest = IntStream.range(0, sizes.length)
                    .reduce((one, other) -> sizes[other] > sizes[one] ? other : one)
                    .orElseThrow();
            jumps[index] = jump(sizes) > 0 ? eigenstrains[farthest].plus(-1, eigenstrains[0]) : null;
        }
    }

    /** Adds to each cell the work of some duals on the jump of the eigenstrain that its quadrature misplaces. */
    void addJumps(List<Solution> duals, double[] byCell) {
        for (int index = 0; index < jumps.length; index++) {
            if (jumps[index] != null) {
                Piece piece = part.basis().piece(index);
                double[] works = new double[duals.size()];
                for (int n = 0; n < works.length; n++) {
                    Solution.Fields fields = duals.get(n).on(part, index);
                    for (Quadrature.Point point : piece.quadrature(0)) {
                        PointState state = fields.at(point.xi(), point.eta());
                        works[n] += point.weight()
                                * state.jacobian()
                                * part.depth(state.position())
                                * Math.abs(state.stress().contract(jumps[index]));
                    }
                }
                byCell[piece.cell()] += ON_EIGENSTRAIN * Vectors.norm(works);
            }
        }
    }

    /** The relative step in some moduli, if one step makes nearly all of their range. It sorts them. */
    private static double jump(double[] moduli) {
        Arrays.sort(moduli);
        double step = 0;
        for (int k = 1; k < moduli.length; k++) {
            step = Math.max(step, moduli[k] - moduli[k - 1]);
        }
        double largest = moduli[moduli.length - 1];
        return step > 0.8 * (largest - moduli[0]) ? step / largest : 0;
    }

    /** Adds the loads on an edge, or on the faces of a crack. */
    void addTractions(Solution solution, Place place, double[] residual) {
        if (solution.loadings().stream().noneMatch(load -> load.covers(place))) {
            return;
        }
        Sample sample = new Sample();
        for (Trace trace : part.traces(place)) {
            Piece piece = part.basis().piece(trace.piece());
            int[] numbers = bubbles.of(trace.piece(), piece.shape());
            double[] force = new double[2 * numbers.length];
            for (Trace.Point point : trace.points()) {
                piece.evaluate(point.parent().x(), point.parent().y(), sample);
                Vector step = sample.toSpace(point.step());
                if (step.length() > 0) {
                    Vector traction = solution.traction(
                            place, sample.position(), step.unit().right());
                    bubbles.evaluate(
                            trace.piece(),
                            piece.shape(),
                            point.parent().x(),
                            point.parent().y(),
                            sample);
                    addForce(sample, traction.times(step.length() * part.depth(sample.position())), force);
                }
            }
            scatter(numbers, force, residual);
        }
    }

    private Strain strain(Sample sample, double[] local) {
        double xx = 0;
        double yy = 0;
        double shear = 0;
        double radial = 0;
        for (int i = 0; i < sample.count(); i++) {
            xx += sample.xSlope(i) * local[2 * i];
            yy += sample.ySlope(i) * local[2 * i + 1];
            shear += sample.ySlope(i) * local[2 * i] + sample.xSlope(i) * local[2 * i + 1];
            radial += sample.value(i) * local[2 * i];
        }
        return new Strain(xx, yy, radial * hoop(sample), shear / 2);
    }

    private Stress stress(MaterialLaw law, Strain strain) {
        if (!(law instanceof MaterialLaw.Linear)) {
            Tangent tangent = law.elasticTangent();
            return (part.space() == Space.PLANE_STRESS ? tangent.inPlaneStress() : tangent).times(strain);
        }
        Elasticity material = law.elasticity();
        return material.stress(
                part.space() == Space.PLANE_STRESS
                        ? strain.withZz(material.poisson() / (material.poisson() - 1) * (strain.xx() + strain.yy()))
                        : strain);
    }

    /** The hoop stretch for each unit of ux. */
    private double hoop(Sample sample) {
        return round ? 1 / sample.position().x() : 0;
    }

    /** The weights of a gradient, with those by which a stress does work on it. */
    private static Gradient sum(Gradient weights, Stress stress) {
        return new Gradient(
                weights.byX().plus(new Vector(stress.xx(), stress.xy())),
                weights.byY().plus(new Vector(stress.xy(), stress.yy())),
                weights.hoop() + stress.zz());
    }

    private void addWork(Sample sample, Gradient weights, double factor, double[] force) {
        double hoop = weights.hoop() * hoop(sample);
        Vector byX = weights.byX();
        Vector byY = weights.byY();
        for (int i = 0; i < sample.count(); i++) {
            force[2 * i] += factor * (byX.x() * sample.xSlope(i) + byY.x() * sample.ySlope(i) + hoop * sample.value(i));
            force[2 * i + 1] += factor * (byX.y() * sample.xSlope(i) + byY.y() * sample.ySlope(i));
        }
    }

    private static void addForce(Sample sample, Vector load, double[] force) {
        for (int i = 0; i < sample.count(); i++) {
            force[2 * i] += sample.value(i) * load.x();
            force[2 * i + 1] += sample.value(i) * load.y();
        }
    }

    private static void scatter(int[] numbers, double[] local, double[] all) {
        for (int j = 0; j < local.length; j++) {
            if (numbers[j / 2] >= 0) {
                all[2 * numbers[j / 2] + j % 2] += local[j];
            }
        }
    }

    /** The points of a piece, by a rule that suits the bubbles. */
    private final class Points {
        private final int index;
        private final Piece piece;
        private final Piece cell;
        private final int[] numbers;
        private final List<Quadrature.Point> rule;
        private final Optional<IntegrationPoints> kept;
        private final Sample sample = new Sample();

        Points(int index) {
            this.index = index;
            piece = part.basis().piece(index);
            cell = part.uncracked().piece(piece.cell());
            numbers = bubbles.of(index, piece.shape());
            rule = piece.quadrature(2 * (bubbles.degree() - part.basis().degree(index)) + 2);
            kept = part.hasKeptRule(index) && rule.equals(part.quadrature(piece))
                    ? Optional.of(part.rule(index))
                    : Optional.empty();
        }

        /** Fills the sample at one of them, and gives the material there. In the plane it may have only slopes. */
        MaterialLaw visit(int point) {
            (kept.isPresent() ? cell : piece)
                    .evaluate(rule.get(point).xi(), rule.get(point).eta(), sample);
            if (kept.isEmpty()) {
                return part.law(piece, sample);
            }
            ShapeGradients slopes = kept.get().slopes(point);
            double radius = sample.position().x();
            sample.clear();
            for (int i = 0; i < slopes.count(); i++) {
                sample.add(slopes.hoop(i) * radius, slopes.byX(i), slopes.byY(i));
            }
            return kept.get().laws()[point];
        }
    }

    /** The work of each component of a goal on the functions of a piece, and on its bubbles. */
    private final class DualLoad {
        private final Points points;
        private final double[][] plain;
        private final double[][] richer;
        private final Optional<PolynomialProjection> projection;
        /** B-bar is self-adjoint, so it may project the pressure instead of the change of volume. */
        private final double[][] pressures;

        DualLoad(Points points, int components) {
            this.points = points;
            plain = new double[components][2 * points.piece.functions().length];
            richer = new double[components][2 * points.numbers.length];
            projection = !part.isCompatible() ? part.rule(points.index).volumetricFit() : Optional.empty();
            pressures = new double[components]
                    [projection.map(PolynomialProjection::count).orElse(0)];
        }

        /** At the point that was sampled last. */
        void add(Vector parent, List<Goal.Weight> weights, double measure, MaterialLaw law) {
            Gradient[] sums = new Gradient[weights.size()];
            double[] modes = projection.isEmpty() ? NONE : projection.get().at(points.sample.position());
            for (int n = 0; n < sums.length; n++) {
                Stress stress = stress(law, weights.get(n).onStress());
                double mean = projection.isEmpty() ? 0 : round ? stress.mean() : (stress.xx() + stress.yy()) / 2;
                Vectors.add(pressures[n], measure * mean, modes);
                sums[n] = sum(weights.get(n).onGradient(), stress.plus(-mean, Stress.UNIT));
            }
            if (sums.length > 0) {
                add(parent, sums, measure);
            }
        }

        void addPressures() {
            for (int k = 0; projection.isPresent() && k < points.rule.size(); k++) {
                points.visit(k);
                Quadrature.Point point = points.rule.get(k);
                Vector position = points.sample.position();
                double[] modes = projection.get().at(position);
                Gradient[] sums = new Gradient[plain.length];
                Arrays.setAll(
                        sums, n -> sum(Gradient.ZERO, Stress.ZERO.plus(Vectors.dot(modes, pressures[n]), Stress.UNIT)));
                add(
                        new Vector(point.xi(), point.eta()),
                        sums,
                        point.weight() * points.sample.jacobian() * part.depth(position));
            }
        }

        private void add(Vector parent, Gradient[] weights, double measure) {
            for (int n = 0; n < weights.length; n++) {
                addWork(points.sample, weights[n], measure, plain[n]);
            }
            bubbles.evaluate(points.index, points.piece.shape(), parent.x(), parent.y(), points.sample);
            for (int n = 0; n < weights.length; n++) {
                addWork(points.sample, weights[n], measure, richer[n]);
            }
        }
    }
}
