package org.kerf.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kerf.core.internal.diagnostics.BalanceWatch;
import org.kerf.core.internal.diagnostics.MeshWatch;
import org.kerf.core.internal.diagnostics.StrainWatch;
import org.kerf.core.internal.equations.AssembledEquations;
import org.kerf.core.internal.equations.ConvergedStep;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.output.Output;
import org.kerf.core.resources.Phases;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.LoadBalance;
import org.kerf.core.results.Outcome;
import org.kerf.core.results.Table;
import org.kerf.core.results.Verdict;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.Steps;
import org.kerf.core.solve.StoppedException;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Problem;
import org.kerf.numerics.Workers;

/** A job that is meshed, checked and ready to solve. */
public final class Simulation {

    private final Job job;
    private final Workers workers;
    private final Findings findings;
    private final Phases phases;
    private final AssembledEquations equations;
    private final Recording recording;
    private final Convergence convergence = new Convergence();
    private final LimitSearch limits;
    private final MeshWatch mesh;
    private final Frames frames;
    private volatile Solution last;
    private boolean strainWarned;
    private Solution searched;
    private LargestDisplacement largestDisplacement;

    /** Throws an {@link InputException} with all that stands in the way of solving. */
    public Simulation(Job job, Workers workers, Findings findings, Phases phases) {
        this(job, workers, findings, phases, frame -> {});
    }

    /** The listener is given the mesh, with all fields zero, even if the model then proves unfit to solve. */
    public Simulation(
            Job job, Workers workers, Findings findings, Phases phases, Consumer<Supplier<FieldFrame>> meshed) {
        this.job = job;
        this.workers = workers;
        this.findings = findings;
        this.phases = phases;
        recording = new Recording(job, findings);
        limits = new LimitSearch(job, findings, phases);
        mesh = new MeshWatch(job, phases);
        frames = new Frames(job);
        Supplier<AssembledEquations> checked = () -> {
            AssembledEquations made = assemble();
            meshed.accept(
                    () -> frames.of(made.solution(0, 0, made.rest(), made.rest().internalForce()), List.of()));
            phases.run("check", () -> {
                findings.verify(
                        job.analysis().location(), () -> job.analysis().value().validate(made));
                recording.prepare(made.structure());
            });
            return made;
        };
        // Doubts about a mesh that is going to be refined would only mislead.
        equations = job.isAdaptive() ? findings.holding(new ArrayList<>(), checked) : checked.get();
        findings.throwErrors();
    }

    /** The meshed bodies of a job that need not be fit to solve. */
    public static Structure discretise(Job job, Workers workers, Findings findings) {
        return AssembledEquations.of(job, workers, findings, new Phases(), Map.of(), iteration -> {})
                .structure();
    }

    private AssembledEquations assemble() {
        return AssembledEquations.of(job, workers, findings, phases, Map.of(), convergence);
    }

    /** The iterations so far; any thread may ask. */
    public Table convergence() {
        return convergence.table();
    }

