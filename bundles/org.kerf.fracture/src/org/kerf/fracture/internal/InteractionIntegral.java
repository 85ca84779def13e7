package org.kerf.fracture.internal;

import java.util.Arrays;
import java.util.List;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.Solution;

/** K = E′ M / 2, with Williams's field of unit strength in each mode (Yau, Wang and Corten, 1980). */
public final class InteractionIntegral implements FracturePostProcessor {
    @Override
    public List<String> columns() {
        return Factors.COLUMNS;
    }

    @Override
    public double[] evaluate(TipRegion region, Solution solution) {
        Interaction interaction = new Interaction(region, solution);
        double modulus = interaction.domains().planeModulus();
        double[][] factors = Arrays.stream(interaction.with(List.of(AuxiliaryField.OPENING, AuxiliaryField.SLIDING)))
                .map(integrals -> Arrays.stream(integrals)
                        .map(integral -> modulus * integral / 2)
                        .toArray())
                .toArray(double[][]::new);
        return Factors.summarise(factors[0], factors[1], Factors.negligible(region, solution));
    }
}
