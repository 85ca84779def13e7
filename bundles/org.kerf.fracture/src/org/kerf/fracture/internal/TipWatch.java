package org.kerf.fracture.internal;

import org.kerf.core.basis.Tip;
import org.kerf.core.geometry.Vector;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.LoadTime;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.Wording;

/**
 * Cross-checks the measures of one tip. A static step is judged alone. A history with inertia is judged as a whole and
 * against its peak, since K passes through zero and is only noise before the first wave.
 */
final class TipWatch {
    private static final double LARGEST_SPREAD = 0.01;
    private static final double LARGEST_DISAGREEMENT = 0.02;

    /** Extrapolation on linear cells is this far off where the integrals are right. */
    private static final double LARGEST_CROSS_CHECK = 0.05;

    private final FracturePostProcessor.TipRegion region;
    private final Tip tip;
    /** Whether J follows from K. */
    private final boolean related;

    /** The direction in which (KI, KII) parts the faces. */
    private final Vector parting;

    /** The remedy for faces that overlap, if the analysis would take it. */
    private final String contact;

    private final Arguments output;

    private final NegligibleFactor negligible;
    private int steps;
    private double peak;
    private double floor;
    private double scatters;
    private double disagreements;
    /** The time and value of the least KI. */
    private Vector least = Vector.ZERO;

    private boolean moving;

    TipWatch(FracturePostProcessor.TipRegion region, Arguments output, boolean mayTouch) {
        contact = mayTouch ? ", or give the crack 'faces: contact'" : "";
        this.output = output;
        this.region = region;
        tip = region.tip();
        related = region.part().isLinear() && Singularities.suit(region);
        parting = Singularities.parting(region);

        negligible = new NegligibleFactor(region);
    }

    void look(Solution solution, double first, double second, double release, double spread) {
        moving = solution.kinetics().isPresent();
        Vector factors = new Vector(first, second);
        double magnitude = factors.length();
        double opening = parting.dot(factors);
        FracturePostProcessor.TipRegion current = Domains.at(region, solution);
        floor = negligible.at(solution);
        peak = Math.max(peak, magnitude);
        scatters += Math.pow(spread * Math.max(magnitude, floor), 2);
        disagreements += Math.pow(
                Domains.planeModulus(current) * release - Singularities.squaredEquivalent(current, factors), 2);
        // A mode, which is reached at rest, has either sign.
        boolean signed = !solution.state().time().equals(LoadTime.REST);
        least = signed && opening < least.y() && opening < -negligible.ofEigenstrain(solution)
                ? new Vector(solution.time(), opening)
                : least;
        steps++;
        if (!moving && opening > floor && ShutTip.isCramped(region, solution)) {
            output.warn("the faces touch too close behind the " + tip
                    + " for its cells, so KI may be off by 1% or more; refine the mesh near " + tip.position());
        }
        if (!moving) {
            judge();
        }
    }

    /** Sets (KI, KII) of a further method beside those of the main one, in the static step that was seen last. */
    void compare(String method, Vector main, Vector other) {
        double difference = other.distance(main) / Math.max(floor, main.length());
        if (!moving && difference > LARGEST_CROSS_CHECK) {
            output.warn("K by '" + method + "' at the " + tip + " is " + Wording.number(100 * difference, 2)
                    + "% from that of the main method; refine the mesh near " + tip.position()
                    + ", or use an element of higher degree");
        }
    }

    /** Warns of what was seen since the last time. */
    void judge() {
        double scale = Math.max(peak, floor);
        double spread = Math.sqrt(scatters / steps) / scale;
        double disagreement = Math.sqrt(disagreements / steps) / (scale * scale);
        String remedy = "; refine the mesh near " + tip.position();
        if (spread > LARGEST_SPREAD) {
            output.warn("K at the " + tip + " has a spread of " + Wording.number(100 * spread, 2)
                    + "% over the integration domains" + remedy);
        } else if (related && disagreement > LARGEST_DISAGREEMENT && scale == peak) {
            output.warn("J and K at the " + tip + " disagree by " + Wording.number(100 * disagreement, 2)
                    + "% in energy" + remedy);
        }
        if (isClosed() && Math.abs(parting.y()) > 1e-3) {
            output.warn(
                    "the faces overlap behind the " + tip + (moving ? " at time " + Wording.number(least.x(), 3) : "")
                            + "; real faces would close and carry load, which changes K, so check the loads"
                            + (TipSides.of(region).isBimaterial() ? "" : contact));
        } else if (isClosed()) {
            output.warn("KI is negative at the " + tip
                    + (moving
                            ? ", down to " + Wording.number(least.y(), 3) + " at time " + Wording.number(least.x(), 3)
                            : "")
                    + ", so the faces overlap; real faces would close and carry load, so "
                    + (moving ? "do not rely on K once it has turned negative" : "check the loads")
                    + contact);
        }
        steps = 0;
        peak = 0;
        scatters = 0;
        disagreements = 0;
        least = Vector.ZERO;
    }

    private boolean isClosed() {
        return least.y() < -(moving ? 0.03 : 1e-3) * Math.max(peak, floor);
    }

    void keep(Checkpoint checkpoint) {
        steps = checkpoint.keep(steps);
        peak = checkpoint.keep(peak);
        floor = checkpoint.keep(floor);
        scatters = checkpoint.keep(scatters);
        disagreements = checkpoint.keep(disagreements);
        least = checkpoint.keep(Vector.class, least);
        moving = checkpoint.keep(moving);
        negligible.keep(checkpoint);
    }
}
