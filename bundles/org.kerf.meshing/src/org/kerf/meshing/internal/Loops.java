package org.kerf.meshing.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;

/** Strings curves together into the loops of a boundary. */
final class Loops {
    private Loops() {}

    /** Takes curves that have the body on their left, in any order. */
    static Boundary of(List<Curve> curves, double tolerance) {
        List<Curve> left = new ArrayList<>(curves);
        List<List<Curve>> loops = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Curve> loop = new ArrayList<>(List.of(left.remove(0)));
            for (Vector end = loop.get(0).at(1);
                    end.distance(loop.get(0).at(0)) > tolerance;
                    end = loop.get(loop.size() - 1).at(1)) {
                Vector reached = end;
                loop.add(left.remove(IntStream.range(0, left.size())
                        .filter(k -> left.get(k).at(0).distance(reached) <= tolerance)
                        .findFirst()
                        .orElseThrow(() -> new InputException("the boundary is open at " + reached
                                + "; join the patches there side to whole side"))));
            }
            loops.add(loop);
        }
        loops.sort(Comparator.comparingDouble(loop -> -new Boundary(List.of(loop)).area()));
        if (loops.size() > 1 && new Boundary(List.of(loops.get(1))).area() > 0) {
            throw new InputException("the patch at " + loops.get(1).get(0).at(0.5)
                    + " is not joined to the others; patches join where whole sides coincide, with "
                    + "the same control points");
        }
        return Outlines.checked(loops);
    }
}
