package org.kerf.fracture.internal;

import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.kerf.core.geometry.Vector;
import org.kerf.core.solve.Solution;

/**
 * Where a body flows as it collapses.
 *
 * @param isRemote whether the flow passes the cracks by
 * @param isLocal whether it is in a mere spot far from them, such as the corner of a loaded edge
 */
record CollapseSite(Vector centre, boolean isRemote, boolean isLocal) {
    private static final double MOST = 0.8;

    static CollapseSite of(Solution collapse) {
        ToDoubleFunction<ToDoubleFunction<Vector>> moment = weight -> LimitLoad.sum(
                collapse, state -> state.response().plasticStrain() * weight.applyAsDouble(state.position()));
        double flow = moment.applyAsDouble(point -> 1);
        Vector centre = new Vector(moment.applyAsDouble(Vector::x), moment.applyAsDouble(Vector::y)).times(1 / flow);
        double distance = collapse.structure().parts().stream()
                .flatMap(part -> part.cracks().stream())
                .flatMap(crack -> crack.tips().stream())
                .mapToDouble(tip -> tip.position().distance(centre))
                .min()
                .orElse(0);
        DoublePredicate isWithin =
                radius -> moment.applyAsDouble(point -> point.distance(centre) < radius ? 1 : 0) > MOST * flow;
        return new CollapseSite(centre, isWithin.test(distance / 2), isWithin.test(distance / 10));
    }
}
