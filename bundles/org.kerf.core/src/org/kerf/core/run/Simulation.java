package org.kerf.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.AssembledEquations;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.output.Output;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.StoppedException;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Problem;
import org.kerf.numerics.Workers;

/** A job that is meshed, checked and ready to solve. */
public final class Simulation {
    private final Job job;
    private final Findings findings;
    private final Phases phases;
    private final AssembledEquations equations;
    private final Map<String, Output.Recorder> recorders = new LinkedHashMap<>();
    private final Map<String, List<Table.Line>> lines = new HashMap<>();
    private volatile Solution last;

    /** Throws an {@link InputException} with all that stands in the way of solving. */
    public Simulation(Job job, Workers workers, Findings findings, Phases phases) {
        this.job = job;
        this.findings = findings;
        this.phases = phases;
        equations = phases.time(
                "mesh",
                () -> Findings.at(job.location(), () -> new AssembledEquations(job, workers, findings, phases)));
        phases.run("check", () -> {
            findings.verify(
                    job.analysis().location(), () -> job.analysis().value().validate(equations));
            job.outputs()
                    .forEach((name, output) -> findings.verify(
                            output.location(),
                            () -> recorders.put(name, output.value().prepare(structure()))));
        });
        findings.throwErrors();
    }

    /** The meshed bodies of a job that need not be fit to solve. */
    public static Structure discretise(Job job, Workers workers, Findings findings) {
        return Findings.at(job.location(), () -> new AssembledEquations(job, workers, findings, new Phases()))
                .structure();
    }

    /** The mesh of a job that need not be fit to solve, with all fields zero. */
    public static FieldFrame preview(Job job, Workers workers, Findings findings) {
        return Findings.at(job.location(), () -> {
            Equations equations = new AssembledEquations(job, workers, findings, new Phases());
            return FieldFrame.of(
                    equations.solution(0, 0, equations.rest(), equations.rest().internalForce()));
        });
    }

    public Structure structure() {
        return equations.structure();
    }

    /** Finds, without solving, the errors that would only show in assembly. */
    public void rehearse() {
        findings.verify(job.location(), equations::sampleEverywhere);
        findings.verify(
                job.location(),
                () -> equations.externalForce(job.analysis().value().endTime()));
        findings.throwErrors();
    }

    /** The last step that was finished; any thread may ask. */
    public Optional<Solution> latest() {
        return Optional.ofNullable(last);
    }

    /** Solves once, handing over each step after its rows are recorded. */
    public Outcome run(Consumer<Solution> steps) {
        Optional<Problem> stopped = Optional.empty();
        Location analysis = job.analysis().location();
        try {
            job.analysis().value().run(equations, solution -> {
                phases.run("outputs", () -> record(solution));
                steps.accept(solution);
                structure().workers().checkCancelled();
            });
            latest().ifPresent(solution -> phases.run("check", () -> equations.checkMaterials(solution)));
        } catch (StoppedException stop) {
            stopped = Optional.of(Problem.error(analysis, stop.getMessage()));
        } catch (CancellationException cancelled) {
            // With no step to keep, an earlier run's results are worth more than an empty folder.
            if (last == null) {
                throw cancelled;
            }
            stopped = Optional.of(Problem.error(Location.of(job.location().source()), "the run was interrupted"));
        } catch (InputException refusal) {
            if (last == null) {
                throw new InputException(refusal.problems(analysis));
            }
            stopped = Optional.of(refusal.problems(analysis).get(0));
        }
        return outcome(stopped);
    }

    private Outcome outcome(Optional<Problem> stopped) {
        Map<String, Table> tables = new LinkedHashMap<>();
        job.outputs()
                .forEach((name, output) -> tables.put(
                        name,
                        new Table(
                                name,
                                output.value().labelColumn(),
                                output.value().columns(),
                                List.copyOf(lines.getOrDefault(name, List.of())))));
        List<Verdict> verdicts = stopped.isPresent()
                ? List.of()
                : job.checks().stream()
                        .flatMap(check -> Verdict.of(
                                check,
                                tables.get(check.output()),
                                job.outputs().get(check.output()).value().labels())
                                .stream())
                        .toList();
        double largest = last == null
                ? 0
                : phases.time("outputs", () -> structure().parts().stream()
                        .mapToDouble(this::maximumDisplacement)
                        .max()
                        .orElse(0));
        return new Outcome(
                job,
                structure().unknownCount(),
                List.copyOf(tables.values()),
                verdicts,
                stopped,
                latest(),
                largest,
                findings.of(Problem.Severity.WARNING),
                findings.of(Problem.Severity.NOTICE));
    }

    /** A step enters all the tables or none. */
    private void record(Solution solution) {
        Map<String, List<Output.Row>> rows = new LinkedHashMap<>();
        recorders.forEach(
                (name, recorder) -> rows.put(name, job.outputs().get(name).call(unused -> recorder.record(solution))));
        rows.forEach((name, recorded) -> recorded.forEach(row -> {
            if (!Arrays.stream(row.values()).allMatch(Double::isFinite)) {
                job.outputs()
                        .get(name)
                        .arguments()
                        .warn("the output '" + name + "' has values that are not numbers; do not use them");
            }
            lines.computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(new Table.Line(solution.step(), solution.time(), row.label(), row.values()));
        }));
        last = solution;
    }

    /** Over the corners of the tiles, which for a Lagrange element are its nodes. */
    private double maximumDisplacement(Part part) {
        double[] unknowns = last.state().displacement();
        double largest = 0;
        Sample sample = new Sample();
        for (int index = 0; index < part.basis().pieceCount(); index++) {
            Piece piece = part.basis().piece(index);
            int[] functions = piece.functions();
            for (List<Vector> tile : piece.tiles()) {
                for (Vector corner : tile) {
                    piece.evaluate(corner.x(), corner.y(), sample);
                    double x = 0;
                    double y = 0;
                    for (int i = 0; i < functions.length; i++) {
                        x += sample.value(i) * unknowns[part.unknown(functions[i], 0)];
                        y += sample.value(i) * unknowns[part.unknown(functions[i], 1)];
                    }
                    largest = Math.max(largest, x * x + y * y);
                }
            }
        }
        return Math.sqrt(largest);
    }
}
