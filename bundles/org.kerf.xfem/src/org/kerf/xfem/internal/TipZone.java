package org.kerf.xfem.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Tip;
import org.kerf.core.basis.TipFunctions;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Vectors;

/**
 * The enrichment round one tip, in the form of the stable GFEM (Babuška and Banerjee, 2012): each hat function within
 * a radius times what the plain basis misses of the tip functions. That is small at the rim, so no blending is needed.
 */
final class TipZone {
    /** A plastic tip is blunt if its cells are below this part of its crack. */
    private static final double GRADED = 0.005;

    /**
     * Whether the tip functions only close the crack: they are not the field of a plastic tip, which small cells find.
     */
    private final boolean blunt;

    private final Basis hats;
    private final FunctionTable table;
    private final double tolerance;
    private final PlacedFunctions functions;
    private final BitSet oneSided;

    /** The first of the functions that each enriched hat makes. */
    private final Map<Integer, Integer> firstFunctions = new HashMap<>();

    private final Map<Integer, double[]> nodalValues = new HashMap<>();
    private final SortedSet<Integer> cells = new TreeSet<>();

    TipZone(CellRuns ofHats, Tip tip, TipFunctions.Family family, boolean yields, Cutter cutter, FunctionTable table) {
        this.table = table;
        Basis plain = cutter.cells().basis();
        hats = ofHats.basis();
        tolerance = cutter.tolerance();
        List<Integer> holders = cutter.touchedCells().stream()
                .filter(cell -> cutter.touches(
                        cell,
                        new Segment(
                                tip.position(),
                                tip.position().minus(tip.direction().times(tolerance)))))
                .toList();
        if (holders.isEmpty()) {
            throw new InputException(
                    "the " + tip + " lies between the mesh and the curved boundary; use smaller cells there");
        }
        functions = new PlacedFunctions(
                tip,
                holders.stream()
                        .mapToDouble(cell -> plain.piece(cell).size())
                        .max()
                        .orElseThrow(),
                family);
        blunt = yields && functions.cellSize() < GRADED * tip.branch().length();
        oneSided = MeshFaces.oneSided(plain, tip, holders, tolerance);
        double longest = holders.stream()
                .map(plain::piece)
                .mapToDouble(cell -> new Polygon(cell.shape().corners().stream()
                                .map(corner -> cell.sample(corner).position())
                                .toList())
                        .diameter())
                .max()
                .orElseThrow();
        // The factors are not round, so that no node of a regular grid lies on the rim.
        double usual = Math.max((plain.degree() == 1 ? 5.137 : 3.137) * functions.cellSize(), 1.537 * longest);
        boolean slender = plain.patchCount() > 0 && longest > 2 * functions.cellSize();
        double radius = slender ? Math.max(usual, 1.037 * tiedLength(cutter.cells(), holders, tip)) : usual;
        BitSet chosen = new BitSet();
        for (int cell : ofHats.within(box -> !blunt && box.distance(tip.position()) <= radius)) {
            for (int hat : hats.piece(cell).functions()) {
                if (hats.anchor(hat).distance(tip.position()) <= radius) {
                    chosen.set(hat);
                }
            }
        }
        BitSet needed = new BitSet();
        holders.forEach(cell -> Arrays.stream(hats.piece(cell).functions()).forEach(needed::set));
        chosen.or(needed);
        Segment beyond = beyondFarEnd(tip, 100 * radius);
        ofHats.supports(chosen).forEach((hat, support) -> {
            if (support.stream().noneMatch(cell -> cutter.touches(cell, beyond))) {
                firstFunctions.put(hat, table.count());
                IntStream.range(0, functions.count()).forEach(k -> table.addSingular(hats.anchor(hat)));
                cells.addAll(support);
            } else if (needed.get(hat)) {
                throw new InputException("the crack '" + tip.crack() + "' is too short for cells of size "
                        + Wording.number(functions.cellSize(), 2) + "; make them "
                        + Wording.number(tip.branch().length() / 8, 2) + " or less near it, or leave the mesh to Kerf");
            }
        });
    }

    /** A spline that reaches past the tip has no jump, so this far behind it only the tip functions part the faces. */
    private static double tiedLength(CellRuns runs, List<Integer> holders, Tip tip) {
        Basis plain = runs.basis();
        BitSet reaching = new BitSet();
        holders.forEach(cell -> Arrays.stream(plain.piece(cell).functions()).forEach(reaching::set));
        return runs.supports(reaching).values().stream()
                .flatMap(List::stream)
                .distinct()
                .map(plain::piece)
                .flatMap(cell -> cell.shape().corners().stream()
                        .map(corner -> cell.sample(corner).position()))
                .mapToDouble(point -> -tip.local(point).x())
                .max()
                .orElseThrow();
    }

    /** The tip functions go on jumping past the crack's other end, where the material is whole. */
    private static Segment beyondFarEnd(Tip tip, double length) {
        List<Vector> wake = tip.wake();
        Vector end = wake.get(wake.size() - 1);
        return new Segment(
                end, end.plus(end.minus(wake.get(wake.size() - 2)).unit().times(length)));
    }

    Tip tip() {
        return functions.tip();
    }

    SortedSet<Integer> cells() {
        return cells;
    }

    /** The zone's functions on a piece whose plain functions, or their copies, are given. */
    TipTerm on(int cell, int[] plainFunctions, double reference) {
        int[] all = hats.piece(cell).functions();
        int[] enriched = IntStream.range(0, all.length)
                .filter(k -> firstFunctions.containsKey(all[k]))
                .toArray();
        int[] added = Arrays.stream(enriched)
                .flatMap(k -> IntStream.range(0, functions.count()).map(l -> firstFunctions.get(all[k]) + l))
                .toArray();
        double[][] nodal = Arrays.stream(plainFunctions)
                .mapToObj(function -> nodalValues.computeIfAbsent(function, unused -> nodalValue(function, reference)))
                .toArray(double[][]::new);
        return new TipTerm(functions, reference, nodal, hats.piece(cell), enriched, added, blunt);
    }

    /**
     * A copy carries its own side's field on across the crack. One value for each function keeps the sum continuous.
     */
    private double[] nodalValue(int function, double reference) {
        Vector anchor = table.anchor(function);
        if (table.role(function) != Basis.Role.STANDARD) {
            return table.role(function) == Basis.Role.SPLIT
                    ? functions.at(anchor, reference).values()
                    : new double[functions.count()];
        }
        if (oneSided.get(function)) {
            return functions.at(anchor, reference).values();
        }
        if (anchor.distance(tip().position()) <= 3 * tolerance) {
            return new double[functions.count()];
        }
        // The mean of two points beside the node is the same whichever side of the crack round-off puts it.
        Vector aside = anchor.minus(tip().position()).unit().left().times(2 * tolerance);
        double[] first = functions.at(anchor, tip().angle(anchor.plus(aside))).values();
        double[] second = functions.at(anchor, tip().angle(anchor.minus(aside))).values();
        return Arrays.stream(Vectors.sum(first, 1, second)).map(sum -> sum / 2).toArray();
    }
}
