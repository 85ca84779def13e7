package org.kerf.xfem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerf.core.basis.Basis;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;

/**
 * Gives a function one copy for each part into which the cracks divide its support (Hansbo and Hansbo, 2004). This
 * spans the same space as the step function, and needs no notion of side, so kinks and neighbours take no special case.
 */
final class Jumps {
    private final Basis plain;
    private final Cutter cutter;
    private final Map<Fragment, int[]> functions = new IdentityHashMap<>();
    private final SortedSet<Integer> cells = new TreeSet<>();

    Jumps(Basis plain, Cutter cutter, FunctionTable table) {
        this.plain = plain;
        this.cutter = cutter;
        BitSet candidates = new BitSet();
        cells.addAll(cutter.touchedCells());
        cells.forEach(cell -> Arrays.stream(plain.piece(cell).functions()).forEach(candidates::set));
        FunctionTable.supports(plain, candidates).forEach((function, support) -> {
            List<List<Fragment>> parts = connectedParts(support);
            for (List<Fragment> part : parts.subList(1, parts.size())) {
                int copy = table.addCopy(function);
                for (Fragment fragment : part) {
                    functions.put(
                            fragment,
                            Arrays.stream(functions(fragment))
                                    .map(each -> each == function ? copy : each)
                                    .toArray());
                    cells.add(fragment.cell());
                }
            }
        });
    }

    /** The cells that are cut, or that use a copy. */
    SortedSet<Integer> cells() {
        return cells;
    }

    int[] functions(Fragment fragment) {
        return functions.containsKey(fragment)
                ? functions.get(fragment)
                : plain.piece(fragment.cell()).functions();
    }

    private List<List<Fragment>> connectedParts(List<Integer> support) {
        List<Segment> walls = support.stream()
                .flatMap(cell -> cutter.cutsNear(cell).stream())
                .map(Cutter.Cut::segment)
                .distinct()
                .toList();
        List<Fragment> left = support.stream()
                .flatMap(cell -> cutter.fragments(cell).stream())
                .collect(Collectors.toCollection(LinkedList::new));
        Map<Fragment, List<Vector>> lookouts = new IdentityHashMap<>();
        left.forEach(fragment -> lookouts.put(fragment, lookouts(fragment.polygon(), walls)));
        List<List<Fragment>> parts = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Fragment> part = new ArrayList<>(List.of(left.remove(0)));
            for (int k = 0; k < part.size(); k++) {
                List<Vector> mine = lookouts.get(part.get(k));
                left.removeIf(other ->
                        (sees(mine, lookouts.get(other).get(0), walls) || sees(lookouts.get(other), mine.get(0), walls))
                                && part.add(other));
            }
            parts.add(part);
        }
        return parts;
    }

    /** The centre, and then the middles of the sides that are clearly joined to it. */
    private List<Vector> lookouts(Polygon polygon, List<Segment> walls) {
        Vector centre = polygon.centre();
        Stream<Vector> middles = polygon.sides().stream()
                .map(side -> side.at(0.5))
                .filter(middle -> walls.stream().allMatch(wall -> wall.distance(middle) > 3 * cutter.tolerance())
                        && sees(List.of(middle), centre, walls));
        return Stream.concat(Stream.of(centre), middles).toList();
    }

    /** Two fragments are joined if a straight line from one to the other meets no crack. */
    private boolean sees(List<Vector> lookouts, Vector target, List<Segment> walls) {
        for (Vector lookout : lookouts) {
            Segment sight = new Segment(lookout, target);
            if (walls.stream().noneMatch(wall -> blocks(wall, sight))) {
                return true;
            }
        }
        return false;
    }

    private boolean blocks(Segment wall, Segment sight) {
        Vector span = wall.to().minus(wall.from());
        double first = span.cross(sight.from().minus(wall.from()));
        double second = span.cross(sight.to().minus(wall.from()));
        return first > 0 != second > 0 && wall.distance(sight.at(first / (first - second))) <= cutter.tolerance();
    }
}
