package org.kerf.core.internal.equations;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.Assembler;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.Masses;
import org.kerf.core.internal.constraints.Connections;
import org.kerf.core.internal.constraints.Connectors;
import org.kerf.core.internal.fields.Environments;
import org.kerf.core.internal.loads.FollowerLoad;
import org.kerf.core.internal.loads.Loads;
import org.kerf.core.internal.meshing.BodyDomain;
import org.kerf.core.job.CyclicLoads;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.resources.Phases;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Connector;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Iteration;
import org.kerf.core.solve.Linearisation;
import org.kerf.core.solve.LoadTime;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.InputException;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;
import org.kerf.numerics.Workers;

/** The kernel's equations of a job. Making them meshes and enriches its bodies. */
public final class AssembledEquations implements Equations {
    private final Job job;
    private final Findings findings;
    private final Discretisation structure;
    private final Assembler assembler;
    private final Loads loads;
    private final Environments environments;
    private final Connections connections;
    private final Connectors connectors;

    private final Factoriser factoriser;
    private final LinearForce linearForce;
    private final Phases phases;
    private SymmetricMatrix stiffness;
    private SymmetricMatrix mass;

    private final Consumer<Iteration> listener;

    private AssembledEquations(
            Job job,
            Workers workers,
            Findings findings,
            Phases phases,
            Map<String, Basis> bases,
            Consumer<Iteration> listener) {
        this.listener = listener;
        this.job = job;
        this.findings = findings;
        this.phases = phases;
        structure = new Discretisation(job, workers, findings, bases);
        assembler = new Assembler(structure.bodyParts(), structure.unknownCount(), workers);
        loads = new Loads(job, structure.numbered(), assembler);
        environments = new Environments(job, structure.numbered(), assembler);
        connections = structure.connections();
        connectors = connections.connectors();
        factoriser = new Factoriser(structure.numbered(), connections, job.analysis(), phases);
        linearForce = new LinearForce(workers, this::freeMotions);
        Tightening.lock(job, connections, unloaded -> with(unloaded, Map.of(), iteration -> {}));
    }

    private AssembledEquations(AssembledEquations earlier, Discretisation later) {
        listener = earlier.listener;
        job = earlier.job;
        findings = earlier.findings;
        phases = earlier.phases;
        structure = later;
        assembler = earlier.assembler;
        loads = earlier.loads;
        environments = earlier.environments;
        connections = later.connections();
        connectors = earlier.connectors;
        factoriser = earlier.factoriser;
        linearForce = new LinearForce(later.workers(), this::freeMotions);
        stiffness = earlier.stiffness;
    }

    /** Takes the uncracked bases of those bodies that are not to be meshed anew. */
    public static AssembledEquations of(
            Job job,
            Workers workers,
            Findings findings,
            Phases phases,
            Map<String, Basis> bases,
            Consumer<Iteration> listener) {
        return phases.time(
                "mesh",
                () -> Findings.at(
                        job.location(), () -> new AssembledEquations(job, workers, findings, phases, bases, listener)));
    }

    /** The same model with other bases for some of its bodies. */
    public AssembledEquations with(Map<String, Basis> changed) {
        return with(job, changed, listener);
    }

    /** The same mesh with associated materials. */
    public AssembledEquations with(MaterialLaw.Bound bound) {
        return with(job.with(bound), Map.of(), listener);
    }

    @Override
    public Equations elastic() {
        return hasLinearBodies() ? this : with(job.elastic(), Map.of(), listener);
    }

    /** The same model, for a second solution whose iterations the user does not see. */
    public AssembledEquations unreported() {
        return with(job, Map.of(), iteration -> {});
    }

    private AssembledEquations with(Job other, Map<String, Basis> changed, Consumer<Iteration> hearer) {
        Map<String, Basis> bases = new HashMap<>(changed);
        structure.parts().forEach(part -> bases.putIfAbsent(part.name(), part.uncracked()));
        return of(other, structure.workers(), findings, phases, bases, hearer);
    }

    @Override
    public boolean isAssociated() {
        return structure.bodyParts().stream().allMatch(BodyPart::isSymmetric);
    }

    /** A better basis for a body, if its element has one. It takes how far each cell is over its share of the error. */
    public Optional<Basis> refine(String name, double[] excess) {
        Job.Body body = job.body(name);
        return body.element()
                .call(element -> element.refine(
                        new BodyDomain(job, body), structure.part(name).uncracked(), excess));
    }

