package org.kerf.fracture.internal;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.Solution;

/** A post-processor whose values follow from domain integrals. */
abstract class DomainMethod implements FracturePostProcessor {
    abstract Integrand integrand(TipRegion region);

    /** The columns, from the integrals of a step. */
    abstract BiFunction<double[], Solution, double[]> columnsOf(TipRegion region);

    @Override
    public double[] evaluate(TipRegion region, Solution solution) {
        return columnsOf(region).apply(new Domains(region).integrate(integrand(region), solution), solution);
    }

    @Override
    public Function<Solution, double[]> compile(TipRegion region, Solution first) {
        Function<Solution, double[]> integrals = CompiledIntegrals.of(region, integrand(region), first);
        BiFunction<double[], Solution, double[]> columns = columnsOf(region);
        return solution -> columns.apply(integrals.apply(solution), solution);
    }
}
