package org.kerf.core.internal.diagnostics;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.equations.ConvergedStep;
import org.kerf.core.internal.goals.HierarchicalShapes;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.Elasticity;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.Quadrature;

/**
 * The error of one cell by the element residual method (Bank and Weiser, 1985): the cell is solved again with bubbles
 * of one degree more, under its loads and the mean traction of each side, and the energy of that correction is its
 * error. Unlike a recovery it is zero for an exact field, and sees the locking of a single row of cells.
 */
final class CellResidual {
    /** The bubbles would lock in a material that keeps its volume, so they get one that does not. */
    private static final double MOST_POISSON = 0.3;

    /** Mean tractions leave such a triangle so far from balance that the method overrates its error this much. */
    private static final double ON_TRIANGLES = 0.5;

    /** The length over the width from which a cell is a beam. */
    private static final double SLENDER = 3;

    /** Loads and support values are read at this many stretches of a side. */
    private static final int STRETCHES = 8;

    private final ConvergedStep step;
    private final BodyPart part;
    private final CellSides sides;
    private final int index;
    private final Piece piece;
    private final int degree;
    private final Solution.Fields fields;
    private final HierarchicalShapes bubbles;
    private final double[][] stiffness;
    private final double[] residual;
    private final BitSet held = new BitSet();
    private double energy;
    private double misfit;
    private double area;
    private double lengthwise;

    CellResidual(ConvergedStep step, BodyPart part, CellSides sides, int index) {
        this.step = step;
        this.part = part;
        this.sides = sides;
        this.index = index;
        piece = part.basis().piece(index);
        degree = part.basis().degree(index);
        fields = step.on(part, index);
        bubbles = new HierarchicalShapes(degree, 0);
        residual = new double[2 * bubbles.count(piece.shape())];
        stiffness = new double[residual.length][residual.length];
        piece.shape().rule(2 * degree + 2).forEach(this::addVolume);
        for (int side = 0; side < piece.shape().corners().size(); side++) {
            addSide(side);
        }
    }

    /** Twice the strain energy of a stress, in the bubbles' material. */
    static double energyDensity(PointState state) {
        Stress stress = state.response().stress();
        return stress.contract(
                hasAxes(state.law())
                        ? state.law().elasticStrain(stress)
                        : softened(state).strain(stress));
    }

    /**
     * Whether the bubbles get the law's own stiffness, since an isotropic one would overrate errors along its fibres.
     */
    private static boolean hasAxes(MaterialLaw law) {
        return !law.keepsVolume() && !law.isIsotropic();
    }

    private static Elasticity softened(PointState state) {
        Elasticity own = state.law().elasticity();
        double poisson = Math.min(MOST_POISSON, own.poisson());
        return new Elasticity(2 * own.shear() * (1 + poisson), poisson);
    }

    /** Twice the cell's strain energy. */
    double energy() {
        return energy;
    }

    /** The same measure of its error. */
    double error() {
        turnBack();
        for (int component = 0; component < 2; component++) {
            for (int mode = 0; step.structure().isHeld(part.place(), component) && 2 * mode < residual.length; mode++) {
                held.set(2 * mode + component);
            }
        }
        // Symmetric elimination, in which each pivot adds its share of rᵀ K⁻¹ r.
        double error = 0;
        for (int pivot = residual.length - 1; pivot >= 0; pivot--) {
            double[] row = stiffness[pivot];
            if (!held.get(pivot) && row[pivot] > 0) {
                error += residual[pivot] * residual[pivot] / row[pivot];
                for (int i = 0; i < pivot; i++) {
                    double share = row[i] / row[pivot];
                    residual[i] -= share * residual[pivot];
                    for (int j = 0; j <= i; j++) {
                        stiffness[i][j] -= share * row[j];
                    }
                }
            }
        }
        return misfit
                + Math.max(
                        lengthwise, piece.shape() == CellShape.TRIANGLE && degree > 1 ? ON_TRIANGLES * error : error);
    }