    @Override
    public Equations withCracks(List<Crack> cracks) {
        Job grown = job.with(cracks);
        return of(grown, structure.workers(), findings, phases, structure.keptFor(grown), listener);
    }

    @Override
    public Optional<Equations> onSameMesh(List<Crack> cracks) {
        Job grown = job.with(cracks);
        return structure.suits(grown) ? Optional.of(with(grown, Map.of(), listener)) : Optional.empty();
    }

    @Override
    public boolean hasSteadyLoads() {
        return CyclicLoads.hasSteady(job);
    }

    @Override
    public Equations withCyclicLoads(double level) {
        return with(CyclicLoads.at(job, level), Map.of(), listener);
    }

    /** Evaluates the materials and cells at every quadrature point, as assembly would. */
    public void sampleEverywhere() {
        assembler.advance(
                rest(), new double[structure.unknownCount()], LoadTime.at(0), environments.at(Environments.REST));
    }

    @Override
    public Structure structure() {
        return structure;
    }

    @Override
    public boolean isLinear() {
        return connectors.isLinear() && hasLinearBodies();
    }

    @Override
    public boolean isLinearAtEachTime() {
        return connectors.isLinear() && structure.isLinearAtEachTime();
    }

    private boolean hasLinearBodies() {
        return structure.isLinearAtEachTime() && !structure.isHeated();
    }

    @Override
    public State rest() {
        double[] force = new double[structure.unknownCount()];
        return new State(
                        new double[force.length],
                        force,
                        Collections.nCopies(structure.parts().size(), new double[0][][]))
                .with(force, Environments.REST)
                .with(connectors.atRest());
    }

    @Override
    public double[] externalForce(double time) {
        return externalForce(time, new double[structure.unknownCount()]);
    }

    @Override
    public List<Constraint> supports(double time) {
        return connections.constraints(time);
    }

    @Override
    public List<Double> corners(double end) {
        return Events.corners(job, environments.stops(), end);
    }

    @Override
    public List<Double> switches(double end) {
        return Events.switches(job, end);
    }

    @Override
    public Equations after(Solution reached) {
        return new AssembledEquations(this, new Discretisation((ConvergedStep) reached));
    }

    @Override
    public State advance(State converged, double[] displacement) {
        if (!environments.isEmpty() && !isProportional()) {
            throw new InputException(
                    "the analysis '" + job.analysis().arguments().type()
                            + "' does not tell the materials the time, which an eigenstrain or a field "
                            + "needs in a nonlinear model; use static or transient");
        }
        return advance(converged, displacement, LoadTime.at(converged.time().time()));
    }

    /** Whether a step is solved at once, so that its state stands for the step's own time. */
    private boolean isProportional() {
        return isLinear() && job.contacts().isEmpty();
    }

    @Override
    public State advance(State converged, double[] displacement, LoadTime time) {
        State state;
        if (hasLinearBodies()) {
            SymmetricMatrix matrix = stiffness(converged, displacement, time);
            double[] force = job.analysis().value().hasInertia()
                    ? linearForce.of(matrix, displacement)
                    : matrix.times(displacement);
            state = new State(displacement, force, converged.history(), converged.parameters(), time);
        } else {
            state = phases.time(
                    "assemble",
                    () -> environments.shifted(
                            assembler.advance(converged, displacement, time, environments.at(time)), 1));
            connectors.addSpringForce(displacement, state.internalForce());
        }
        List<Connector.Response> responses = connectors.respond(converged, displacement, time);
        connectors.addForce(responses, state.internalForce());
        return state.with(responses);
    }

    @Override
    public SymmetricMatrix tangent(State converged, double[] displacement) {
        return tangent(converged, displacement, converged.time());
    }

    private SymmetricMatrix tangent(State converged, double[] displacement, LoadTime time) {
        return connectors.stiffen(
                stiffness(converged, displacement, time), connectors.respond(converged, displacement, time));
    }

    /** Of the bodies and the linear springs. */
    private SymmetricMatrix stiffness(State converged, double[] displacement, LoadTime time) {
        if (stiffness == null || !hasLinearBodies()) {
            stiffness = phases.time(
                    "assemble",
                    () -> connectors.withSprings(assembler.tangent(
                            converged,
                            displacement,
                            time,
                            environments.at(hasLinearBodies() ? Environments.REST : time))));
        }
        return stiffness;
    }

    @Override
    public SymmetricMatrix mass() {
        if (mass == null) {
            mass = phases.time("assemble", new Masses(job, structure.numbered(), assembler)::consistent);
        }
        return mass;
    }

