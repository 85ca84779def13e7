package org.kerf.core.internal.assembly;

import java.util.Arrays;
import org.kerf.core.basis.Basis;

/** The functions of each piece of a basis, and the pieces of each function, for passes that need no more of them. */
public final class Incidence {
    private final int[] functionStarts;
    private final int[] pieceStarts;
    private final int[] pieces;
    private final boolean[] enriched;
    private int[] functions;

    Incidence(Basis basis) {
        functionStarts = new int[basis.pieceCount() + 1];
        functions = new int
                [(basis.pieceCount() + basis.pieceCount() / 32)
                        * Math.min(9, basis.piece(0).functions().length)];
        enriched = new boolean[basis.functionCount()];
        pieceStarts = new int[basis.functionCount() + 2];
        for (int piece = 0; piece < basis.pieceCount(); piece++) {
            append(piece, basis.piece(piece).functions());
        }
        // The counts stand two places on, so that filling moves each start into its own.
        for (int function = 0; function < enriched.length; function++) {
            pieceStarts[function + 2] += pieceStarts[function + 1];
            enriched[function] = basis.role(function) == Basis.Role.ENRICHED;
        }
        pieces = new int[pieceStarts[pieceStarts.length - 1]];
        for (int piece = 0; piece < basis.pieceCount(); piece++) {
            enter(piece);
        }
    }

    private void append(int piece, int[] own) {
        int next = functionStarts[piece];
        if (next + own.length > functions.length) {
            functions = Arrays.copyOf(functions, next + next / 2 + own.length);
        }
        for (int function : own) {
            functions[next++] = function;
            pieceStarts[function + 2]++;
        }
        functionStarts[piece + 1] = next;
    }

    private void enter(int piece) {
        for (int k = functionStarts[piece]; k < functionStarts[piece + 1]; k++) {
            pieces[pieceStarts[functions[k] + 1]++] = piece;
        }
    }

    /** Whether a function has that role. */
    public boolean isEnriched(int function) {
        return enriched[function];
    }

    public int pieceCount() {
        return functionStarts.length - 1;
    }

    public int functionCount() {
        return pieceStarts.length - 2;
    }

    /** Where the functions of a piece start, and those of the one before it end. */
    public int firstFunction(int piece) {
        return functionStarts[piece];
    }

    public int function(int place) {
        return functions[place];
    }

    /** Where the pieces of a function start, ascending, and those of the one before it end. */
    public int firstPiece(int function) {
        return pieceStarts[function];
    }

    public int piece(int place) {
        return pieces[place];
    }
}