    /** Under large displacement the forces are turned back to the shape at rest, whose stiffness meets them. */
    private void turnBack() {
        if (part.isLarge()) {
            Gradient gradient = fields.at(piece.shape().centre()).gradient();
            Vector axis = gradient.carry(new Vector(1, 0))
                    .plus(gradient.carry(new Vector(0, 1)).right())
                    .unit();
            for (int k = 0; k < residual.length; k += 2) {
                Vector force = new Vector(residual[k], residual[k + 1]);
                residual[k] = force.dot(axis);
                residual[k + 1] = force.dot(axis.left());
            }
        }
    }

    private void addVolume(Quadrature.Point point) {
        Vector parent = new Vector(point.xi(), point.eta());
        PointState state = fields.at(parent);
        Sample sample = bubblesAt(parent);
        double volume = point.weight() * sample.jacobian() * part.depth(sample.position());
        energy += volume * energyDensity(state);
        area += point.weight() * sample.jacobian();
        Vector onX = traction(state, new Vector(1, 0));
        Vector onY = traction(state, new Vector(0, 1));
        Vector force = step.bodyForce(part, state);
        double curvature =
                part.space() == Space.AXISYMMETRIC ? 1 / sample.position().x() : 0;
        double hoopStress = state.response().stress().zz()
                * (part.isLarge() ? 1 + state.gradient().hoop() : 1);
        boolean axes = hasAxes(state.law());
        Elasticity elasticity = softened(state);
        double shear = volume * elasticity.shear();
        double lame = 2
                * shear
                * elasticity.poisson()
                / (1 - (part.space() == Space.PLANE_STRESS ? 1 : 2) * elasticity.poisson());
        double[] byX = new double[sample.count()];
        double[] byY = new double[byX.length];
        double[] hoop = new double[byX.length];
        for (int i = 0; i < byX.length; i++) {
            byX[i] = sample.xSlope(i);
            byY[i] = sample.ySlope(i);
            hoop[i] = sample.value(i) * curvature;
            residual[2 * i] +=
                    volume * (sample.value(i) * force.x() - byX[i] * onX.x() - byY[i] * onY.x() - hoop[i] * hoopStress);
            residual[2 * i + 1] += volume * (sample.value(i) * force.y() - byX[i] * onX.y() - byY[i] * onY.y());
            for (int j = 0; !axes && j <= i; j++) {
                double common = shear * (byX[i] * byX[j] + byY[i] * byY[j]);
                stiffness[2 * i][2 * j] += common
                        + lame * (byX[i] + hoop[i]) * (byX[j] + hoop[j])
                        + shear * (byX[i] * byX[j] + 2 * hoop[i] * hoop[j]);
                stiffness[2 * i][2 * j + 1] += lame * (byX[i] + hoop[i]) * byY[j] + shear * byY[i] * byX[j];
                stiffness[2 * i + 1][2 * j] += lame * byY[i] * (byX[j] + hoop[j]) + shear * byX[i] * byY[j];
                stiffness[2 * i + 1][2 * j + 1] += common + (lame + shear) * byY[i] * byY[j];
            }
        }
        if (axes) {
            addStiffness(state.law().elasticTangent(), volume, byX, byY, hoop);
        }
    }

    private void addStiffness(Tangent solid, double volume, double[] byX, double[] byY, double[] hoop) {
        Tangent tangent = part.space() == Space.PLANE_STRESS ? solid.inPlaneStress() : solid;
        Strain[] strains = new Strain[2 * byX.length];
        for (int i = 0; i < strains.length; i++) {
            int k = i / 2;
            strains[i] = i % 2 == 0 ? new Strain(byX[k], 0, hoop[k], byY[k] / 2) : new Strain(0, byY[k], 0, byX[k] / 2);
            Stress stress = tangent.times(strains[i]);
            for (int j = 0; j <= i; j++) {
                stiffness[i][j] += volume * stress.contract(strains[j]);
            }
        }
    }

    private Sample bubblesAt(Vector parent) {
        Sample sample = piece.sample(parent);
        bubbles.evaluate(piece.shape(), parent.x(), parent.y(), side -> false, sample);
        return sample;
    }

    /** Per unit of the area at rest. */
    private Vector traction(PointState state, Vector normal) {
        Vector second = state.response().stress().traction(normal);
        return part.isLarge() ? state.gradient().carry(second) : second;
    }

