package org.kerf.xfem.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.kerf.core.basis.Basis;

/**
 * Gives a function one copy for each part into which the cracks divide its support (Hansbo and Hansbo, 2004). This
 * spans the same space as the step function, and needs no notion of side, so kinks and neighbours take no special case.
 */
final class Jumps {
    private final Basis plain;

    private final Map<Fragment, int[]> functions = new IdentityHashMap<>();
    private final SortedSet<Integer> cells = new TreeSet<>();

    Jumps(Basis plain, Cutter cutter, FunctionTable table) {
        this.plain = plain;
        Connectivity connectivity = new Connectivity(cutter);
        BitSet candidates = new BitSet();
        cells.addAll(cutter.touchedCells());
        cells.forEach(cell -> Arrays.stream(plain.piece(cell).functions()).forEach(candidates::set));
        cutter.cells().supports(candidates).forEach((function, support) -> {
            List<List<Fragment>> parts = connectivity.parts(support);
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
}
