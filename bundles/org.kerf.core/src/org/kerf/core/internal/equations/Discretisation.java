package org.kerf.core.internal.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.kerf.core.basis.Basis;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.Parts;
import org.kerf.core.internal.constraints.Connections;
import org.kerf.core.internal.constraints.Elimination;
import org.kerf.core.internal.constraints.FreeMotions;
import org.kerf.core.internal.constraints.Supports;
import org.kerf.core.internal.faces.FaceContact;
import org.kerf.core.internal.faces.FaceFlexibility;
import org.kerf.core.internal.meshing.BodyDomain;
import org.kerf.core.internal.meshing.BodyOverlap;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Space;
import org.kerf.core.resources.Memory;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.ContactMethod;
import org.kerf.core.solve.CrackFaces;
import org.kerf.core.solve.Goal;
import org.kerf.core.solve.LoadCases;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Problem;
import org.kerf.numerics.Workers;

/** The parts of a model, numbered one after another, with their supports. */
public final class Discretisation implements Structure {
    private final Job job;
    private final Workers workers;
    private final Parts parts;
    private final Supports supports;
    private final Connections connections;

    private List<CrackFaces> faces;
    private Elimination supported;
    private volatile BiFunction<BodyPart, List<Goal>, Goal.Gauge> gauges;

    Discretisation(Job job, Workers workers, Findings findings, Map<String, Basis> bases) {
        this.job = job;
        this.workers = workers;
        List<BodyPart> made = new ArrayList<>();
        for (Job.Body body : job.bodies()) {
            workers.checkCancelled();
            findings.attempt(
                            body.values().location(),
                            () -> new BodyPart(
                                    job,
                                    body,
                                    bases.containsKey(body.name())
                                            ? bases.get(body.name())
                                            : body.element()
                                                    .call(element -> element.discretise(new BodyDomain(job, body))),
                                    unknowns(made)))
                    .ifPresent(made::add);
        }
        findings.throwErrors();
        Parts bodies = new Parts(List.copyOf(made), unknowns(made), workers);
        Memory.requireRoomToAssemble(bodies.unknownCount());
        BodyOverlap.check(job);
        supports = new Supports(job, bodies, findings);
        connections = new Connections(job, bodies, supports, findings);
        parts = new Parts(bodies.all(), connections.unknownCount(), workers);
    }

    /** The same parts under the supports that act after a step. */
    Discretisation(ConvergedStep reached) {
        Discretisation earlier = reached.structure();
        job = earlier.job;
        workers = earlier.workers;
        parts = earlier.parts;
        faces = earlier.faces();
        supports = earlier.supports.after(reached.time(), reached.state().displacement(), reached.reactions());
        connections = new Connections(earlier.connections, supports);
    }

    private static int unknowns(List<BodyPart> parts) {
        return parts.stream().mapToInt(part -> 2 * part.basis().functionCount()).sum();
    }

    Parts numbered() {
        return parts;
    }

    public List<BodyPart> bodyParts() {
        return parts.all();
    }

    public Supports supports() {
        return supports;
    }

    public Connections connections() {
        return connections;
    }

    /** The constraints keep their form, unless a connection turns them. */
    Elimination supported(List<Constraint> linearised) {
        return connections.turnFreely() ? new Elimination(unknownCount(), linearised) : supported();
    }

    Elimination supported() {
        if (supported == null) {
            supported = new Elimination(unknownCount(), connections.constraints(0));
        }
        return supported;
    }

    void gaugeWith(BiFunction<BodyPart, List<Goal>, Goal.Gauge> maker) {
        gauges = maker;
    }

    @Override
    public Optional<Goal.Gauge> gauge(Part part, List<Goal> goals) {
        return Optional.ofNullable(gauges).map(maker -> maker.apply((BodyPart) part, goals));
    }

    @Override
    public BodyPart part(String body) {
        return parts.named(body);
    }

    @Override
    public Space space() {
        return job.space();
    }

    @Override
    public List<Part> parts() {
        return Collections.unmodifiableList(parts.all());
    }

