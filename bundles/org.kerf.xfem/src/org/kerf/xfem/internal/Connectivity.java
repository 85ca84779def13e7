package org.kerf.xfem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.BoxTree;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.numerics.Partition;

/**
 * Tells which fragments the material joins. Each is compared with its neighbours only, and only once, so the cost is
 * about linear in their number.
 */
final class Connectivity {
    /** The charts of two curved cells may stand apart by less than this part of a cell. */
    private static final double SEAM = 0.01;

    private final Cutter cutter;
    private final Map<Integer, Cell> cells = new HashMap<>();
    private final Map<List<Integer>, Set<List<Integer>>> links = new HashMap<>();

    /**
     * A fragment, by its place in its cell.
     *
     * @param lookouts its centre, and then the middles of the sides that are clearly joined to it
     */
    private record Patch(int index, Box box, List<Vector> lookouts) {}

    /** A cell's fragments, each with the number of the region of the cell that it lies in. */
    private record Cell(List<Patch> patches, BoxTree<Patch> tree, int[] regions, int regionCount, double seam) {}

    Connectivity(Cutter cutter) {
        this.cutter = cutter;
    }

    /** The parts into which the cracks divide some cells, in the order of their first fragments. */
    List<List<Fragment>> parts(List<Integer> support) {
        int[] first = new int[support.size() + 1];
        for (int i = 0; i < support.size(); i++) {
            first[i + 1] = first[i] + cell(support.get(i)).regionCount;
        }
        Partition joined = new Partition(first[support.size()]);
        for (int i = 0; i < support.size(); i++) {
            for (int j = 0; j < i; j++) {
                for (List<Integer> link : links.computeIfAbsent(List.of(support.get(i), support.get(j)), this::link)) {
                    joined.join(first[i] + link.get(0), first[j] + link.get(1));
                }
            }
        }
        Map<Integer, List<Fragment>> parts = new TreeMap<>();
        for (int i = 0; i < support.size(); i++) {
            List<Fragment> fragments = cutter.fragments(support.get(i));
            int[] regions = cell(support.get(i)).regions;
            for (int k = 0; k < regions.length; k++) {
                parts.computeIfAbsent(joined.leader(first[i] + regions[k]), unused -> new ArrayList<>())
                        .add(fragments.get(k));
            }
        }
        return List.copyOf(parts.values());
    }

    private Cell cell(int number) {
        return cells.computeIfAbsent(number, unused -> survey(cutter.fragments(number)));
    }

    private Cell survey(List<Fragment> fragments) {
        List<Patch> patches = IntStream.range(0, fragments.size())
                .mapToObj(k -> patch(k, fragments.get(k).polygon()))
                .toList();
        BoxTree<Patch> tree = new BoxTree<>(patches, Patch::box);
        Partition joined = new Partition(patches.size());
        for (Patch patch : patches) {
            for (Patch other : tree.meeting(patch.box.grown(0.01 * patch.box.diagonal()))) {
                if (joined.leader(patch.index) != joined.leader(other.index) && areJoined(patch, other)) {
                    joined.join(patch.index, other.index);
                }
            }
        }
        int[] regions = joined.numbers();
        double size = patches.stream()
                .map(Patch::box)
                .reduce(Box::union)
                .orElseThrow()
                .diagonal();
        return new Cell(patches, tree, regions, Arrays.stream(regions).max().orElseThrow() + 1, SEAM * size);
    }

    /** The pairs of regions that are joined, one of each of two cells. */
    private Set<List<Integer>> link(List<Integer> pair) {
        Cell one = cell(pair.get(0));
        Cell other = cell(pair.get(1));
        Set<List<Integer>> found = new HashSet<>();
        for (Patch patch : one.patches) {
            for (Patch beside : other.tree.meeting(patch.box.grown(Math.min(one.seam, patch.box.diagonal())))) {
                List<Integer> link = List.of(one.regions[patch.index], other.regions[beside.index]);
                if (!found.contains(link) && areJoined(patch, beside)) {
                    found.add(link);
                }
            }
        }
        return found;
    }

    private Patch patch(int index, Polygon polygon) {
        Box box = polygon.box();
        Vector centre = polygon.centre();
        List<Cutter.Cut> walls = cutter.cutsMeeting(box);
        List<Vector> lookouts = new ArrayList<>(List.of(centre));
        for (Segment side : polygon.sides()) {
            Vector middle = side.at(0.5);
            if (isClear(middle, walls) && sees(middle, centre, walls)) {
                lookouts.add(middle);
            }
        }
        return new Patch(index, box.grown(2 * cutter.tolerance()), lookouts);
    }

    private boolean isClear(Vector point, List<Cutter.Cut> walls) {
        for (Cutter.Cut wall : walls) {
            if (wall.segment().distance(point) <= 3 * cutter.tolerance()) {
                return false;
            }
        }
        return true;
    }

    /** Two fragments are joined if a straight line from one to the other meets no crack. */
    private boolean areJoined(Patch one, Patch other) {
        List<Cutter.Cut> walls = cutter.cutsMeeting(one.box.union(other.box));
        return sees(one.lookouts, other.lookouts.get(0), walls) || sees(other.lookouts, one.lookouts.get(0), walls);
    }

    private boolean sees(List<Vector> lookouts, Vector target, List<Cutter.Cut> walls) {
        for (Vector lookout : lookouts) {
            if (sees(lookout, target, walls)) {
                return true;
            }
        }
        return false;
    }

    private boolean sees(Vector lookout, Vector target, List<Cutter.Cut> walls) {
        Segment sight = new Segment(lookout, target);
        for (Cutter.Cut wall : walls) {
            if (blocks(wall.segment(), sight)) {
                return false;
            }
        }
        return true;
    }

    private boolean blocks(Segment wall, Segment sight) {
        Vector span = wall.to().minus(wall.from());
        double first = span.cross(sight.from().minus(wall.from()));
        double second = span.cross(sight.to().minus(wall.from()));
        return first > 0 != second > 0 && wall.distance(sight.at(first / (first - second))) <= cutter.tolerance();
    }
}
