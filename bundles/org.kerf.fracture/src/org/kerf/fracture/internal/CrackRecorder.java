package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Tip;
import org.kerf.core.geometry.Vector;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.output.Output;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.Structure;

/** Measures the tips of one crack on one mesh, step by step. */
final class CrackRecorder implements Output.Recorder {

    private final Crack crack;
    private final List<String> columns;
    private final List<StressIntensity.Source> sources;
    private final List<FracturePostProcessor.TipRegion> regions;
    private final List<TipWatch> watches;
    private final List<MouthOpening> mouths;
    private final List<String> others;
    /** Whether K gets an error bar, which takes in the spread. */
    private final boolean bounded;
    /** Whether the tips have an E′ to make KJ with. */
    private final boolean hasModulus;

    /** For each tip, what gives the values of all sources. */
    private List<Function<Solution, List<double[]>>> meters;

    CrackRecorder(
            Arguments output,
            Structure structure,
            Crack crack,
            List<String> columns,
            List<StressIntensity.Source> sources,
            boolean bounded,
            boolean mayTouch) {
        this.bounded = bounded;

        this.crack = crack;
        this.columns = columns;
        this.sources = sources;
        Part part = structure.part(crack.body());
        regions = crack.tips().stream()
                .map(tip -> TipRegions.around(tip, part, structure, output, !columns.contains("length"), bounded))
                .map(region -> Singularities.chosen(region, output))
                .toList();
        mouths = regions.stream()
                .map(region -> new MouthOpening(part, crack, region.tip()))
                .toList();
        others = output.types("also");
        hasModulus = regions.stream().allMatch(Singularities::suit);
        watches = regions.stream()
                .map(region -> new TipWatch(region, output, mayTouch))
                .toList();
    }

    List<FracturePostProcessor.TipRegion> regions() {
        return regions;
    }

    @Override
    public List<Output.Row> record(Solution step) {
        Solution solution = step.frozen();

        if (meters == null || Domains.at(regions.get(0), solution) != regions.get(0)) {
            meters = regions.stream()
                    .map(region -> DomainMethod.together(
                            sources.stream()
                                    .map(StressIntensity.Source::processor)
                                    .toList(),
                            Domains.at(region, solution),
                            solution))
                    .toList();
        }
        List<List<double[]>> measured = new ArrayList<>(Collections.nCopies(regions.size(), List.of()));
        solution.structure()
                .workers()
                .forEach(
                        regions.size(), tip -> measured.set(tip, meters.get(tip).apply(solution)));
        return IntStream.range(0, regions.size())
                .mapToObj(tip -> row(tip, measured.get(tip), solution))
                .toList();
    }

    @Override
    public void keep(Checkpoint checkpoint) {
        watches.forEach(watch -> watch.keep(checkpoint));
    }

    @Override
    public void finish() {
        watches.forEach(TipWatch::judge);
    }

    private Output.Row row(int index, List<double[]> measured, Solution solution) {
        Tip tip = regions.get(index).tip();
        double[] row = new double[columns.size()];
        row[columns.indexOf("error")] = Double.NaN;
        row[columns.indexOf("ctod")] = Double.NaN;
        row[columns.indexOf("cmod")] = mouths.get(index).at(solution);
        solution.faces(crack.name()).ifPresent(faces -> row[columns.indexOf("shut")] = ShutLength.of(faces));
        row[0] = tip.position().x();
        row[1] = tip.position().y();

        for (int k = 0; k < sources.size(); k++) {
            sources.get(k).fill(row, measured.get(k));
        }
        row[columns.indexOf("KJ")] = hasModulus
                ? JIntegral.factor(Domains.at(regions.get(index), solution), row[columns.indexOf("J")])
                : Double.NaN;
        solution.measures().forEach((name, value) -> row[columns.indexOf(name)] = value);
        if (columns.contains("length")) {
            row[columns.indexOf("length")] = crack.length();
        }
        watches.get(index)
                .look(
                        solution,
                        row[columns.indexOf("KI")],
                        row[columns.indexOf("KII")],
                        row[columns.indexOf("J")],
                        bounded && !ErrorBars.isShut(solution) ? 0 : row[columns.indexOf("spread")]);
        for (String other : others) {
            if (columns.contains("KI_" + other)) {
                Vector main = new Vector(row[columns.indexOf("KI")], row[columns.indexOf("KII")]);
                double sliding = columns.contains("KII_" + other) ? row[columns.indexOf("KII_" + other)] : main.y();
                watches.get(index).compare(other, main, new Vector(row[columns.indexOf("KI_" + other)], sliding));
            }
        }
        return new Output.Row(tip.name(), row);
    }
}
