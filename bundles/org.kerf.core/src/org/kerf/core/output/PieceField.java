package org.kerf.core.output;

import java.util.function.Function;
import org.kerf.core.geometry.Vector;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;

/** Some numbers at each point of a part, which may jump from piece to piece. */
public interface PieceField {
    /** The numbers at each point of one piece's parent domain. The result is for one thread. */
    Function<Vector, double[]> on(int piece);

    /** The stress of a solution, as xx, yy, zz and xy. */
    static PieceField stress(Solution solution, Part part) {
        return piece -> {
            Solution.Fields fields = solution.on(part, piece);
            return parent -> fields.at(parent).stress().components();
        };
    }
}
