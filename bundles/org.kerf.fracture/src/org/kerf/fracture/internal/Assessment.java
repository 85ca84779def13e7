package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Tip;
import org.kerf.core.geometry.Vector;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.output.Output;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Equilibrium;
import org.kerf.core.solve.LoadCases;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;

/**
 * Places each tip of a crack on the failure assessment diagram. Its one step is the elastic solution under all loads.
 */
public final class Assessment implements Procedure {
    private static final double LARGEST_SPREAD = 0.01;
    /** The part by which the hoop stress may exceed the energy's K without a word. */
    private static final double MIXED = 0.05;

    /** A toughness in MPa √m that is read in a model in mm is 32 times too low. */
    private static final double SUSPECT = 5;

    private final Arguments arguments;
    private final Crack crack;
    private final FracturePostProcessor method;
    private final double yield;
    private final double tensile;
    /** Those of the step that is being handed over, for the tables to read. */
    private volatile List<AssessmentTable.Entry> entries = List.of();

    public Assessment(Arguments arguments) {
        this.arguments = arguments;
        crack = arguments.get("crack", Crack.class);
        method = arguments.get("method", FracturePostProcessor.class);
        this.yield = arguments.number("yield");
        tensile = arguments.number("tensile");
        if (crack.tips().isEmpty()) {
            throw arguments.error(
                    "crack",
                    "the crack '" + crack.name()
                            + "' has no tip, since it cuts right through; end its path inside the body");
        }
        if (tensile < yield) {
            throw arguments.error(
                    "tensile", "the tensile strength is below 'yield'; make it at least " + Wording.number(yield));
        }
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
        return 1;
    }

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.of(Capability.LOAD_CASES);
    }

    @Override
    public Map<String, Output> outputs() {
        Map<String, Output> tables = new LinkedHashMap<>();
        tables.put("assessment", new AssessmentTable(crack, false, () -> entries));
        tables.put("assessment-line", new AssessmentTable(crack, true, () -> entries));
        return tables;
    }

    @Override
    public void validate(Equations equations) {
        Part part = equations.structure().part(crack.body());
        if (equations.structure().hasNonlinearConnections()) {
            throw new InputException(
                    "'assessment' adds the K of primary and secondary loads, which a nonlinear connection does "
                            + "not allow; use a spring or a tie");
        }
        if (part.hasLaw(law -> !law.isIsotropic())) {
            throw arguments.error(
                    "crack",
                    "'assessment' holds for an isotropic metal, and the material of '" + part.name()
                            + "' is not isotropic; compare its K with the toughness in a static analysis");
        }
        if (usesJ() && part.isLinear() && !part.isUniform()) {
            throw arguments.error(
                    "line",
                    "'line: j' needs the stress-strain curves of '" + part.name()
                            + "', whose material varies; make its materials plastic, or use option-1");
        }
        for (Tip tip : crack.tips()) {
            if (TipSides.of(part, tip).isBimaterial()) {
                throw arguments.error(
                        "crack",
                        "'assessment' holds for one metal round a tip, and the " + tip
                                + " lies on an interface between two; "
                                + "compare its K with the toughness of the bond in a static analysis");
            }
            double strain = yield / part.law(tip.position()).elasticity().modulus();
            if (strain > 0.1 || strain < 1e-5) {
                arguments.warn("'yield' is " + Wording.number(strain, 2)
                        + " times E, which no metal has; check that both are in the same units");
            }
        }
        equations.requireHeld(equations.supports(1));
    }

    private boolean usesJ() {
        return arguments.text("line").equals("j");
    }

    @Override
    public void run(Equations equations, Consumer<Solution> finished) {
        Solution whole = solve(equations);
        LoadCases cases = whole.structure().loadCases(1);
        Optional<Solution> secondary = cases.secondary().map(this::solve);
        LimitLoad limit = LimitLoad.of(whole, yield, arguments.number("tolerance"), arguments.number("tolerance"));
        limit.tell(arguments);
        double loadRatio = 1 / limit.factor();
        if (usesJ() && loadRatio == 0) {
            throw arguments.error(
                    "line", "'line: j' follows the primary loads, and the model has none; add one, or use option-1");
        }
        List<FailureLine> lines = usesJ()
                ? new JLines(arguments, crack, limit.factor()).of(equations)
                : crack.tips().stream()
                        .map(tip -> FailureLine.optionOne(
                                whole.current(whole.structure().part(crack.body()))
                                        .law(tip.position())
                                        .elasticity()
                                        .modulus(),
                                yield,
                                tensile))
                        .toList();
        List<AssessmentTable.Entry> found = new ArrayList<>();
        for (Tip tip : crack.tips()) {
            Vector total = factors(tip, whole, Double.NaN);
            Vector fixed =
                    secondary.map(alone -> factors(tip, alone, total.length())).orElse(Vector.ZERO);
            AssessmentPoint point =
                    AssessmentPoint.of(tip, total, fixed, loadRatio, yield, arguments.number("toughness"));
            judge(tip, point);
            found.add(new AssessmentTable.Entry(tip.name(), point, lines.get(found.size())));
        }
        tellOfSupports(cases, loadRatio);
        entries = found;
        finished.accept(whole);
    }

    private Solution solve(Equations equations) {
        return arguments
                .get("equilibrium", Equilibrium.Method.class)
                .start(equations.elastic(), 1)
                .apply(1, 1);
    }

    /**
     * (KI, KII), with zero for what is only noise.
     *
     * @param scale the K of all loads, beside which that of a load case may not matter; NaN for all loads themselves
     */
    private Vector factors(Tip tip, Solution solution, double scale) {
        Structure structure = solution.structure();
        FracturePostProcessor.TipRegion region =
                TipRegions.around(tip, structure.part(crack.body()), structure, arguments, false);
        Requirements.check(arguments, "method", 0, region, structure);
        double[] values = method.evaluate(Domains.at(region, solution), solution);
        List<String> columns = method.columns();
        Vector factors = new Vector(values[columns.indexOf("KI")], values[columns.indexOf("KII")]);
        NegligibleFactor negligible = new NegligibleFactor(region);
        double scatter = columns.contains("spread") ? values[columns.indexOf("spread")] * factors.length() : 0;
        if (scatter
                > LARGEST_SPREAD
                        * Math.max(
                                Math.max(factors.length(), negligible.at(solution)), Double.isNaN(scale) ? 0 : scale)) {
            arguments.warn("K at the " + tip + " has a spread of " + Wording.number(100 * scatter / factors.length(), 2)
                    + "% over the integration domains; refine the mesh near " + tip.position());
        }
        return !Double.isNaN(scale) && factors.length() <= Math.max(1e-6 * scale, negligible.ofEigenstrain(solution))
                ? Vector.ZERO
                : factors;
    }

    private void judge(Tip tip, AssessmentPoint point) {
        if (point.secondary().x() < -0.01 * point.primary().length()) {
            arguments.notice("the secondary loads press the " + tip
                    + " shut; Kr takes no credit for that, since they may relax");
        }
        if (point.severity() > AssessmentPoint.MOST_SEVERITY) {
            arguments.warn("the secondary K at the " + tip + " is " + Wording.number(point.severity(), 2)
                    + " times the primary K at the limit load, and the factor V was fitted only up to 4; "
                    + "check Kr by J in a static analysis of a plastic body");
        }
        Vector factors = point.factors(1);
        if (AssessmentPoint.size(factors) > SUSPECT * arguments.number("toughness")) {
            arguments.notice("K is over " + Wording.number(SUSPECT)
                    + " times the toughness; a bare number is in the model's units, so "
                    + "write any other with its unit, as in '60 MPa m^0.5'");
        }
        double excess = new HoopStress().of(factors.x(), factors.y()).equivalent() / AssessmentPoint.size(factors) - 1;
        if (excess > MIXED) {
            arguments.notice("the " + tip
                    + " is in mixed mode, and Kr is that of the root of KI² + KII²; for a brittle material, the "
                    + "criterion of the greatest hoop stress gives "
                    + Wording.number(100 * excess, 2) + "% more");
        }
    }

    private void tellOfSupports(LoadCases cases, double loadRatio) {
        String cause = "prescribed displacements count as secondary loads, which add nothing to Lr; if a long or "
                + "flexible structure imposes them, apply their reactions as loads instead";
        if (cases.movesSupports() && loadRatio == 0) {
            arguments.warn(cause);
        } else if (cases.movesSupports()) {
            arguments.notice(cause);
        }
    }
}
