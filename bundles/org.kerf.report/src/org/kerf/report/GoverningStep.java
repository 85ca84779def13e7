package org.kerf.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.kerf.core.basis.Basis;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Instance;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.output.Output;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Outcome;
import org.kerf.core.run.LargestDisplacement;
import org.kerf.core.run.Simulation;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;

/** Follows a run for the step that governs it and for its largest displacement, whichever steps have stored fields. */
final class GoverningStep {
    private final Job job;
    private final Simulation simulation;
    private final Criterion criterion;
    private final Optional<StressSearch> stress;
    /** The columns of each output that gives K. */
    private final Map<String, List<String>> ofTips = new HashMap<>();

    private double severity = -1;
    private double motion = -1;
    private double previousTime = Double.NaN;
    private Peak turningPoint;
    /** The first step that was seen, if an earlier part of the run was not followed. */
    private int since;

    // A step is only held while it leads. It is read when a checkpoint or the report needs it, and is then let go.
    private Solution leading;
    private Snapshot snapshot;
    private Solution furthest;
    private Peak displacement;

    /** What makes a step govern. */
    enum Criterion {
        LAST,
        CRACK,
        CONTACT,
        STRESS,
        DISPLACEMENT;

        static Criterion of(Job job) {
            Procedure analysis = job.analysis().value();
            if (analysis.has(Capability.CRACK_GROWTH)
                    || analysis.has(Capability.LIMIT_LOAD)
                    || analysis.has(Capability.MODE_SHAPES)) {
                return LAST;
            }
            for (Instance<Output> output : job.outputs().values()) {
                if (isOfTips(output.value().columns())) {
                    return CRACK;
                }
            }
            if (!job.contacts().isEmpty()) {
                return CONTACT;
            }
            // The stress tells little of a step where it is singular, or where it stays at yield.
            boolean plastic = job.bodies().stream().anyMatch(body -> body.hasLaw(MaterialLaw::isPlastic));
            return plastic || !job.cracks().isEmpty() ? DISPLACEMENT : STRESS;
        }
    }

    /**
     * What was found.
     *
     * @param stress empty where it is not followed: with cracks, and where the last step governs
     * @param turningPoint where the time, being a load factor, first fell
     * @param since 0, or the step from which a resumed run was followed
     */
    record Found(
            Criterion criterion,
            Snapshot snapshot,
            Optional<StressSearch.Found> stress,
            Peak displacement,
            Optional<Peak> turningPoint,
            int since) {}

    GoverningStep(Job job, Simulation simulation) {
        this.job = job;
        this.simulation = simulation;
        criterion = Criterion.of(job);
        job.outputs().forEach((name, output) -> ofTips.put(name, output.value().columns()));
        ofTips.values().removeIf(columns -> !isOfTips(columns));
        stress = criterion == Criterion.LAST || !job.cracks().isEmpty()
                ? Optional.empty()
                : Optional.of(new StressSearch(job, simulation));
    }

    static boolean isOfTips(List<String> columns) {
        return columns.contains("KI") && columns.contains("KII");
    }

    /** The size of K, in which a crack that is pressed shut counts for little. Where K is empty, J stands in. */
    static double severity(List<String> columns, double[] values) {
        double opening = values[columns.indexOf("KI")];
        double size = Double.isNaN(opening) && columns.contains("J")
                ? Math.abs(values[columns.indexOf("J")])
                : Math.hypot(opening < 0 ? 1e-3 * opening : opening, values[columns.indexOf("KII")]);
        return Double.isFinite(size) ? size : 0;
    }

