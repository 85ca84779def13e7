package org.kerf.core.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kerf.model.problem.InputException;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** Which unknowns meet in some piece, and where their entries lie in the matrix. Unknowns come in pairs. */
final class SparsePattern {
    private static final int BLOCK = 2048;

    private final int[] starts;
    private final int[] rows;

    /** For some functions in turn, those that share a piece with each and come no earlier, ascending. */
    private static final class Block {
        private final Incidence incidence;
        private final int offset;
        private final int first;
        private final int[] ends;
        private int[] partners;
        private int count;

        Block(BodyPart part, int first) {
            this.first = first;
            incidence = part.incidence();
            offset = part.unknown(0, 0);
            ends = new int[Math.min(BLOCK, incidence.functionCount() - first)];
        }

        void find() {
            partners = new int[6 * ends.length];
            for (int k = 0; k < ends.length; k++) {
                find(first + k);
                ends[k] = count;
            }
        }

        private void find(int function) {
            int from = count;
            insert(from, function);
            for (int k = incidence.firstPiece(function); k < incidence.firstPiece(function + 1); k++) {
                int piece = incidence.piece(k);
                int end = incidence.firstFunction(piece + 1);
                for (int place = incidence.firstFunction(piece); place < end; place++) {
                    int other = incidence.function(place);
                    if (other > function) {
                        insert(from, other);
                    }
                }
            }
        }

        private void insert(int from, int function) {
            int place = count;
            while (place > from && partners[place - 1] > function) {
                place--;
            }
            if (place == from || partners[place - 1] != function) {
                if (count == partners.length) {
                    partners = Arrays.copyOf(partners, 2 * count);
                }
                for (int k = count++; k > place; k--) {
                    partners[k] = partners[k - 1];
                }
                partners[place] = function;
            }
        }

        /** In the two columns of all its functions. */
        int entries() {
            return 4 * count - ends.length;
        }

        void write(int start, int[] starts, int[] rows) {
            int next = start;
            for (int k = 0; k < ends.length; k++) {
                next = writeColumns(k, next, starts, rows);
            }
        }

        private int writeColumns(int k, int start, int[] starts, int[] rows) {
            int from = k == 0 ? 0 : ends[k - 1];
            int length = 2 * (ends[k] - from);
            for (int j = 0; j < length; j++) {
                int row = offset + 2 * partners[from + j / 2] + j % 2;
                rows[start + j] = row;
                if (j > 0) {
                    rows[start + length + j - 1] = row;
                }
            }
            starts[offset + 2 * (first + k) + 1] = start + length;
            starts[offset + 2 * (first + k) + 2] = start + 2 * length - 1;
            return start + 2 * length - 1;
        }
    }

    SparsePattern(List<BodyPart> parts, int unknowns, Workers workers) {
        List<Block> blocks = new ArrayList<>();
        int paired = 0;
        for (BodyPart part : parts) {
            for (int first = 0; first < part.basis().functionCount(); first += BLOCK) {
                blocks.add(new Block(part, first));
            }
            paired += 2 * part.basis().functionCount();
        }
        workers.forEach(blocks.size(), k -> blocks.get(k).find());
        long[] places = new long[blocks.size() + 1];
        for (int k = 0; k < blocks.size(); k++) {
            places[k + 1] = places[k] + blocks.get(k).entries();
        }
        if (places[blocks.size()] > Integer.MAX_VALUE / 2) {
            throw new InputException(
                    "the model's " + unknowns + " unknowns are more than one matrix can hold; use a coarser mesh");
        }
        starts = new int[unknowns + 1];
        rows = new int[(int) places[blocks.size()] + unknowns - paired];
        workers.forEach(blocks.size(), k -> blocks.get(k).write((int) places[k], starts, rows));
        // The unknowns of connections follow, with a diagonal alone.
        for (int column = paired; column < unknowns; column++) {
            rows[starts[column]] = column;
            starts[column + 1] = starts[column] + 1;
        }
    }

    SymmetricMatrix emptyMatrix() {
        return new SymmetricMatrix(starts, rows, new double[rows.length]);
    }
}