    @Override
    public int unknownCount() {
        return parts.unknownCount();
    }

    @Override
    public Map<String, ContactMethod> contacts() {
        Map<String, ContactMethod> contacts = new LinkedHashMap<>();
        job.contacts().forEach((name, pair) -> contacts.put(name, pair.value()));
        return contacts;
    }

    @Override
    public boolean isHeld(Place edge, int component) {
        return job.supports().stream()
                .anyMatch(support -> support.component() == component
                        && !support.isOblique()
                        && (support.where().equals(edge)
                                || support.where().equals(part(edge.body()).place())));
    }

    @Override
    public Optional<Vector> symmetryNormal(Place edge) {
        return job.supports().stream()
                .filter(support -> support.symmetry() && support.where().equals(edge))
                .map(Job.Support::direction)
                .findFirst();
    }

    @Override
    public List<Vector> concentratedPoints(Part part) {
        return job.concentratedPoints(part.name());
    }

    @Override
    public boolean isSupported(Place place) {
        return supports.isSupported(place);
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public boolean isLarge() {
        return parts.isLarge();
    }

    @Override
    public List<String> fieldNames() {
        return job.fields().stream().flatMap(Job.Scalar::resultNames).toList();
    }

    @Override
    public boolean isConnected(Place place) {
        return job.connected().anyMatch(place::equals);
    }

    @Override
    public boolean hasNonlinearConnections() {
        return !connections.connectors().isLinear();
    }

    public Job job() {
        return job;
    }

    @Override
    public List<Vector> heldDirections(List<Place> edges, Vector normal) {
        return Job.Support.directions(
                job.supports().stream()
                        .filter(support -> edges.stream()
                                .anyMatch(edge -> support.where().equals(edge)
                                        || support.where()
                                                .equals(part(edge.body()).place())))
                        .toList(),
                normal);
    }

    @Override
    public synchronized List<CrackFaces> faces() {
        if (faces == null) {
            faces = parts.all().stream()
                    .flatMap(part -> part.cracks().stream()
                            .filter(crack -> crack.faces().contact())
                            .map(crack -> FaceContact.of(part, crack)))
                    .toList();
        }
        return faces;
    }

    @Override
    public CrackFaces.Solver faceSolver(UnaryOperator<double[]> response) {
        return new FaceFlexibility(faces(), unknownCount(), response);
    }

    /** Whether the bodies are. */
    boolean isLinearAtEachTime() {
        return !isLarge() && parts.all().stream().allMatch(Part::isLinear);
    }

    /** Whether a law depends on the temperature. */
    boolean isHeated() {
        return job.bodies().stream().anyMatch(Job.Body::isHeated);
    }

    @Override
    public LoadCases loadCases(double time) {
        return new PartedLoads(this, time);
    }

    /** The bases of the bodies whose mesh would be the same for the cracks of another job. */
    Map<String, Basis> keptFor(Job grown) {
        return job.bodies().stream()
                .filter(body -> !new BodyDomain(job, body).followsCracks()
                        || job.cracksOf(body).equals(grown.cracksOf(body)))
                .collect(Collectors.toMap(
                        Job.Body::name, body -> part(body.name()).uncracked()));
    }

    /** Whether every mesh still serves for them. */
    boolean suits(Job grown) {
        return job.bodies().stream().allMatch(body -> new BodyDomain(job, body).suits(grown));
    }

    void requireHeld(List<Constraint> constraints, Findings findings) {
        List<Problem> problems = new ArrayList<>();
        for (FreeMotions.Free free : connections.freeMotions(constraints)) {
            if (job.contacts().values().stream()
                    .flatMap(pair -> pair.value().surfaces().stream())
                    .noneMatch(edge -> free.joined().contains(edge.body()))) {
                problems.add(free.problem());
            } else {
                findings.notice(
                        free.problem().location(),
                        free.problem().message().split("(, despite its connections)?;")[0]
                                + " but for its contact; a motion that nothing drives or stops is left at zero");
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }
}
