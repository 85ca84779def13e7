package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Tip;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.output.Output;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;

/** A row for each tip of a crack, with its measures cross-checked. */
public final class StressIntensity implements Output {
    private static final List<String> STANDARD = List.of("x", "y", "KI", "KII", "J", "T", "spread");
    private static final double LARGEST_SPREAD = 0.01;
    private static final double LARGEST_DISAGREEMENT = 0.02;
    private final Arguments arguments;
    private final Crack crack;
    private final List<String> columns = new ArrayList<>(STANDARD);
    private final List<Source> sources = new ArrayList<>();

    /** A post-processor, and the column that each of its values goes to; -1 for none. */
    private record Source(FracturePostProcessor processor, int[] targets) {}

    public StressIntensity(Arguments arguments) {
        this.arguments = arguments;
        crack = arguments.get("crack", Crack.class);
        if (crack.tips().isEmpty()) {
            throw arguments.error(
                    "crack",
                    "the crack '" + crack.name()
                            + "' has no tip, since it cuts right through; end its path inside the body");
        }
        take("method", Factors.COLUMNS);
        take("J", List.of("J"));
        take("T", List.of("T"));
        List<FracturePostProcessor> others = arguments.list("also", FracturePostProcessor.class);
        for (int i = 0; i < others.size(); i++) {
            int first = columns.size();
            for (String column : others.get(i).columns()) {
                String name = STANDARD.contains(column)
                        ? column + "_" + arguments.types("also").get(i)
                        : column;
                if (columns.contains(name)) {
                    throw arguments.error("also", "two methods give the column '" + name + "'; remove one");
                }
                columns.add(name);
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
        sources.add(new Source(
                processor,
                processor.columns().stream()
                        .mapToInt(column -> wanted.contains(column) ? STANDARD.indexOf(column) : -1)
                        .toArray()));
    }

    @Override
    public List<String> columns() {
        return List.copyOf(columns);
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
    public Recorder prepare(Structure structure) {
        Part part = structure.part(crack.body());
        if (!part.isLinear()) {
            throw new InputException("stress intensity factors hold for linear elasticity, and the material of '"
                    + part.name() + "' is not so; use an elastic one");
        }
        List<FracturePostProcessor.TipRegion> regions = crack.tips().stream()
                .map(tip -> TipRegions.around(tip, part, structure, arguments))
                .toList();
        Set<String> told = new HashSet<>();
        BiConsumer<String, String> warnOnce = (subject, message) -> {
            if (told.add(subject)) {
                arguments.warn(message);
            }
        };
        return solution -> {
            List<Row> rows = regions.stream()
                    .map(region -> measure(region, solution, warnOnce))
                    .toList();
            if (!told.contains("overlap")) {
                FaceOverlap.find(solution, part, crack)
                        .ifPresent(point -> warnOnce.accept(
                                "overlap",
                                "the faces of '" + crack.name() + "' overlap near " + point
                                        + "; real faces would touch there and change K, so check the loads"));
            }
            return rows;
        };
    }

    private Row measure(FracturePostProcessor.TipRegion region, Solution solution, BiConsumer<String, String> warn) {
        Tip tip = region.tip();
        double[] row = new double[columns.size()];
        row[0] = tip.position().x();
        row[1] = tip.position().y();
        for (Source source : sources) {
            double[] values = source.processor.evaluate(region, solution);
            IntStream.range(0, values.length)
                    .filter(k -> source.targets[k] >= 0)
                    .forEach(k -> row[source.targets[k]] = values[k]);
        }
        double opening = row[STANDARD.indexOf("KI")];
        double magnitude = Math.hypot(opening, row[STANDARD.indexOf("KII")]);
        double scale = Math.max(magnitude, Factors.negligible(region, solution));
        double spread = row[STANDARD.indexOf("spread")];
        double fromEnergy = new Domains(region, solution).planeModulus() * row[STANDARD.indexOf("J")];
        if (spread > LARGEST_SPREAD) {
            warn.accept(
                    tip.name(),
                    "K at the " + tip + " has a spread of " + Wording.number(100 * spread, 2)
                            + "% over the integration domains; refine the mesh near " + tip.position());
        } else if (Math.abs(fromEnergy - magnitude * magnitude) > LARGEST_DISAGREEMENT * scale * scale
                && scale == magnitude) {
            warn.accept(
                    tip.name(),
                    "J and K at the " + tip + " disagree by "
                            + Wording.number(100 * Math.abs(fromEnergy / (scale * scale) - 1), 2)
                            + "% in energy; refine the mesh near " + tip.position());
        }
        if (opening < -1e-3 * scale) {
            warn.accept(
                    "overlap",
                    "KI is negative at the " + tip
                            + ", so the faces overlap; real faces would close and carry load, so check the loads");
        }
        return new Row(tip.name(), row);
    }
}
