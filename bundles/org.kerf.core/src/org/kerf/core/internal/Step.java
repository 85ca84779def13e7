package org.kerf.core.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kerf.core.basis.Piece;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.Vectors;

/** A converged state, read through the same kinematics and materials that it was solved with. */
record Step(Discretisation structure, Loads loads, int step, double time, State state, double[] externalForce)
        implements Solution {
    @Override
    public double[] appliedForce() {
        return state.internalForce();
    }

    @Override
    public Fields on(Part part, int index) {
        Piece piece = part.basis().piece(index);
        Kinematics kinematics = new Kinematics((BodyPart) part, piece);
        double[] local = kinematics.gather(state.displacement());
        return (xi, eta) -> {
            kinematics.moveTo(xi, eta);
            MaterialLaw law = kinematics.law();
            double[] scratch = new double[law.historyLength()];
            double[] history =
                    scratch.length == 0 ? scratch : nearestHistory(part, index, new Vector(xi, eta), scratch.length);
            PointResponse answer = PointResponse.of(part.space(), law, kinematics.strain(local), history, scratch);
            return new PointState(
                    kinematics.sample().position(),
                    kinematics.sample().jacobian(),
                    kinematics.displacement(local),
                    Vector.ZERO,
                    kinematics.gradient(local),
                    answer.strain(),
                    law,
                    answer.response());
        };
    }

    private double[] nearestHistory(Part part, int index, Vector parent, int length) {
        double[][][] history = state.history().get(structure.parts().indexOf(part));
        if (history.length == 0) {
            return new double[length];
        }
        List<Quadrature.Point> rule = part.quadrature(part.basis().piece(index));
        return history[index][
                IntStream.range(0, rule.size())
                        .boxed()
                        .min(Comparator.comparingDouble(k -> parent.distance(
                                new Vector(rule.get(k).xi(), rule.get(k).eta()))))
                        .orElseThrow()];
    }

    @Override
    public Vector bodyForce(Part part, Vector point, MaterialLaw material) {
        return loads.bodyForce(part, point, material, time);
    }

    @Override
    public Vector traction(Place place, Vector point, Vector normal) {
        return loads.traction(place, point, normal, time);
    }

    @Override
    public Vector reaction(Place place) {
        return structure.supports().reaction(place, Vectors.sum(state.internalForce(), -1, externalForce));
    }
}