    /** The traction at a point of a side, from its fraction of the side, its state and its normal. */
    private interface Flux {
        Vector at(double fraction, PointState state, Vector normal);
    }

    /** The edges that a side is in, and any crack on a seam or a plane of symmetry whose face it is. */
    private List<Place> placesOn(int side, String curve) {
        Segment chord = new Trace(index, piece.shape().side(side), List.of()).chord(part.basis());
        Stream<Place> cracks = part.cracks().stream()
                .filter(crack -> crack.form() != Crack.Form.CUT
                        && crack.branches().stream().anyMatch(branch -> branch.hasFace(chord)))
                .map(crack -> new Place(Place.Kind.CRACK, part.name(), crack.name(), Vector.ZERO));
        return Stream.concat(part.edgesOf(curve).stream(), cracks).toList();
    }

    private void addSide(int side) {
        CellSides.Side own = new CellSides.Side(index, side);
        Optional<String> curve = sides.curve(own);
        List<Job.Support> supports = curve.filter(
                        name -> !part.isCrackFace(new Trace(index, piece.shape().side(side), List.of())))
                .map(name -> step.structure().supports().along(part, name, step.time()))
                .orElse(List.of());
        Optional<CellSides.Side> opposite = curve.isPresent() ? Optional.empty() : sides.opposite(own);
        if (opposite.isPresent() && isBetweenLayers(side)) {
            held.set(2 * side * degree, 2 * (side + 1) * degree);
        } else if (opposite.isPresent()) {
            Solution.Fields beyond = step.on(part, opposite.get().piece());
            Segment span = part.basis()
                    .piece(opposite.get().piece())
                    .shape()
                    .side(opposite.get().index());
            // Each side pulls with its own thickness; and the stiffer one knows the traction less well.
            PointState there = beyond.at(span.at(0.5));
            double modulus = fields.at(piece.shape().side(side).at(0.5))
                    .law()
                    .elasticity()
                    .modulus();
            double share = modulus / (modulus + there.law().elasticity().modulus());
            double depths = depth(opposite.get().piece()) / depth(index);
            integrate(side, 1, (fraction, state, normal) -> traction(state, normal)
                    .toward(traction(beyond.at(span.at(1 - fraction)), normal).times(depths), share));
        } else if (curve.isPresent() && step.loads().areKnownOn(part.edgesOf(curve.get()))) {
            List<Place> edges = placesOn(side, curve.get());
            boolean loaded =
                    step.loadings().stream().anyMatch(load -> edges.stream().anyMatch(load::covers));
            integrate(side, loaded ? STRETCHES : 1, (fraction, state, normal) -> edges.stream()
                    .map(edge -> step.traction(edge, state.position(), normal))
                    .reduce(
                            reaction(state, normal, supports).plus(contact(edges, state.position(), normal)),
                            Vector::plus));
        } else {
            integrate(side, 1, (fraction, state, normal) -> traction(state, normal));
        }
        if (!supports.isEmpty()) {
            List<Vector> directions = Job.Support.directions(supports, normal(side, 0.5));
            int nearest =
                    Math.abs(directions.get(0).x()) > Math.abs(directions.get(0).y()) ? 0 : 1;
            IntStream.range(2 * side * degree, 2 * (side + 1) * degree)
                    .filter(k -> directions.size() == 2 || k % 2 == nearest)
                    .forEach(held::set);
            supports.forEach(support -> addMisfit(side, support));
        }
    }

    private Vector normal(int side, double fraction) {
        Segment span = piece.shape().side(side);
        return piece.sample(span.at(fraction))
                .toSpace(span.to().minus(span.from()))
                .unit()
                .right();
    }

    /** A thin layer is soft alone, but its neighbour holds its long side; and with internal modes it does not lock. */
    private boolean isBetweenLayers(int side) {
        Segment span = piece.shape().side(side);
        Vector length = piece.sample(span.to())
                .position()
                .minus(piece.sample(span.from()).position());
        return length.dot(length) > SLENDER * area
                && !part.isCompatible()
                && part.rule(index).parameterCount() > 0;
    }

