package org.kerf.procedures.internal;

import java.util.Arrays;
import java.util.List;
import org.kerf.core.basis.Basis;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Part;
import org.kerf.numerics.SymmetricMatrix;

/** The mass as its row sums, for the bases on which that is sound. */
final class Lumping {
    private Lumping() {}

    static SymmetricMatrix of(Equations equations, Arguments analysis) {
        SymmetricMatrix mass = equations.mass();
        double[] ones = new double[mass.size()];
        Arrays.fill(ones, 1);
        double[] sums = mass.times(ones);
        double[] values = new double[mass.values().length];
        for (Part part : equations.structure().parts()) {
            for (int function = 0; function < part.basis().functionCount(); function++) {
                if (part.basis().role(function) == Basis.Role.ENRICHED) {
                    throw analysis.error(
                            "mass",
                            "the crack tips or covers of '" + part.name()
                                    + "' have no node of their own to lump mass at; use the consistent mass");
                }
                for (int unknown : List.of(part.unknown(function, 0), part.unknown(function, 1))) {
                    if (sums[unknown] < 0.1 * mass.diagonal(unknown)) {
                        throw analysis.error(
                                "mass",
                                "lumping leaves some nodes of '" + part.name()
                                        + "' without mass; use the consistent mass, or tri3 or quad4");
                    }
                    values[mass.starts()[unknown]] = sums[unknown];
                }
            }
        }
        return new SymmetricMatrix(mass.starts(), mass.rows(), values);
    }
}
