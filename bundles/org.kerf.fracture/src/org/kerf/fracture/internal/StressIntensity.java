package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Tip;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.output.Output;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Structure;

/** A row for each tip of a crack, with its measures cross-checked. */
public final class StressIntensity implements Output {
    private static final List<String> STANDARD = List.of("x", "y", "KI", "KII", "J", "T", "spread");

    /** Beyond this, a mesh of the user's own gets an error bar only on request. */
    private static final int MOST_UNKNOWNS = 500_000;

    private static final String ERROR = "error";
    private static final String OPENING = "cmod";
    private static final String SHUT = "shut";
    /** These follow the columns of the methods and of the analysis. Each may be empty. */
    private static final List<String> LAST = List.of(ERROR, OPENING, "KJ", "ctod");

    private final Arguments arguments;
    private final Crack crack;
    private final List<String> columns = new ArrayList<>(STANDARD);
    private final List<Source> sources = new ArrayList<>();
    private final Map<String, String> dimensions = new HashMap<>(Map.of(
            "x",
            "length",
            "y",
            "length",
            OPENING,
            "length",
            SHUT,
            "length",
            "KJ",
            "stress * length^0.5",
            "ctod",
            "length"));
    private boolean inertia;
    private boolean modal;
    /** Whether the analysis would take faces in contact. */
    private boolean mayTouch;
    /** Whether the cracked body is not linear, which its structure tells. */
    private boolean plastic;

    /** A post-processor, and the column that each of its values goes to; -1 for none. */
    record Source(FracturePostProcessor processor, int[] targets) {
        void fill(double[] row, double[] values) {
            IntStream.range(0, values.length).filter(i -> targets[i] >= 0).forEach(i -> row[targets[i]] = values[i]);
        }
    }

    public StressIntensity(Arguments arguments) {
        this.arguments = arguments;
        crack = arguments.get("crack", Crack.class);
        if (crack.tips().isEmpty()) {
            throw arguments.error(
                    "crack",
                    "the crack '" + crack.name()
                            + "' has no tip, since it cuts right through; end its path inside the body");
        }
        if (refines() && !arguments.optional(ERROR, Boolean.class).orElse(true)) {
            throw arguments.error("tolerance", "'tolerance' refines by the error bar; remove 'error: false'");
        }
        take("method", DomainFactors.COLUMNS);
        take("J", List.of("J"));
        take("T", List.of("T"));
        List<FracturePostProcessor> others = arguments.list("also", FracturePostProcessor.class);
        for (int i = 0; i < others.size(); i++) {
            int first = columns.size();
            for (String column : others.get(i).columns()) {
                String name = STANDARD.contains(column) || mayBeEmpty(column)
                        ? column + "_" + arguments.types("also").get(i)
                        : column;
                if (columns.contains(name)) {
                    throw arguments.error("also", "two methods give the column '" + name + "'; remove one");
                }
                columns.add(name);
                dimensions.put(name, others.get(i).dimension(column));
            }
            sources.add(new Source(
                    others.get(i), IntStream.range(first, columns.size()).toArray()));
        }
    }

    private void take(String parameter, List<String> wanted) {
        FracturePostProcessor processor = arguments.get(parameter, FracturePostProcessor.class);
        if (!processor.columns().containsAll(wanted)) {
            throw arguments.error(
                    parameter,
                    "this method does not give " + String.join(", ", wanted)
                            + "; choose one that does, or list it under 'also'");
        }
        wanted.forEach(column -> dimensions.put(column, processor.dimension(column)));
        sources.add(new Source(
                processor,
                processor.columns().stream()
                        .mapToInt(column -> wanted.contains(column) ? STANDARD.indexOf(column) : -1)
                        .toArray()));
    }