    /** That of the last step, or of the model as it was given. */
    public Structure structure() {
        return latest().map(Solution::structure).orElse(equations.structure());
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

    /** The fields of the last step that was finished. */
    public FieldFrame frame() {
        return frames.of(last, recording.overlays());
    }

    /** The fields of any finished step, without those that outputs add. */
    public FieldFrame frame(Solution step) {
        return frames.of(step, List.of());
    }

    /** That of any finished step. The summary and the report both ask for the last one's, which is sought once. */
    public LargestDisplacement largestDisplacement(Solution step) {
        if (searched != step) {
            largestDisplacement = LargestDisplacement.of(step);
            searched = step;
        }
        return largestDisplacement;
    }

    /** The sums of the forces at any finished step. */
    public LoadBalance balance(Solution step) {
        return new BalanceWatch(job, findings).sums(step);
    }

    /** The rows that an output gave for the last step. */
    public List<Output.Row> latestRows(String output) {
        return recording.latestRows(output);
    }

    /** The tables that it is known to write besides those of its outputs. */
    public List<String> foreseenTables() {
        List<String> names = new ArrayList<>(
                job.contacts().keySet().stream().map(ContactViews::tableName).toList());
        if (!equations.isLinear() || !names.isEmpty()) {
            names.add(Convergence.NAME);
        }
        job.cracks().stream()
                .filter(crack -> crack.faces().contact())
                .forEach(crack -> names.add(FaceViews.tableName(crack.name())));
        if (job.isAdaptive() || limits.refines(equations.structure())) {
            names.add(Job.ADAPTATION);
        }
        MeasuresTable.of(job).ifPresent(table -> names.add(table.name()));
        return names;
    }

    /** Solves once, handing over each step after its rows are recorded. */
    public Outcome run(Consumer<Solution> steps) {
        return run(steps, Journal.NONE);
    }

    /** The same, with checkpoints. */
    public Outcome run(Consumer<Solution> steps, Journal journal) {
        Optional<Problem> stopped = Optional.empty();
        Location analysis = job.analysis().location();
        Adaptation adaptation = new Adaptation(job, findings, phases);
        ContactSearch touching = new ContactSearch(job, findings, phases);
        Consumer<Solution> record = solution -> {
            phases.run("outputs", () -> recording.record(solution));
            last = solution;
            limits.look(solution);
            mesh.look(solution, recording::latestRows);
            if (!job.analysis().value().has(Capability.MODE_SHAPES)) {
                ((ConvergedStep) solution).checkSupports();
            }
            strainWarned = strainWarned || StrainWatch.checkFlow(solution);
            steps.accept(solution);
        };
        Steps finished = new JournalledSteps(
                journal,
                findings,
                job.location(),
                this::keep,
                record,
                unfinished -> outcome(recording.tables(), adaptation, Optional.of(unfinished)));
        try {
            phases.run("check", () -> InitialStressCheck.run(job, equations.structure(), findings, phases));
            if (job.isAdaptive()) {
                adaptation.run(() -> touching.refined(assemble(), new PassLog(Journal.NONE, convergence)), finished);
            } else if (job.analysis().value().has(Capability.LIMIT_LOAD)) {
                limits.run(equations, finished, new PassLog(journal, convergence));
            } else if (touching.applies()) {
                // The checkpoint of a run that is past its passes must not give way to theirs.
                touching.run(
                        equations,
                        finished,
                        new PassLog(journal.resumed().isPresent() ? Journal.NONE : journal, convergence));
            } else {
                job.analysis().value().run(equations, finished);
            }
            if (job.analysis().value().has(Capability.LIMIT_LOAD)) {
                limits.checkCrushing();
            }
            mesh.check();
            latest().ifPresent(solution -> phases.run(
                    "check",
                    () -> StrainWatch.checkMaterials(
                            solution, job.analysis().value().has(Capability.LIMIT_LOAD))));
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
        return outcome(recording.finish(), adaptation, stopped);
    }

    /** Saves or restores all that is remembered of the steps before this one. */
    private void keep(Checkpoint checkpoint, Solution next) {
        convergence.keep(checkpoint);
        mesh.keep(checkpoint, next);
        strainWarned = checkpoint.keep(strainWarned);
        recording.keep(checkpoint, next);
        if (job.analysis().value().has(Capability.LIMIT_LOAD)) {
            limits.keep(checkpoint, next);
        }
    }

    private Outcome outcome(Map<String, Table> tables, Adaptation adaptation, Optional<Problem> stopped) {
        if (job.isAdaptive()) {
            tables.put(Job.ADAPTATION, adaptation.table());
        }
        limits.table()
                .filter(table -> tables.keySet().stream().noneMatch(table.name()::equalsIgnoreCase))
                .ifPresent(table -> tables.put(table.name(), table));
        if (!convergence().lines().isEmpty()
                && tables.keySet().stream().noneMatch(Convergence.NAME::equalsIgnoreCase)) {
            tables.put(Convergence.NAME, convergence());
        }

        List<Verdict> verdicts = stopped.isPresent()
                ? List.of()
                : job.checks().stream()
                        .flatMap(check -> Verdict.of(
                                check,
                                tables.get(check.output()),
                                job.outputs().containsKey(check.output())
                                        ? job.outputs()
                                                .get(check.output())
                                                .value()
                                                .labels()
                                        : List.of())
                                .stream())
                        .toList();
        double largest = last == null
                ? 0
                : phases.time("outputs", () -> largestDisplacement(last).size());
        return new Outcome(
                job.with(structure().parts().stream()
                        .flatMap(part -> part.cracks().stream())
                        .toList()),
                structure().unknownCount(),
                ColumnUnits.label(tables.values(), job),
                verdicts,
                stopped,
                latest(),
                largest,
                findings.of(Problem.Severity.WARNING),
                findings.of(Problem.Severity.NOTICE),
                recording.balance(),
                stopped.isPresent() ? OptionalDouble.empty() : mesh.relative());
    }
}
