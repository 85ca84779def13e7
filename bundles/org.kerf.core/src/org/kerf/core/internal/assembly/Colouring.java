package org.kerf.core.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.kerf.numerics.IntList;
import org.kerf.numerics.Workers;

/**
 * Runs work on every piece of a basis in parallel, such that pieces which share a function never run at once and
 * always run in the same order. Sums therefore come out the same to the last bit on any number of threads.
 */
final class Colouring {
    private static final int CHUNK = 128;

    private final int pieces;
    private final List<IntList> chunksByColour = new ArrayList<>();

    Colouring(Incidence incidence) {
        pieces = incidence.pieceCount();
        long[] used = new long[incidence.functionCount()];
        List<IntList> alone = new ArrayList<>();
        for (int chunk = 0; chunk * CHUNK < pieces; chunk++) {
            int colour = claim(incidence, chunk, used);
            if (colour == Long.SIZE) {
                alone.add(new IntList());
                alone.get(alone.size() - 1).add(chunk);
                continue;
            }
            if (colour == chunksByColour.size()) {
                chunksByColour.add(new IntList());
            }
            chunksByColour.get(colour).add(chunk);
        }
        chunksByColour.addAll(alone);
    }

    /** Gives the functions of a chunk the first colour that none of them has; 64 if there is none. */
    private int claim(Incidence incidence, int chunk, long[] used) {
        int from = incidence.firstFunction(chunk * CHUNK);
        int to = incidence.firstFunction(end(chunk));
        long taken = 0;
        for (int k = from; k < to; k++) {
            taken |= used[incidence.function(k)];
        }
        long free = Long.lowestOneBit(~taken);
        for (int k = from; k < to; k++) {
            used[incidence.function(k)] |= free;
        }
        return Long.numberOfTrailingZeros(free);
    }

    /** Each chunk of pieces gets work of its own, which may therefore keep things from one piece to the next. */
    void forEachPiece(Workers workers, Supplier<IntConsumer> maker) {
        for (IntList chunks : chunksByColour) {
            workers.forEach(chunks.size(), index -> {
                IntConsumer work = maker.get();
                int end = end(chunks.get(index));
                for (int piece = chunks.get(index) * CHUNK; piece < end; piece++) {
                    work.accept(piece);
                }
            });
        }
    }

    private int end(int chunk) {
        return Math.min(pieces, (chunk + 1) * CHUNK);
    }
}