    @Override
    public List<String> columns() {
        return Stream.of(columns, LAST, crack.faces().contact() ? List.of(SHUT) : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public boolean mayBeEmpty(String column) {
        return LAST.contains(column)
                || column.equals("T")
                || plastic && List.of("KI", "KII").contains(column);
    }

    @Override
    public boolean refines() {
        return arguments.has("tolerance");
    }

    @Override
    public Optional<String> labelColumn() {
        return Optional.of("tip");
    }

    @Override
    public List<String> labels() {
        return crack.tips().stream().map(Tip::name).toList();
    }

    @Override
    public Output under(Procedure analysis) {
        StressIntensity widened = new StressIntensity(arguments);
        widened.columns.addAll(analysis.measures());
        analysis.measures().forEach(measure -> widened.dimensions.put(measure, analysis.dimension(measure)));
        if (analysis.has(Capability.CRACK_GROWTH)) {
            widened.columns.add("length");
            widened.dimensions.put("length", "length");
        }
        if (analysis.has(Capability.CRACK_GROWTH) && refines()) {
            throw arguments.error(
                    "tolerance",
                    "'tolerance' cannot refine a mesh that follows a growing crack; remove it, and if 'error' is too "
                            + "large give the mesh a smaller 'size'");
        }
        widened.mayTouch = analysis.has(Capability.FACE_CONTACT) && !analysis.has(Capability.LARGE_DISPLACEMENT);
        widened.inertia = analysis.has(Capability.INERTIA);
        widened.modal = analysis.has(Capability.MODE_SHAPES);
        return widened;
    }

    @Override
    public String dimension(String column) {
        return dimensions.getOrDefault(column, "");
    }

    @Override
    public Recorder prepare(Structure structure) {
        Part part = structure.part(crack.body());
        Crack present = part.cracks().stream()
                .filter(each -> each.name().equals(crack.name()))
                .findFirst()
                .orElseThrow();
        boolean bounded = isBounded(structure, present.tips().stream().allMatch(tip -> Singularities.suiting(
                        arguments, TipSides.of(part, tip))
                .isPresent()));
        plastic = !part.isLinear();
        if (plastic) {
            return inPlasticBody(structure, present);
        }
        CrackRecorder measures =
                new CrackRecorder(arguments, structure, present, columns(), sources, bounded, mayTouch);
        require(List.of("method", "J", "T", "also"), measures.regions(), structure);
        return bounded ? new ErrorBars(measures, measures.regions(), arguments, columns()) : measures;
    }

    private void require(List<String> keys, List<FracturePostProcessor.TipRegion> regions, Structure structure) {
        for (String key : keys) {
            IntStream.range(0, arguments.types(key).size())
                    .forEach(index ->
                            regions.forEach(region -> Requirements.check(arguments, key, index, region, structure)));
        }
    }

    /** K and T mean nothing beyond small-scale yielding, so their methods are not asked. */
    private Recorder inPlasticBody(Structure structure, Crack present) {
        if (modal || columns.contains("length")) {
            throw arguments.error(
                    "crack",
                    "K " + (modal ? "of a mode" : "of a growing crack")
                            + " holds for linear elasticity, and the material of '" + crack.body()
                            + "' is not so; use an elastic one");
        }
        Stream<Source> release = Stream.of(sources.get(1)).filter(source -> !(source.processor instanceof JIntegral));
        PlasticRecorder measures = new PlasticRecorder(
                arguments,
                structure,
                present,
                columns(),
                Stream.concat(release, sources.stream().skip(3)).toList());
        require(List.of("J", "also"), measures.regions(), structure);
        return measures;
    }

    /** The dual problem of the error bar is that of linear statics. */
    private boolean isBounded(Structure structure, boolean hasFields) {
        String obstacle = inertia || modal
                ? (modal ? "in a mode" : "with inertia")
                : !structure.contacts().isEmpty()
                        ? "with contact"
                        : !structure.parts().stream().allMatch(Part::isLinear)
                                ? "with a nonlinear material"
                                : structure.hasNonlinearConnections()
                                        ? "with a nonlinear connection"
                                        : structure.isLarge()
                                                ? "under large displacement"
                                                : hasFields ? "" : "in a material without auxiliary fields";
        Optional<Boolean> asked = arguments.optional(ERROR, Boolean.class);
        if (!obstacle.isEmpty() && (refines() || asked.orElse(false))) {
            String key = refines() ? "tolerance" : ERROR;
            throw arguments.error(
                    key,
                    "K has no error bar " + obstacle + "; remove '" + key + "', and compare with a finer mesh instead");
        }
        if (obstacle.isEmpty()
                && asked.isEmpty()
                && !refines()
                && structure.unknownCount() > MOST_UNKNOWNS
                && !structure.part(crack.body()).hasAutomaticMesh()) {
            arguments.notice("on a mesh this large K has no error bar unless you add 'error: true',"
                    + " which takes about a quarter longer");
            return false;
        }
        return obstacle.isEmpty() && asked.orElse(true);
    }
}
