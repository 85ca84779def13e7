package org.kerf.core.internal.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.kerf.core.basis.Basis;
import org.kerf.core.geometry.Group;
import org.kerf.core.geometry.SizeField;
import org.kerf.core.internal.meshing.BodyDomain;
import org.kerf.core.job.Amplitude;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.job.StandIn;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Material;
import org.kerf.core.mechanics.Place;
import org.kerf.core.resources.Phases;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.LoadCases;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.InputException;
import org.kerf.numerics.Vectors;

/** Makes the jobs of the load cases. Their doubts are dropped, since they repeat those of the model itself. */
record PartedLoads(Discretisation structure, double time) implements LoadCases {
    private static final Amplitude OFF = any -> 0;

    /** Each mesh puts this many times the cells in the mechanism, and at least so many. */
    private static final double MORE_CELLS = 3;

    private static final double FEWEST_CELLS = 100;
    private static final double GROWTH = 0.7;

    @Override
    public Optional<Equations> secondary() {
        Job job = structure.job();
        if (!movesSupports() && job.loads().stream().noneMatch(PartedLoads::isSecondary) && bolt().isEmpty()) {
            return Optional.empty();
        }
        Map<String, Job.Link> links = new LinkedHashMap<>(job.connections());
        links.replaceAll((name, link) ->
                link.connection().value().isInitial() ? link : new Job.Link(link.connection(), OFF, false));
        List<Job.Loading> loads =
                job.loads().stream().filter(PartedLoads::isSecondary).toList();
        return Optional.of(
                assemble(job.standIn(job.bodies()).under(job.supports(), loads, job.fields(), links), ownBases()));
    }

    @Override
    public boolean movesSupports() {
        return structure.job().supports().stream()
                .anyMatch(support -> !support.isStill() && support.amplitude().at(time) != 0);
    }

    @Override
    public Equations primary() {
        return proportional(assemble(primaryJob(structure.job().bodies()), ownBases()));
    }

    @Override
    public Equations primary(
            BiFunction<String, Material, Material> materials,
            BiFunction<String, SizeField, SizeField> sizes,
            Optional<Solution> collapse) {
        Job own = structure.job();
        Optional<PlasticFlow> flow = collapse.map(last -> new PlasticFlow(Optional.empty(), last));
        Map<String, Basis> bases = ownBases();
        List<Job.Body> bodies = own.bodies().stream()
                .map(body -> StandIn.body(body, materials.apply(body.name(), body.material()), canRemesh(body)))
                .toList();
        Job job = primaryJob(bodies);
        Job elastic = job.elastic();
        for (Job.Body body : bodies) {
            BodyDomain domain = new BodyDomain(job, body);
            if (canRemesh(own.body(body.name()))) {
                SizeField asked =
                        sizes.apply(body.name(), new BodyDomain(elastic, elastic.body(body.name())).automaticSizes());
                domain.withSizes(flow.map(last -> following(last, body.name(), asked))
                                .orElse(asked))
                        .map(resized -> body.element().call(element -> element.discretise(resized)))
                        .ifPresent(basis -> bases.put(body.name(), basis));
            }
        }
        return proportional(assemble(job, bases));
    }

    /** No cell becomes smaller than a quarter of itself, nor larger than was asked for. */
    private static SizeField following(PlasticFlow flow, String body, SizeField asked) {
        List<SizeField.Refinement> places = new ArrayList<>(asked.refinements());
        double[] shares = flow.shares(body, Math.max(FEWEST_CELLS, MORE_CELLS * flow.cells()));
        for (int cell = 0; cell < shares.length; cell++) {
            double ratio = Math.max(0.25, 1 / Math.sqrt(shares[cell]));
            if (ratio < 2) {
                places.add(flow.resized(body, cell, ratio, GROWTH));
            }
        }
        return new SizeField(asked.largest(), places);
    }

    /** A set of several nodes exists only on the mesh that names it. */
    private boolean canRemesh(Job.Body body) {
        Job job = structure.job();
        return new BodyDomain(job, body).canRemesh()
                && Stream.concat(job.supports().stream().map(support -> asPoint(support.where())), job.connected())
                        .noneMatch(place ->
                                place.kind() == Place.Kind.GROUP && place.body().equals(body.name()));
    }

    /** A set of one node is a point, which any mesh has. */
    private Place asPoint(Place place) {
        List<Group.Node> nodes = place.kind() == Place.Kind.GROUP
                ? structure
                        .job()
                        .body(place.body())
                        .shape()
                        .groups()
                        .get(place.name())
                        .nodes()
                        .get()
                : List.of();
        return nodes.size() == 1
                ? new Place(Place.Kind.POINT, place.body(), "", nodes.get(0).position())
                : place;
    }

    private static boolean isSecondary(Job.Loading loading) {
        // A plug-in may have a key of this name and another kind.
        return loading.load().value() instanceof Load.Eigenstrain
                || loading.load()
                        .arguments()
                        .optional("secondary", Object.class)
                        .filter(Boolean.TRUE::equals)
                        .isPresent();
    }

    private Optional<Job.Link> bolt() {
        return structure.job().connections().values().stream()
                .filter(link -> link.connection().value().isInitial())
                .findFirst();
    }

    private Job primaryJob(List<Job.Body> bodies) {
        Job job = structure.job();
        bolt().ifPresent(link -> {
            throw new InputException(
                    link.connection().location(),
                    "a limit load cannot be found with '"
                            + link.connection().arguments().type()
                            + "'; remove it, and apply the bolt's force as a load");
        });
        Map<String, Job.Link> links = new LinkedHashMap<>(job.connections());
        links.replaceAll((name, link) -> new Job.Link(link.connection(), rising(link.amplitude()), false));
        List<Job.Support> still = job.supports().stream()
                .map(each -> new Job.Support(
                        asPoint(each.where()),
                        each.direction(),
                        each.frame(),
                        each.symmetry(),
                        each.value(),
                        OFF,
                        each.span(),
                        each.location()))
                .toList();
        List<Job.Loading> loads = job.loads().stream()
                .filter(each -> !isSecondary(each))
                .map(each -> new Job.Loading(each.load(), rising(each.amplitude())))
                .toList();
        return job.standIn(bodies).under(still, loads, List.of(), links);
    }

    private Amplitude rising(Amplitude amplitude) {
        double present = amplitude.at(time);
        return factor -> factor * present;
    }

    private static Equations proportional(Equations equations) {
        double[] whole = equations.externalForce(1);
        if (Vectors.norm(Vectors.sum(equations.externalForce(0.37), -0.37, whole)) > 1e-9 * Vectors.norm(whole)) {
            throw new InputException(
                    "a primary load depends on t, so it cannot be raised in proportion to its limit; write its "
                            + "value without t");
        }
        if (equations.supports(1).stream().anyMatch(constraint -> constraint.value() != 0)) {
            throw new InputException(
                    "a connection prescribes a displacement, which has no limit load; give it a force, or move "
                            + "the edge with a support");
        }
        return equations;
    }

    private Map<String, Basis> ownBases() {
        Map<String, Basis> bases = new HashMap<>();
        structure.parts().forEach(part -> bases.put(part.name(), part.uncracked()));
        return bases;
    }

    private Equations assemble(Job job, Map<String, Basis> bases) {
        return AssembledEquations.of(
                job, structure.workers(), new Findings(problem -> {}), new Phases(), bases, iteration -> {});
    }
}
