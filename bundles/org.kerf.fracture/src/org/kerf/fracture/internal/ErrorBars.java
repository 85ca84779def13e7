package org.kerf.fracture.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Vector;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.output.Output;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.CrackFaces;
import org.kerf.core.solve.Goal;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.Wording;

/** Fills the column error of a crack's rows, as docs/theory.md derives it, and says where the mesh falls short. */
final class ErrorBars implements Output.Recorder {
    /** The bar is some times the true error, which from here on is likely to be near 1% or more. */
    private static final double LARGEST = 0.02;
    /** The discs differ by the error of their quadrature too, which the dual problem does not see. */
    private static final double ON_SPREAD = 0.4;

    private final Output.Recorder measures;
    private final Arguments output;
    private final List<String> columns;
    private final List<FracturePostProcessor.TipRegion> regions;
    private final Part part;
    private final Optional<Double> tolerance;
    private final double[] excess;
    private Optional<Goal.Gauge> gauge = Optional.empty();
    private double worst;
    private String doubt = "";
    private boolean withheld;

    ErrorBars(
            Output.Recorder measures,
            List<FracturePostProcessor.TipRegion> regions,
            Arguments output,
            List<String> columns) {
        this.measures = measures;
        this.regions = regions;
        this.output = output;
        this.columns = columns;
        part = regions.get(0).part();
        tolerance = output.optional("tolerance", Double.class);
        excess = new double[part.uncracked().pieceCount()];
    }

    @Override
    public List<Output.Row> record(Solution solution) {
        List<Output.Row> rows = measures.record(solution);
        if (isShut(solution)) {
            withhold(solution);
            return rows;
        }
        List<FracturePostProcessor.TipRegion> current =
                regions.stream().map(region -> Domains.at(region, solution)).toList();
        if (gauge.isEmpty() || current.get(0).part() != part) {
            gauge = solution.structure()
                    .gauge(
                            current.get(0).part(),
                            current.stream().<Goal>map(FactorGoal::new).toList());
        }
        if (gauge.isEmpty()) {
            output.warn("this analysis leaves no factors for the error bar on K, so the mesh is not judged; "
                    + "compare with a finer one, and give this output 'error: false'");
            return rows;
        }
        List<Goal.Estimate> estimates = gauge.get().of(solution);
        for (int tip = 0; tip < estimates.size(); tip++) {
            double[] row = rows.get(tip).values();
            row[columns.indexOf("error")] = error(current.get(tip), row, estimates.get(tip), solution);
        }
        return rows;
    }

    @Override
    public Optional<Output.Shortfall> shortfall() {
        return tolerance.map(wanted -> new Output.Shortfall(
                part.name(),
                worst,
                wanted,
                excess.clone(),
                () -> output.warn(doubt + ", over the tolerance of " + percent(wanted)
                        + ", and Kerf cannot refine this mesh to less; raise the tolerance, or use an element of "
                        + "higher degree on smaller cells")));
    }

    @Override
    public void keep(Checkpoint checkpoint) {
        measures.keep(checkpoint);
    }

    @Override
    public void finish() {
        measures.finish();
    }

    private double error(
            FracturePostProcessor.TipRegion region, double[] row, Goal.Estimate estimate, Solution solution) {
        FracturePostProcessor method = output.get("method", FracturePostProcessor.class);
        double[] given = DomainFactors.COLUMNS.stream()
                .mapToDouble(column -> row[columns.indexOf(column)])
                .toArray();
        // Any other method is as far off as the interaction integral, and by how far it is from that.
        double[] integral =
                method instanceof InteractionIntegral ? given : new InteractionIntegral().evaluate(region, solution);
        double negligible = new NegligibleFactor(region).at(solution);
        double bar = estimate.bound()
                + ON_SPREAD * integral[2] * Math.max(negligible, Math.hypot(integral[0], integral[1]))
                + Math.hypot(given[0] - integral[0], given[1] - integral[1]);
        double magnitude = Math.hypot(given[0], given[1]);
        // A K that is as good as zero has no digits to get right, and is judged beside the stress round it.
        double judged = bar == 0 ? 0 : bar / Math.max(negligible, magnitude);
        String said = "K at the " + region.tip() + " may be off by " + percent(judged);
        if (judged > worst) {
            worst = judged;
            doubt = said;
        }
        if (tolerance.isPresent() && estimate.bound() > 0) {
            double perShare = judged / estimate.bound() * excess.length / tolerance.get();
            Arrays.setAll(excess, cell -> Math.max(excess[cell], Math.sqrt(perShare * estimate.byCell()[cell])));
        } else if (judged > LARGEST) {
            output.warn(said + ", as the cells are too coarse, most of all near " + worstPlace(estimate)
                    + "; use smaller cells"
                    + (columns.contains("length") ? "" : ", or give this output 'tolerance: 0.005'"));
        }
        return bar == 0 ? 0 : bar / magnitude;
    }

    private Vector worstPlace(Goal.Estimate estimate) {
        int cell = IntStream.range(0, excess.length)
                .reduce((one, other) -> estimate.byCell()[other] > estimate.byCell()[one] ? other : one)
                .orElseThrow();
        return part.uncracked().piece(cell).bounds().centre();
    }

    private static String percent(double part) {
        return Wording.number(100 * part, 2) + "%";
    }

    /** The dual problem is that of open faces, on every crack of the model. */
    static boolean isShut(Solution solution) {
        return solution.faces().stream().anyMatch(CrackFaces::isShut);
    }

    /** With no bar to judge the cells, the plainer rules do. */
    private void withhold(Solution solution) {
        if (withheld) {
            return;
        }
        withheld = true;
        String cause = "K has no error bar while the faces of a crack touch";
        if (tolerance.isPresent()) {
            output.warn(cause + ", so 'tolerance' does not hold there; compare with a finer mesh");
        } else {
            output.notice(cause + "; see 'spread', or compare with a finer mesh");
        }
        regions.forEach(region -> TipRegions.around(region.tip(), part, solution.structure(), output, false));
    }
}
