package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Tip;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.output.GrowthLaw;
import org.kerf.core.output.KinkCriterion;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.InputException;

/** Quasi-static growth: solve, turn and advance every tip, mesh again, and count the cycles. */
public final class Growth implements Procedure {
    private final Arguments arguments;
    private final int steps;
    private final Optional<GrowthLaw> law;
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
        criterion = arguments.get("direction", KinkCriterion.class);
        method = arguments.get("method", FracturePostProcessor.class);
        if (!method.columns().containsAll(List.of("KI", "KII"))) {
            throw arguments.error("method", "this method does not give KI and KII; choose one that does");
        }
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
        if (!equations.isLinear()) {
            throw new InputException("growth follows K, which holds for linear elasticity; use elastic materials");
        }
        equations.requireHeld(equations.supports(0));
    }

    @Override
    public void run(Equations start, Consumer<Solution> finished) {
        Fatigue fatigue = new Fatigue(law, arguments);
        Equations equations = start;
        for (int step = 0; ; step++) {
            State rest = equations.rest();
            List<Constraint> supports = equations.supports(step);
            double[] load = equations.externalForce(step);
            double[] displacement = equations
                    .factor(equations.tangent(rest, rest.displacement()), supports)
                    .solve(load, supports);
            Solution solution = equations.solution(step, step, equations.advance(rest, displacement), load);
            List<Fatigue.Front> fronts = fronts(solution);
            fatigue.reach(fronts);
            finished.accept(law.isPresent() ? solution.with(Map.of("cycles", fatigue.cycles())) : solution);
            Optional<String> ending = fatigue.ending();
            List<Crack> cracks = new ArrayList<>();
            if (ending.isEmpty() && step < steps) {
                ending = advance(solution.structure(), fronts, fatigue.advances(), cracks);
            }
            if (ending.isPresent() || step == steps) {
                int last = step;
                ending.ifPresent(reason -> arguments.notice("growth ends at step " + last + ": " + reason));
                return;
            }
            equations = equations.withCracks(cracks);
        }
    }

    private List<Fatigue.Front> fronts(Solution solution) {
        List<Fatigue.Front> fronts = new ArrayList<>();
        for (Part part : solution.structure().parts()) {
            for (Tip tip : part.cracks().stream()
                    .flatMap(crack -> crack.tips().stream())
                    .toList()) {
                FracturePostProcessor.TipRegion region =
                        TipRegions.around(tip, part, solution.structure(), arguments, false);
                double[] values = method.evaluate(region, solution);
                KinkCriterion.Kink kink = criterion.of(
                        values[method.columns().indexOf("KI")],
                        values[method.columns().indexOf("KII")]);
                boolean loaded = kink.equivalent() > 0.05 * new Negligible(region).at(solution);
                fronts.add(new Fatigue.Front(tip, loaded ? kink : new KinkCriterion.Kink(0, 0)));
            }
        }
        return fronts;
    }

    /** Fills the list with the grown cracks, or says why they cannot grow. */
    private static Optional<String> advance(
            Structure structure, List<Fatigue.Front> fronts, double[] advances, List<Crack> cracks) {
        for (Part part : structure.parts()) {
            List<Crack> grown = new ArrayList<>(part.cracks());
            for (int k = 0; k < fronts.size(); k++) {
                Tip tip = fronts.get(k).tip();
                int index = grown.stream().map(Crack::name).toList().indexOf(tip.crack());
                if (index >= 0 && advances[k] > 0) {
                    Segment stretch = new Segment(
                            tip.position(),
                            tip.position().plus(fronts.get(k).heading().times(advances[k])));
                    Optional<String> obstacle =
                            obstacle(stretch, part.boundary(), grown, structure.concentratedPoints(part));
                    if (obstacle.isPresent()) {
                        return Optional.of(
                                "the " + tip + " is about to reach " + obstacle.get() + ", near " + stretch.to());
                    }
                    grown.set(index, grown.get(index).grown(tip.isStart(), stretch.to()));
                }
            }
            cracks.addAll(grown);
        }
        return Optional.empty();
    }

    /** K grows without bound in the last of a ligament, so a tip stops a little short of anything. */
    private static Optional<String> obstacle(
            Segment stretch, Boundary boundary, List<Crack> cracks, List<Vector> points) {
        double margin = 0.2 * stretch.length();
        if (!boundary.crossings(stretch).isEmpty()
                || boundary.foot(stretch.to()).depth()
                        < Math.min(margin, boundary.foot(stretch.from()).depth())) {
            return Optional.of("the boundary");
        }
        Segment ahead = new Segment(stretch.at(0.5), stretch.to());
        return cracks.stream()
                .filter(crack -> crack.segments().stream()
                        .anyMatch(segment -> segment.distance(ahead) < margin
                                || segment.distance(stretch) == 0
                                        && segment.distance(stretch.from()) > boundary.tolerance()))
                .findFirst()
                .map(crack -> "the crack '" + crack.name() + "'")
                .or(() -> points.stream()
                        .filter(point -> stretch.distance(point) < margin)
                        .findFirst()
                        .map(point -> "a force or support"));
    }
}