    @Override
    public double[] initialMomentum() {
        return phases.time("assemble", new Masses(job, structure.numbered(), assembler)::initialMomentum);
    }

    @Override
    public void requireHeld(List<Constraint> constraints) {
        structure.requireHeld(constraints, findings);
    }

    @Override
    public Factored factor(SymmetricMatrix matrix, List<Constraint> constraints) {
        Factored factored = phases.time("factor", () -> factoriser.factor(matrix, constraints));
        if (matrix == stiffness && isGauged() && isLinear()) {
            structure.gaugeWith(
                    new Gauges(this, structure, assembler, environments, Optional.of(factored), constraints));
        }
        return factored;
    }

    private boolean isGauged() {
        return job.contacts().isEmpty() && !job.cracks().isEmpty() && !hasModes() && isLinearAtEachTime();
    }

    @Override
    public Solution solution(int step, double time, State state, double[] externalForce) {
        // Such a gauge makes its own factors, and a resumed run asks for it before any others.
        if (isGauged() && !isLinear()) {
            structure.gaugeWith(
                    (part, goals) -> new Gauges(this, structure, assembler, environments, Optional.empty(), supports(0))
                            .apply(part, goals));
        }
        State timed =
                !environments.isEmpty() && isProportional() && state.time().share() == 1
                        ? state.with(state.internalForce(), LoadTime.at(time))
                        : state;
        return new ConvergedStep(
                structure,
                hasModes() && state.time().share() == 0 ? loads.none() : loads,
                environments,
                environments.at(timed.time()),
                step,
                time,
                environments.shifted(timed, -1),
                environments.plusForce(externalForce, -1, timed.time()),
                Optional.empty(),
                Map.of(),
                List.of(),
                OptionalDouble.empty());
    }

    public Linearisation linearise(State converged, double[] displacement, double time) {
        return linearise(converged, displacement, LoadTime.at(time));
    }

    private boolean hasModes() {
        return job.analysis().value().has(Capability.MODE_SHAPES);
    }

    @Override
    public Linearisation linearise(State converged, double[] displacement, LoadTime time) {
        return phases.time("assemble", () -> {
            SymmetricMatrix tangent = connections.stiffen(
                    tangent(converged, displacement, time),
                    displacement,
                    () -> Vectors.sum(
                            advance(converged, displacement, time).internalForce(),
                            -1,
                            externalForce(time.time(), displacement)));
            Optional<SymmetricMatrix> skew = assembler.skew(converged, displacement, time, environments.at(time));
            List<FollowerLoad> following = loads.following();
            if (!following.isEmpty()) {
                FollowerLoad.Stiffness added = FollowerLoad.stiffness(following, time, displacement);
                tangent = tangent.plus(1, added.symmetric());
                skew = Optional.of(
                        skew.map(matrix -> matrix.plus(1, added.skew())).orElse(added.skew()));
            }
            return connectors.withSkew(
                    new Linearisation(tangent, skew.map(matrix -> matrix::skewTimes)),
                    connectors.respond(converged, displacement, time));
        });
    }

    @Override
    public double[] externalForce(double time, double[] displacement) {
        return phases.time(
                "assemble",
                () -> environments.plusForce(
                        connections.withLoads(time, loads.force(time, displacement)), 1, LoadTime.at(time)));
    }

    @Override
    public Optional<Vector> inversion(double[] displacement) {
        return structure.isLarge() ? assembler.inversion(displacement) : Optional.empty();
    }

    @Override
    public double unbalanced(double[] force) {
        return Vectors.norm(structure.supported().reduce(force));
    }

    @Override
    public double[] conform(double[] vector, List<Constraint> supports) {
        return structure.supported(supports).conform(vector, supports);
    }

    @Override
    public double unbalanced(double[] force, List<Constraint> supports) {
        return Vectors.norm(structure.supported(supports).reduce(force));
    }

    @Override
    public List<Constraint> linearised(List<Constraint> supports, double[] displacement) {
        return connections.linearised(supports, displacement);
    }

    @Override
    public List<double[]> freeMotions() {
        return connections.rigidMotions(supports(0));
    }

    @Override
    public List<Part> looseParts() {
        return connections.freeMotions(supports(0)).stream()
                .<Part>flatMap(free -> free.part().stream())
                .distinct()
                .toList();
    }

    @Override
    public void report(Iteration iteration) {
        structure.workers().checkCancelled();
        listener.accept(iteration);
    }
}
