package org.kerf.core.job;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.ElementType;
import org.kerf.core.basis.Enrichment;
import org.kerf.core.basis.Formulation;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Group;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Shape;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Material;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Space;
import org.kerf.core.output.Accuracy;
import org.kerf.core.output.Output;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.plugin.Field;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Connection;
import org.kerf.core.solve.ContactMethod;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.ScalarField;
import org.kerf.core.units.UnitSystem;
import org.kerf.model.problem.Location;
import org.kerf.numerics.Partition;

/**
 * A valid model, with its expressions parsed and its contributions made. It is all that the solver sees.
 *
 * @param enrichments for each cracked body, by its name
 * @param velocities vx and vy at time zero, for each body that has them
 */
public record Job(
        String title,
        String units,
        Space space,
        Location location,
        List<Body> bodies,
        List<Crack> cracks,
        Map<String, Instance<Enrichment>> enrichments,
        List<Support> supports,
        List<Loading> loads,
        List<Scalar> fields,
        Map<String, List<Field>> velocities,
        Map<String, Instance<ContactMethod>> contacts,
        Map<String, Link> connections,
        Instance<Procedure> analysis,
        Map<String, Instance<Output>> outputs,
        List<Check> checks) {
    /** The name of the table that an adaptive run adds. */
    public static final String ADAPTATION = "adaptation";

    private static final int FRAMES = 50;

    /**
     * A body of the model.
     *
     * @param keepsVolume whether it is nearly incompressible and confined, as far as its boundary shows
     * @param values all that was written for it
     */
    public record Body(
            String name,
            Shape shape,
            Boundary boundary,
            Material material,
            ToDoubleFunction<Vector> thickness,
            Instance<ElementType> element,
            boolean keepsVolume,
            Values values) {
        /** The element's own where the user left the choice to it. */
        public Formulation formulation() {
            Values keys = element.arguments();
            Optional<Formulation> own =
                    keys.text("formulation").equals("auto") ? element.value().formulation() : Optional.empty();
            return own.orElseGet(() -> keys.get("formulation", Formulation.class));
        }

        /** Whether its material passes a test, as far as its boundary and its regions show. */
        public boolean hasLaw(Predicate<MaterialLaw> test) {
            return BodyReader.hasLaw(values, boundary, material, test);
        }

        /** The material of the drawn region at a point; without such regions, that of the whole body. */
        public Material materialAt(Vector point) {
            return shape.regions().isPresent() && material instanceof ZonedMaterial zoned
                    ? zoned.zones().apply(zoned.zoneAt().applyAsInt(point))
                    : material;
        }

        /** The names of the state variables of its laws. */
        public Set<String> stateVariables() {
            Set<String> names = new LinkedHashSet<>();
            hasLaw(law -> {
                names.addAll(law.stateVariables());
                return false;
            });
            names.remove("");
            return names;
        }

        /** Whether a law of its material depends on the temperature. */
        public boolean isHeated() {
            return values.get("material", Object.class) instanceof Regions regions
                    ? regions.values().values().stream().anyMatch(HeatedMaterial.class::isInstance)
                    : material instanceof HeatedMaterial;
        }

        /** Whether a material or a thickness differs between its regions. */
        public boolean isZoned() {
            return Stream.of("material", "thickness").anyMatch(key -> BodyReader.varies(values, key));
        }
    }

    /**
     * One component of displacement that is prescribed at a place.
     *
     * @param direction a unit vector: +x, +y or oblique; if it turns, that at the start of the edge
     * @param symmetry whether the model declares it a plane of symmetry
     */
    public record Support(
            Place where,
            Vector direction,
            Frame frame,
            boolean symmetry,
            FormulaField value,
            Amplitude amplitude,
            SupportSpan span,
            Location location) {
        /** Whether the direction is the same everywhere, or turns with an edge that is not straight. */
        public enum Frame {
            FIXED,
            NORMAL,
            TANGENT
        }

        public Support(
                Place where,
                Vector direction,
                boolean symmetry,
                FormulaField value,
                Amplitude amplitude,
                Location location) {
            this(where, direction, Frame.FIXED, symmetry, value, amplitude, SupportSpan.ALWAYS, location);
        }

        public Support with(Amplitude factor, SupportSpan when) {
            return new Support(where, direction, frame, symmetry, value, factor, when, location);
        }

        /** Of ux for 0, and of uy for 1. */
        public Support(Place where, int component, FormulaField value, Amplitude amplitude, Location location) {
            this(where, new Vector(1 - component, component), false, value, amplitude, location);
        }

        /** The axis that is nearest to its direction: 0 for x, 1 for y. */
        public int component() {
            return Math.abs(direction.x()) > Math.abs(direction.y()) ? 0 : 1;
        }

        /** Whether it ties ux to uy, anywhere. */
        public boolean isOblique() {
            return turns() || direction.x() != 0 && direction.y() != 0;
        }

        public boolean turns() {
            return frame != Frame.FIXED;
        }

        /** Where the edge has this outward normal. */
        public Vector direction(Vector normal) {
            return switch (frame) {
                case FIXED -> direction;
                case NORMAL -> normal;
                case TANGENT -> normal.left();
            };
        }

        /** The directions that some supports hold where an edge has this normal: none, one, or two that differ. */
        public static List<Vector> directions(List<Support> supports, Vector normal) {
            List<Vector> all =
                    supports.stream().map(support -> support.direction(normal)).toList();
            return Stream.concat(
                            all.stream().limit(1),
                            all.stream()
                                    .filter(each -> Math.abs(each.cross(all.get(0))) >= 1e-3)
                                    .limit(1))
                    .toList();
        }

        /** Whether it holds at zero, always and everywhere. */
        public boolean isStill() {
            return span.from() == 0 && value.isUniform() && value.isSteady() && value.at(Vector.ZERO, 0) == 0;
        }

        /** Whether it acts on a stretch of its edge as a plane of symmetry does. */
        public boolean mirrors(Segment side) {
            return !turns() && isStill() && Math.abs(direction.dot(side.direction())) < 1e-3;
        }
    }

    /** A load with its amplitude. */
    public record Loading(Instance<Load> load, Amplitude amplitude) {}

    /**
     * A connection with its amplitude.
     *
     * @param isTightening whether it is still being tightened, and so not yet locked
     */
    public record Link(Instance<Connection> connection, Amplitude amplitude, boolean isTightening) {}

    /** A scalar field, with the amplitude of its rise over its reference. */
    public record Scalar(Instance<ScalarField> field, Amplitude amplitude) {
        public String name() {
            return field.value().name();
        }

        /** The components of its flux, if it has one. */
        public Stream<String> fluxNames() {
            return field.value().flux().stream().flatMap(letter -> Stream.of(letter + "x", letter + "y"));
        }

        /** Its own name, and then those. */
        public Stream<String> resultNames() {
            return Stream.concat(Stream.of(name()), fluxNames());
        }
    }

    public UnitSystem unitSystem() {
        UnitSystem system = UnitSystem.of(units);
        return system.withRealTime(system.isKnown()
                && hasRealTime(
                        analysis.value(),
                        hasEvolvingField()
                                || bodies.stream().anyMatch(body -> body.hasLaw(MaterialLaw::dependsOnTime))));
    }

    /** The time of a step may also be a load factor, or count modes or a crack's advances. */
    static boolean hasRealTime(Procedure analysis, boolean lawsDependOnTime) {
        return Stream.of(Capability.MODE_SHAPES, Capability.LIMIT_LOAD, Capability.CRACK_GROWTH)
                        .noneMatch(analysis::has)
                && (lawsDependOnTime || analysis.has(Capability.INERTIA));
    }

    public boolean hasEvolvingField() {
        return fields.stream().anyMatch(each -> each.field.value().dependsOnTime());
    }

    public Layout layout() {
        Map<String, Boundary> boundaries = new LinkedHashMap<>();
        bodies.forEach(body -> boundaries.put(body.name(), body.boundary()));
        return new Layout(
                space,
                boundaries,
                bodies.stream().collect(Collectors.toMap(Body::name, Body::material)),
                bodies.stream().collect(Collectors.toMap(Body::name, Body::shape)),
                cracks);
    }

    public List<Crack> cracksOf(Body body) {
        return cracks.stream().filter(crack -> crack.body().equals(body.name())).toList();
    }

    /** The supports along the curves of a name. */
    public List<Support> supportsOn(Body body, String curve) {
        List<String> edges = body.boundary.edgesOf(curve);
        return supports.stream()
                .filter(support -> support.where.kind() == Place.Kind.EDGE
                        && support.where.body().equals(body.name)
                        && edges.contains(support.where.name()))
                .toList();
    }

    /** Everywhere that a connection acts. */
    public Stream<Place> connected() {
        return connections.values().stream().flatMap(link -> link.connection.value().places().stream());
    }

    /** Whether a connection acts on the curves of a name. */
    public boolean isConnected(Body body, String curve) {
        List<String> edges = body.boundary.edgesOf(curve);
        return connected()
                .anyMatch(place -> place.kind() == Place.Kind.EDGE
                        && place.body().equals(body.name)
                        && edges.contains(place.name()));
    }

    /** The bodies to which connections lead from one, directly or through others, and that one too. */
    public List<String> joinedTo(String body) {
        List<String> names = bodies.stream().map(Body::name).toList();
        Partition groups = new Partition(names.size());
        for (Link link : connections.values()) {
            List<Place> places = link.connection.value().places();
            places.forEach(place -> groups.join(names.indexOf(places.get(0).body()), names.indexOf(place.body())));
        }
        return names.stream()
                .filter(name -> groups.leader(names.indexOf(name)) == groups.leader(names.indexOf(body)))
                .toList();
    }

    public Body body(String name) {
        return bodies.stream()
                .filter(body -> body.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The points of a body at which a force or a support is concentrated, or a held ligament ends. */
    public List<Vector> concentratedPoints(String body) {
        Stream<Place> loaded = loads.stream()
                .flatMap(each ->
                        each.load.value() instanceof Load.Resultant force ? Stream.of(force.where()) : Stream.empty());
        Stream<Place> ends =
                Symmetry.ligamentEnds(this, body(body)).map(end -> new Place(Place.Kind.POINT, body, "", end));
        return Stream.concat(
                        supports.stream().map(Support::where), Stream.concat(Stream.concat(loaded, ends), connected()))
                .filter(place -> place.body().equals(body))
                .distinct()
                .flatMap(place -> switch (place.kind()) {
                    case POINT -> Stream.of(place.point());
                    case GROUP -> Ligaments.looseNodes(this, place).stream().map(Group.Node::position);
                    default -> Stream.empty();
                })
                .distinct()
                .toList();
    }

    /** The values of each output that reads the stress at one point. */
    public List<Arguments> probes() {
        return outputs.values().stream()
                .<Arguments>map(Instance::arguments)
                .filter(output -> output.type().equals("probe"))
                .toList();
    }

    /** The same job with its cracks grown. */
    public Job with(List<Crack> grown) {
        return with(bodies, grown, outputs, checks);
    }

    /** The same job with associated materials, whose limit load bounds its own. */
    public Job with(MaterialLaw.Bound bound) {
        return withLaws(law -> law.associated(bound));
    }

    /** The same job with materials that stay elastic. */
    public Job elastic() {
        return withLaws(ElasticLaw::of);
    }

    private Job withLaws(UnaryOperator<MaterialLaw> change) {
        return with(
                bodies.stream()
                        .map(body -> new Body(
                                body.name,
                                body.shape,
                                body.boundary,
                                MappedMaterial.of(body.material, change),
                                body.thickness,
                                body.element,
                                body.keepsVolume,
                                body.values))
                        .toList(),
                cracks,
                outputs,
                checks);
    }

    /** The same bodies under other actions, as for a load case or a stage before the run. */
    public Job under(List<Support> held, List<Loading> loadings, List<Scalar> scalars, Map<String, Link> links) {
        return new Job(
                title,
                units,
                space,
                location,
                bodies,
                cracks,
                enrichments,
                held,
                loadings,
                scalars,
                velocities,
                contacts,
                links,
                analysis,
                outputs,
                checks);
    }

    /** Other bodies under the same actions, with no outputs or checks. */
    public Job standIn(List<Body> others) {
        return with(others, cracks, Map.of(), List.of());
    }

    private Job with(List<Body> changed, List<Crack> grown, Map<String, Instance<Output>> asked, List<Check> held) {
        return new Job(
                title,
                units,
                space,
                location,
                changed,
                grown,
                enrichments,
                supports,
                loads,
                fields,
                velocities,
                contacts,
                connections,
                analysis,
                asked,
                held);
    }

    /** The accuracy to which a body is refined: its element's own, or else that of the analysis. */
    public Optional<Accuracy> accuracy(Body body) {
        return body.element().value().accuracy().or(analysis.value()::accuracy);
    }

    public boolean isAdaptive() {
        return bodies.stream().anyMatch(body -> accuracy(body).isPresent())
                || outputs.values().stream().anyMatch(output -> output.value().refines());
    }

    /** The steps from one stored field to the next. */
    public int fieldInterval() {
        return analysis.arguments().optional("interval", Integer.class).orElse((int)
                Math.max(1, Math.round(analysis.value().stepCount() / FRAMES)));
    }
}
