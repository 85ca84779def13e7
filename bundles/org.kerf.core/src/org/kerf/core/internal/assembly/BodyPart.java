package org.kerf.core.internal.assembly;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.CellMatrix;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Formulation;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Shape;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.meshing.BodyDomain;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Inside;
import org.kerf.core.job.Job;
import org.kerf.core.job.Values;
import org.kerf.core.job.ZonedMaterial;
import org.kerf.core.mechanics.FieldPoint;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Material;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Space;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Part;
import org.kerf.numerics.Quadrature;

/** A body, meshed and enriched. */
public final class BodyPart implements Part, Cloneable {
    private static final int MOST_NEAR_TIPS = 2000;

    private final Job.Body body;
    private final Space space;
    private final List<Crack> cracks;
    private final Basis plain;
    private final Basis basis;
    private final Incidence incidence;
    private final int firstUnknown;
    private final boolean keepsMesh;
    private final BodyMaterial material;
    private final ToIntFunction<Piece> zones;
    private final boolean linear;
    private final boolean mayLock;

    private final boolean hookean;
    private final boolean uniform;
    private final boolean even;
    private final int number;
    private final Formulation formulation;
    private final boolean compatible;
    private final boolean symmetric;
    private final boolean large;
    private final boolean eigenstrained;
    private final boolean keepsResponses;
    /** Kept for a part that is integrated again and again, if there is room. Threads that race make equal ones. */
    private final AtomicReferenceArray<IntegrationPoints> rules;

    /** Kept in any part: tip functions are slow to evaluate, and the error bar on K needs them twice more. */
    private final Map<Integer, IntegrationPoints> nearTips = new ConcurrentHashMap<>();

    /** Made when it is first needed. */
    private volatile PieceLocator locator;

    /** Whether a law of any body depends on the temperature. */
    private final boolean heated;

    /** This part at the reference temperature. It is another only in the copies that {@link #in} makes. */
    private final BodyPart atRest = this;

    private Environment environment = Environment.NONE;

    public BodyPart(Job job, Job.Body body, Basis plain, int firstUnknown) {
        number = job.bodies().indexOf(body);
        InterfaceFit.require(body, plain);
        this.plain = plain;
        this.body = body;
        uniform = body.material().isUniform() && !body.isHeated();
        heated = !job.fields().isEmpty() && job.bodies().stream().anyMatch(Job.Body::isHeated);
        this.firstUnknown = firstUnknown;
        space = job.space();
        even = uniform && space != Space.AXISYMMETRIC && !body.isZoned();
        cracks = job.cracksOf(body);
        keepsMesh = body.shape().given().isPresent()
                && !BodyDomain.asksForMesh(body)
                && job.accuracy(body).isEmpty()
                && (cracks.isEmpty()
                        || job.outputs().values().stream()
                                .noneMatch(output -> output.value().refines()));

        basis = cracks.isEmpty()
                ? plain
                : job.enrichments()
                        .get(body.name())
                        .call(enrichment -> enrichment.enrich(
                                plain,
                                cracks,
                                space,
                                point -> Inside.evaluate(body.boundary(), point, body.material()::at)));
        incidence = new Incidence(basis);
        large = job.analysis().value().has(Capability.LARGE_DISPLACEMENT);
        material = new BodyMaterial(body, basis, large);
        zones = Zones.of(body, plain, material);
        boolean allHooke = !material.anywhere(law -> !(law instanceof MaterialLaw.Linear));
        // A linear law with a skew part is iterated on like any other.
        linear = allHooke || !material.anywhere(law -> !law.isLinear() || !law.isSymmetric());
        symmetric = linear || !material.anywhere(law -> !law.isSymmetric());

        eigenstrained = body.isHeated()
                || job.loads().stream()
                        .anyMatch(each -> each.load().value() instanceof Load.Eigenstrain load
                                && load.where()
                                        .map(where -> where.body().equals(body.name()))
                                        .orElse(true));
        Piece first = basis.piece(0);
        double bytes = (double) basis.pieceCount() * quadrature(first).size() * (200 + 24 * first.functions().length);
        rules = new AtomicReferenceArray<>(
                (large || !linear || job.hasEvolvingField())
                                && bytes < Runtime.getRuntime().maxMemory() / 8
                        ? basis.pieceCount()
                        : 0);
        keepsResponses = (large || !linear) && bytes < Runtime.getRuntime().maxMemory() / 16;
        mayLock = space != Space.PLANE_STRESS && material.anywhere(MaterialLaw::keepsVolume);
        formulation = body.formulation();
        compatible = formulation instanceof DisplacementFormulation
                || formulation instanceof VolumetricProjection && !mayLock;
        hookean = compatible && !large && allHooke;
        Findings.at(body.element().arguments().location("formulation"), this::checkFormulation);
    }

