package org.kerf.fracture.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.kerf.core.basis.Crack;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.output.GrowthLaw;
import org.kerf.core.output.KinkCriterion;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.InputException;

/** Quasi-static growth of every crack, with its cycles of fatigue. */
public final class Growth implements Procedure {
    private final Arguments arguments;
    private final int steps;
    private final Optional<GrowthLaw> law;
    private final LoadSpectrum spectrum;
    private final FracturePostProcessor method;
    private final KinkCriterion criterion;

    public Growth(Arguments arguments) {
        this.arguments = arguments;
        steps = arguments.get("steps", Integer.class);
        if (arguments.has("paris") && arguments.has("law")) {
            throw arguments.error("law", "'paris' is a law already; keep one of the two");
        }
        law = arguments
                .optional("paris", Arguments.class)
                .<GrowthLaw>map(Paris::new)
                .or(() -> arguments.optional("law", GrowthLaw.class));
        spectrum = spectrum(arguments, law);
        criterion = arguments.get("direction", KinkCriterion.class);
        method = arguments.get("method", FracturePostProcessor.class);
        if (!method.columns().containsAll(List.of("KI", "KII"))) {
            throw arguments.error("method", "this method does not give KI and KII; choose one that does");
        }
    }

    private static LoadSpectrum spectrum(Arguments arguments, Optional<GrowthLaw> law) {
        Optional<GrowthLaw.OfCycle> general =
                law.filter(GrowthLaw.OfCycle.class::isInstance).map(GrowthLaw.OfCycle.class::cast);
        double ratio = general.map(GrowthLaw.OfCycle::ratio).orElse(0.0);
        if (!arguments.has("spectrum")) {
            return LoadSpectrum.constant(ratio);
        }
        if (general.isEmpty()) {
            throw law.isEmpty()
                    ? arguments.error("spectrum", "a spectrum needs a law for its cycles; add a 'law'")
                    : knowsOnlyThePeak(arguments, "a 'spectrum'");
        }
        if (ratio != 0) {
            throw arguments.error("spectrum", "a spectrum gives both ends of each cycle; remove the law's 'ratio'");
        }
        return LoadSpectrum.read(arguments.get("spectrum", Arguments.class));
    }

    private static InputException knowsOnlyThePeak(Arguments arguments, String what) {
        return arguments.error(
                "law",
                "the law '" + arguments.text("law") + "' knows only the peak of a cycle, and so cannot take " + what
                        + "; use paris, walker, nasgro or table");
    }

    @Override
    public double defaultAmplitude(double time) {
        return 1;
    }

    @Override
    public double endTime() {
        return steps;
    }

    @Override
    public boolean movesCracks() {
        return true;
    }

    @Override
    public List<String> measures() {
        return law.isPresent() ? List.of("cycles") : List.of();
    }

    @Override
    public void validate(Equations equations) {
        if (!equations.isLinearAtEachTime()) {
            throw new InputException("growth follows K, which holds for linear elasticity; use elastic materials");
        }
        if (law.isPresent() && !(law.get() instanceof GrowthLaw.OfCycle)) {
            if (equations.hasSteadyLoads()) {
                throw knowsOnlyThePeak(arguments, "steady loads");
            }
            if (!equations.isLinear()) {
                throw knowsOnlyThePeak(arguments, "a stiffness that depends on T");
            }
        }
        law.ifPresent(given ->
                equations.structure().faces().forEach(faces -> requireKnownRange(given, faces.crack(), equations)));
        equations.requireHeld(equations.supports(0));
    }

    @Override
    public void run(Equations start, Consumer<Solution> finished) {
        // Without a law, tips advance in proportion to the energy that they release.
        GrowthRate rate = new GrowthRate(law.orElse(factor -> factor * factor), spectrum);
        new Propagation(arguments, law, new DrivingForce(arguments, method, criterion, rate), start)
                .run(steps, finished);
    }

    @Override
    public Set<Capability> capabilities() {
        Set<Capability> all = EnumSet.of(Capability.CRACK_GROWTH, Capability.FACE_CONTACT);
        if (arguments.has("assessment")) {
            all.add(Capability.LOAD_CASES);
        }
        return all;
    }

    /**
     * Each end of a cycle is solved from rest, but friction holds the faces back on the way down, until the load is
     * gone.
     */
    private void requireKnownRange(GrowthLaw given, Crack crack, Equations equations) {
        boolean fromZero = given instanceof GrowthLaw.OfCycle
                && spectrum.least() == 0
                && !spectrum.isVaried()
                && !equations.hasSteadyLoads();
        if (crack.faces().friction() > 0 && !fromZero) {
            throw arguments.error(
                    arguments.has("paris") ? "paris" : "law",
                    "the 'friction' of '" + crack.name()
                            + "' holds its faces as the load falls, so the range of K is known only for a cycle from "
                            + "zero; use a ratio of 0, with no steady load or spectrum, or remove 'friction'");
        }
    }
}
