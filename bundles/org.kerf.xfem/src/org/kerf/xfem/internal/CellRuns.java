package org.kerf.xfem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.geometry.Box;

/** The cells of a basis in runs, each with its reach in space and among the functions, so that most are passed over. */
final class CellRuns {
    private static final int RUN = 64;

    private final Basis basis;
    private final Run[] runs;

    /** Its box holds each cell's own, with a diagonal to spare. */
    private record Run(int from, int to, Box box, int firstFunction, int lastFunction) {}

    CellRuns(Basis basis) {
        this.basis = basis;
        runs = new Run[(basis.pieceCount() + RUN - 1) / RUN];
        Arrays.setAll(runs, run -> survey(run * RUN, Math.min(basis.pieceCount(), (run + 1) * RUN)));
    }

    private Run survey(int from, int to) {
        double left = Double.POSITIVE_INFINITY;
        double bottom = left;
        double right = -left;
        double top = -left;
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (int cell = from; cell < to; cell++) {
            Piece piece = basis.piece(cell);
            Box box = piece.bounds();
            double spare = box.width() + box.height();
            left = Math.min(left, box.left() - spare);
            bottom = Math.min(bottom, box.bottom() - spare);
            right = Math.max(right, box.right() + spare);
            top = Math.max(top, box.top() + spare);
            for (int function : piece.functions()) {
                first = Math.min(first, function);
                last = Math.max(last, function);
            }
        }
        return new Run(from, to, new Box(left, bottom, right, top), first, last);
    }

    Basis basis() {
        return basis;
    }

    /** Ascending, the cells of each run whose box passes a test. */
    int[] within(Predicate<Box> test) {
        return Arrays.stream(runs)
                .filter(run -> test.test(run.box))
                .flatMapToInt(run -> IntStream.range(run.from, run.to))
                .toArray();
    }

    /** For each chosen function, the cells on which it is not zero. */
    SortedMap<Integer, List<Integer>> supports(BitSet chosen) {
        SortedMap<Integer, List<Integer>> supports = new TreeMap<>();
        for (Run run : runs) {
            int next = chosen.nextSetBit(run.firstFunction);
            for (int cell = run.from; next >= 0 && next <= run.lastFunction && cell < run.to; cell++) {
                for (int function : basis.piece(cell).functions()) {
                    if (chosen.get(function)) {
                        supports.computeIfAbsent(function, unused -> new ArrayList<>())
                                .add(cell);
                    }
                }
            }
        }
        return supports;
    }
}