    /** A support takes whatever traction the cell has in its direction. */
    private Vector reaction(PointState state, Vector normal, List<Job.Support> supports) {
        Vector own = traction(state, normal);
        List<Vector> directions = Job.Support.directions(supports, normal);
        return directions.isEmpty()
                ? Vector.ZERO
                : directions.size() == 1 ? directions.get(0).times(own.dot(directions.get(0))) : own;
    }

    /** A thickness that is tied to the cells jumps between them. */
    private double depth(int cell) {
        Piece at = part.basis().piece(cell);
        return part.space() != Space.AXISYMMETRIC && part.body().isZoned()
                ? part.depth(at.sample(at.shape().centre()).position())
                : 1;
    }

    private void integrate(int side, int stretches, Flux flux) {
        Segment span = piece.shape().side(side);
        double size = piece.size();
        for (int stretch = 0; stretch < stretches; stretch++) {
            for (Quadrature.Point point : Quadrature.line(2 * degree + 2)) {
                double fraction = (stretch + (1 + point.xi()) / 2) / stretches;
                PointState state = fields.at(span.at(fraction));
                Sample sample = bubblesAt(span.at(fraction));
                Vector tangent = sample.toSpace(span.to().minus(span.from()));
                if (tangent.length() > 1e-9 * size) {
                    double depth =
                            part.space() != Space.AXISYMMETRIC && part.body().isZoned()
                                    ? depth(index)
                                    : part.depth(state.position());
                    Vector normal = tangent.unit().right();
                    Vector traction = flux.at(fraction, state, normal);
                    double surface = tangent.length() * point.weight() / 2 / stretches * depth;
                    if (area > SLENDER * tangent.dot(tangent)) {
                        addLengthwise(
                                state,
                                traction.minus(traction(state, normal)),
                                normal,
                                surface * area / tangent.length());
                    }
                    Vector force = traction.times(surface);
                    for (int mode = side * degree; mode < (side + 1) * degree; mode++) {
                        double value = sample.value(mode);
                        residual[2 * mode] += value * force.x();
                        residual[2 * mode + 1] += value * force.y();
                    }
                }
            }
        }
    }

    /**
     * The force and moment that are out of balance at the end of a slender cell act along all of it, which bubbles
     * cannot show as they do not move its ends. The constant is that of a bar or beam.
     */
    private void addLengthwise(PointState state, Vector jump, Vector normal, double volume) {
        // A support of the whole body takes its share of the jump where it arises.
        Vector free = new Vector(
                step.structure().isHeld(part.place(), 0) ? 0 : jump.x(),
                step.structure().isHeld(part.place(), 1) ? 0 : jump.y());
        double stress = free.dot(part.isLarge() ? state.gradient().carry(normal) : normal);
        lengthwise += volume
                * stress
                * stress
                / state.law().elasticity().planeModulus(part.space())
                / (4 * Math.max(2, degree) - 2);
    }

    /** What the side misses of a support's value counts as a ripple on a half-plane, of the bubbles' wavelength. */
    private void addMisfit(int side, Job.Support support) {
        if (support.span().from() > 0 || step.time() > support.span().until()) {
            return;
        }
        int probes = support.value().isUniform() ? 0 : 2 * STRETCHES;
        for (int k = 0; k < probes; k++) {
            PointState state = fields.at(piece.shape().side(side).at((k + 0.5) / probes));
            double miss = step.structure().supports().wanted(support, state.position(), step.time())
                    - state.displacement().dot(support.direction(normal(side, (k + 0.5) / probes)));
            misfit += Math.PI
                    * degree
                    * softened(state).modulus()
                    / 2
                    * miss
                    * miss
                    * part.depth(state.position())
                    / probes;
        }
    }

    /** What the other face of a seam or a half presses on a side with. */
    private Vector contact(List<Place> places, Vector point, Vector normal) {
        return places.stream()
                .filter(place -> place.kind() == Place.Kind.CRACK)
                .flatMap(place -> step.faces(place.name()).stream())
                .map(faces -> faces.at(point).on(normal))
                .reduce(Vector.ZERO, Vector::plus);
    }
}