    private Formulation checkFormulation() {
        formulation.validate(plain);
        Arguments element = body.element().arguments();
        boolean prevented = formulation.preventsVolumetricLocking();
        if (mayLock && (!prevented || body.element().value().locksDespiteCure())) {
            element.warn("'" + element.type() + "' "
                    + (prevented ? "" : "in its " + element.text("formulation") + " formulation ")
                    + "locks where the material keeps its volume, so '" + body.name()
                    + "' may come out too stiff; use quad9 with formulation auto");
        }
        return formulation;
    }

    /** This part with its laws at the temperature of an environment. A part that has a temperature keeps it. */
    public BodyPart in(Environment now) {
        if (!heated || atRest != this) {
            return this;
        }
        try {
            BodyPart copy = (BodyPart) clone();
            copy.environment = now;
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** This part with its laws at the reference temperature. */
    public BodyPart atRest() {
        return atRest;
    }

    /** That which {@link #in} gave it. */
    public Environment environment() {
        return environment;
    }

    /** What the formulation makes of a cell. */
    Formulation.Form form(Formulation.Cell cell) {
        Formulation.Form form = body.element().call(unused -> formulation.on(cell));
        if (form instanceof CellMatrix && (large || !linear)) {
            Values element = body.element().arguments();
            throw element.error(
                    "formulation",
                    "'" + element.type() + "' with the formulation '" + element.text("formulation")
                            + "' forms its own matrix, which does not serve "
                            + (large ? "'large'" : "the nonlinear material of '" + name() + "'")
                            + "; use another formulation");
        }
        return form;
    }

    /** Its place among the parts, and in a state. */
    int number() {
        return number;
    }

    public Incidence incidence() {
        return incidence;
    }

    /** Whether it is integrated again and again, and there is room to keep what its material answers. */
    boolean keepsResponses() {
        return keepsResponses;
    }

    /** Whether its material and its depth are the same throughout. */
    boolean isEven() {
        return even;
    }

    public Job.Body body() {
        return body;
    }

    /** Whether its material may keep its volume, and is confined. */
    public boolean mayLock() {
        return mayLock;
    }

    /** Whether its strain is everywhere that of its displacement. */
    public boolean isCompatible() {
        return compatible;
    }

    @Override
    public boolean hasLaw(Predicate<MaterialLaw> test) {
        return material.anywhere(test);
    }

    @Override
    public List<String> stateVariables() {
        return linear ? List.of() : List.copyOf(body.stateVariables());
    }

    @Override
    public String name() {
        return body.name();
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Boundary boundary() {
        return body.boundary();
    }

    @Override
    public Basis basis() {
        return basis;
    }

    @Override
    public Basis uncracked() {
        return plain;
    }

    @Override
    public List<Crack> cracks() {
        return cracks;
    }

    @Override
    public boolean isLinear() {
        return linear;
    }

    @Override
    public boolean isUniform() {
        return uniform;
    }

    @Override
    public int unknown(int function, int component) {
        return firstUnknown + 2 * function + component;
    }

    @Override
    public double depth(Vector point) {
        return space == Space.AXISYMMETRIC
                ? 2 * Math.PI * point.x()
                : body.thickness().applyAsDouble(point);
    }

    @Override
    public MaterialLaw law(Piece piece, Sample sample) {
        return atRest == this
                ? material.law(piece, sample)
                : material.law(piece, sample, () -> environment.temperature(atRest, piece, sample));
    }

    @Override
    public MaterialLaw law(Vector point) {
        List<Site> sites = atRest == this ? List.of() : locate(point);
        if (sites.isEmpty()) {
            return material.at(point);
        }
        Piece piece = basis.piece(sites.get(0).piece());
        return law(piece, piece.sample(sites.get(0).parent()));
    }

    @Override
    public List<Quadrature.Point> quadrature(Piece piece) {
        return piece.quadrature(
                uniform || body.material() instanceof ZonedMaterial zones && zones.isEvenInCells() ? 0 : 2);
    }

    @Override
    public List<Site> locate(Vector point) {
        if (atRest != this) {
            return atRest.locate(point);
        }
        if (locator == null) {
            locator = new PieceLocator(basis);
        }
        return locator.locate(point);
    }

    /** The value of each function at a point: on a crack, the mean of its two faces. */
    public SortedMap<Integer, Double> valuesAt(Vector point) {
        List<Site> sites = locate(point);
        SortedMap<Integer, Double> values = new TreeMap<>();
        for (Site site : sites) {
            Piece piece = basis.piece(site.piece());
            Sample sample = piece.sample(site.parent());
            for (int i = 0; i < sample.count(); i++) {
                if (Math.abs(sample.value(i)) > 1e-9) {
                    values.merge(piece.functions()[i], sample.value(i) / sites.size(), Double::sum);
                }
            }
        }
        return values;
    }

    /** Whether a point is on two faces at once, which on a plane of symmetry it is not. */
    public boolean isOnCrack(Vector point) {
        return cracks.stream()
                .anyMatch(crack -> !crack.form().isHalf()
                        && crack.distance(point) <= boundary().tolerance());
    }

    public double distanceToCrack(Vector point) {
        return cracks.stream().mapToDouble(crack -> crack.distance(point)).min().orElse(Double.POSITIVE_INFINITY);
    }

    public boolean isSymmetric() {
        return symmetric;
    }

    public boolean isLarge() {
        return large;
    }

    /** Whether a piece has tip functions, and its rule has been kept. */
    public boolean hasKeptRule(int index) {
        return nearTips.containsKey(index);
    }

    public IntegrationPoints rule(int index) {
        if (atRest != this) {
            return body.isHeated() ? IntegrationPoints.of(this, basis.piece(index)) : atRest.rule(index);
        }
        if (rules.length() == 0) {
            Piece piece = basis.piece(index);
            return hasKeptRule(index)
                            || nearTips.size() < MOST_NEAR_TIPS
                                    && basis.isSingular(piece.functions()[piece.functions().length - 1])
                    ? nearTips.computeIfAbsent(index, unused -> IntegrationPoints.of(this, piece))
                    : IntegrationPoints.of(this, piece);
        }
        if (rules.get(index) == null) {
            rules.set(index, IntegrationPoints.of(this, basis.piece(index)));
        }
        return rules.get(index);
    }

    /** The entries of a vector over all unknowns that belong to some functions. */
    public double[] gather(int[] functions, double[] all) {
        double[] local = new double[2 * functions.length];
        for (int i = 0; i < functions.length; i++) {
            local[2 * i] = all[firstUnknown + 2 * functions[i]];
            local[2 * i + 1] = all[firstUnknown + 2 * functions[i] + 1];
        }
        return local;
    }

    /** The reverse, which adds to them. */
    void add(int[] functions, double[] local, double[] all) {
        for (int i = 0; i < functions.length; i++) {
            all[firstUnknown + 2 * functions[i]] += local[2 * i];
            all[firstUnknown + 2 * functions[i] + 1] += local[2 * i + 1];
        }
    }

    @Override
    public Shape shape() {
        return body.shape();
    }

    /** Whether its cells are surely those of its file. */
    boolean keepsMesh() {
        return keepsMesh;
    }

    @Override
    public boolean hasEigenstrain() {
        return eigenstrained;
    }

    @Override
    public int zone(Piece piece) {
        return zones.applyAsInt(piece);
    }

    /** What a function makes of a point that was sampled on a piece, or of one just inside if it refuses that. */
    public <T> T at(
            Piece piece, Sample sample, MaterialLaw law, Map<String, Double> fields, Function<FieldPoint, T> function) {
        Material own = material.of(piece);
        return Inside.evaluate(
                boundary(),
                sample.position(),
                inside -> function.apply(new FieldPoint(name(), inside, own, law, fields)));
    }

    @Override
    public boolean hasAutomaticMesh() {
        Arguments mesh = body.values().get("mesh", Arguments.class);
        return body.shape().given().isEmpty() && !mesh.has("size") && !mesh.has("divisions");
    }

    /** Whether it has plain cells of Hooke's material, under small displacement. */
    boolean isHookean() {
        return hookean;
    }
}