    /** Takes the fields of the step if they are stored. */
    void look(Solution step, Optional<FieldFrame> stored) {
        stress.ifPresent(search -> search.look(step, stored));
        since = since < 0 ? step.step() : since;
        double moved = largestCoefficient(step);
        if (moved >= motion) {
            motion = moved;
            furthest = step;
        }
        double severe =
                switch (criterion) {
                    case LAST, STRESS -> 0;
                    case CRACK -> greatestFactor();
                    case CONTACT -> greatestPressure(step);
                    case DISPLACEMENT -> moved;
                };
        if (criterion != Criterion.STRESS && (severe >= severity || leading == null && snapshot == null)) {
            severity = severe;
            leading = step;
        }
        if (turningPoint == null && step.time() < previousTime) {
            turningPoint = new Peak(previousTime, Vector.ZERO, step.step() - 1, previousTime);
        }
        previousTime = step.time();
    }

    /** Saves or restores the steps before the one that the checkpoint is of. */
    void keep(Checkpoint checkpoint) {
        if (criterion == Criterion.LAST) {
            leading = null;
        }
        settle();
        severity = checkpoint.keep(severity);
        motion = checkpoint.keep(motion);
        previousTime = checkpoint.keep(previousTime);
        turningPoint = checkpoint.keep(Peak.class, turningPoint);
        snapshot = checkpoint.keep(Snapshot.class, snapshot);
        displacement = checkpoint.keep(Peak.class, displacement);
        since = checkpoint.keep(since);
        stress.ifPresent(search -> search.keep(checkpoint));
    }

    /** Says that the run is resumed from a checkpoint that was written without a report in mind. */
    void missStart() {
        since = -1;
    }

    /** Takes the fields of the last step. */
    Found finish(Outcome outcome, FieldFrame frame) {
        Solution last = outcome.last().orElseThrow();
        Peak atEnd = displacement(last);
        Supplier<Snapshot> ofLast = () -> Snapshot.of(
                job,
                last,
                frame,
                outcome.balance().filter(sums -> sums.time() == last.time()).orElseGet(() -> simulation.balance(last)));
        if (furthest == last) {
            furthest = null;
        }
        if (leading == last) {
            leading = null;
            snapshot = ofLast.get();
        }
        settle();
        Optional<StressSearch.Found> stressed = stress.map(search -> search.finish(
                last, frame, () -> snapshot != null && snapshot.step() == last.step() ? snapshot : ofLast.get()));
        return new Found(
                criterion,
                criterion == Criterion.STRESS ? stressed.orElseThrow().snapshot() : snapshot,
                stressed,
                displacement == null || atEnd.value() >= displacement.value() ? atEnd : displacement,
                Optional.ofNullable(turningPoint),
                since);
    }

    private Peak displacement(Solution step) {
        LargestDisplacement largest = simulation.largestDisplacement(step);
        return Peak.of(largest.size(), largest.at(), step);
    }

    private void settle() {
        if (leading != null) {
            snapshot = Snapshot.of(job, leading, simulation.frame(leading), simulation.balance(leading));
        }
        if (furthest != null) {
            displacement = displacement(furthest);
        }
        leading = null;
        furthest = null;
    }

    /** The largest displacement itself for Lagrange elements; for others it ranks the steps at little cost. */
    private static double largestCoefficient(Solution step) {
        double[] unknowns = step.state().displacement();
        double largest = 0;
        for (Part part : step.structure().parts()) {
            Basis basis = part.basis();
            for (int function = 0; function < basis.functionCount(); function++) {
                double across = unknowns[part.unknown(function, 0)];
                double up = unknowns[part.unknown(function, 1)];
                double square = across * across + up * up;
                if (square > largest && basis.role(function) != Basis.Role.ENRICHED) {
                    largest = square;
                }
            }
        }
        return largest;
    }

    private double greatestFactor() {
        double greatest = 0;
        for (Map.Entry<String, List<String>> output : ofTips.entrySet()) {
            for (Output.Row row : simulation.latestRows(output.getKey())) {
                greatest = Math.max(greatest, severity(output.getValue(), row.values()));
            }
        }
        return greatest;
    }

    private static double greatestPressure(Solution step) {
        double greatest = 0;
        for (Peak peak : Snapshot.pressures(step).values()) {
            greatest = Math.max(greatest, peak.value());
        }
        return greatest;
    }
}
