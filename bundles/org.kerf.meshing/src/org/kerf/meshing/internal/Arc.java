package org.kerf.meshing.internal;

import java.util.ArrayList;
import java.util.List;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.SizeField;
import org.kerf.core.geometry.Vector;

/** The stretch of a boundary curve between two of its parameters: one side of a cell. */
record Arc(Curve curve, double start, double end) {
    Vector at(double fraction) {
        return curve.at(fraction == 1 ? end : start + fraction * (end - start));
    }

    Arc part(double from, double to) {
        return new Arc(curve, start + from * (end - start), to == 1 ? end : start + to * (end - start));
    }

    /** How far the curve stands off its chord. */
    Vector bulge(double fraction) {
        return curve.isStraight() ? Vector.ZERO : at(fraction).minus(at(0).toward(at(1), fraction));
    }

    /** A curve in sides of the sizes asked for, none of which turns by more than an angle. */
    static List<Arc> divide(Curve curve, SizeField sizes, double turn) {
        List<Vector> counts = new ArrayList<>(List.of(Vector.ZERO));
        for (int chord = 0; chord < curve.chords(); chord++) {
            count(new Arc(curve, (double) chord / curve.chords(), (chord + 1.0) / curve.chords()), sizes, turn, counts);
        }
        double total = counts.get(counts.size() - 1).y();
        int sides = (int) Math.max(curve.isStraight() ? 1 : 2, Math.ceil(total - 0.3));
        List<Arc> arcs = new ArrayList<>();
        double start = 0;
        int next = 1;
        for (int side = 1; side <= sides; side++) {
            double wanted = total * side / sides;
            while (next < counts.size() - 1 && counts.get(next).y() < wanted) {
                next++;
            }
            Vector before = counts.get(next - 1);
            double end = side == sides
                    ? 1
                    : before.toward(
                                    counts.get(next),
                                    (wanted - before.y()) / (counts.get(next).y() - before.y()))
                            .x();
            arcs.add(new Arc(curve, start, end));
            start = end;
        }
        return arcs;
    }

    /** Appends pairs of a parameter and the number of sides that fit before it. */
    private static void count(Arc arc, SizeField sizes, double turn, List<Vector> counts) {
        double sides = arc.at(0).distance(arc.at(1)) / sizes.at(arc.at(0.5));
        if (sides > 0.5 && arc.end - arc.start > 1e-14) {
            count(arc.part(0, 0.5), sizes, turn, counts);
            count(arc.part(0.5, 1), sizes, turn, counts);
        } else {
            double bend = Math.abs(arc.curve.direction(arc.start).angleTo(arc.curve.direction(arc.end)));
            counts.add(new Vector(arc.end, counts.get(counts.size() - 1).y() + Math.max(sides, bend / turn)));
        }
    }
}
