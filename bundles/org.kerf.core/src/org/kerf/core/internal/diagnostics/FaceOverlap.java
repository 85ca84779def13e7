package org.kerf.core.internal.diagnostics;

import java.util.List;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Findings;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.Problem;

/**
 * Warns where the faces of a crack pass through each other, which they can do far from a tip that is open. A static
 * step is judged at once. A history with inertia is judged as a whole, since it is only noise before the first wave.
 */
final class FaceOverlap implements Watch {
    private final Crack crack;
    private final Arguments body;
    private final Findings findings;
    /** Whether the analysis would take faces in contact. */
    private final boolean mayTouch;

    private Part part;
    private List<FacePair> pairs;
    private double deepest;
    private Vector place = Vector.ZERO;

    /** The most so far of the faces' parting, of their stretch, and of a small part of the displacement. */
    private double scale;

    FaceOverlap(Crack crack, Arguments body, Procedure analysis, Findings findings) {
        mayTouch = analysis.has(Capability.FACE_CONTACT) && !analysis.has(Capability.LARGE_DISPLACEMENT);
        this.findings = findings;
        this.crack = crack;
        this.body = body;
    }

    @Override
    public void look(Solution solution) {
        if (solution.faces(crack.name()).isPresent()) {
            return;
        }
        Part present = solution.structure().part(crack.body());
        if (present != part) {
            part = present;
            pairs = FacePair.of(part, crack.name());
        }
        double[] displacement = solution.state().displacement();
        boolean large = solution.structure().isLarge();
        double stretch = 0;
        for (FacePair pair : pairs) {
            Vector jump = pair.jump(part, displacement);
            Vector slope = pair.slope(part, displacement);
            Vector tangent = large ? pair.tangent().plus(slope) : pair.tangent();
            stretch += pair.length() / 2 * Math.abs(large ? tangent.length() - 1 : slope.dot(tangent));
            scale = Math.max(scale, jump.length());
            double overlap = jump.dot(tangent.unit().left());
            if (overlap > deepest) {
                deepest = overlap;
                place = pair.sample().position();
            }
        }
        scale = Math.max(scale, stretch);
        if (solution.kinetics().isEmpty()) {
            // Where the body is hardly stressed, the faces show only the error of its stressed parts.
            double largest = 0;
            Basis basis = part.basis();
            int count = part.uncracked().functionCount();
            for (int function = 0, x = part.unknown(0, 0); function < count; function++, x += 2) {
                if ((Math.abs(displacement[x]) > largest || Math.abs(displacement[x + 1]) > largest)
                        && basis.role(function) == Basis.Role.STANDARD) {
                    largest = Math.max(Math.abs(displacement[x]), Math.abs(displacement[x + 1]));
                }
            }
            scale = Math.max(
                    scale,
                    0.01 * largest * crack.length() / part.boundary().box().diagonal());
            judge(0.01);
        } else if (!pairs.isEmpty()) {
            // A body in free flight has no strain at all.
            scale = Math.max(
                    scale,
                    1e-5
                            * part.interpolate(
                                            pairs.get(0).piece(), pairs.get(0).sample(), displacement)
                                    .length());
        }
    }

    @Override
    public void finish() {
        judge(0.05);
    }

    /** An output that finds KI negative has said the same. */
    private boolean isTold() {
        return findings.of(Problem.Severity.WARNING).stream()
                .map(Problem::message)
                .anyMatch(message ->
                        message.contains("crack '" + crack.name() + "'") && message.contains("faces overlap"));
    }

    private void judge(double noise) {
        if (deepest > noise * scale && !isTold()) {
            body.warn("the faces of '" + crack.name() + "' overlap near " + place
                    + "; real faces would touch there and carry load, which changes K and the "
                    + "stress round it, so check the loads" + (mayTouch ? ", or give the crack 'faces: contact'" : ""));
        }
        deepest = 0;
    }

    @Override
    public void keep(Checkpoint checkpoint) {
        deepest = checkpoint.keep(deepest);
        place = checkpoint.keep(Vector.class, place);
        scale = checkpoint.keep(scale);
    }
}
