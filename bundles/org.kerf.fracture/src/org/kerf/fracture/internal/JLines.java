package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Material;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Equilibrium;
import org.kerf.core.solve.LoadCases;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.StoppedException;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.Wording;

/**
 * The failure assessment line of each tip from the body's own J under the primary loads: Kr = √(J elastic / J).
 *
 * @param limit the factor on those loads at which Lr is 1
 */
record JLines(Arguments analysis, Crack crack, double limit) {
    /** The Lr at which J is taken as elastic. On one mesh the error of J then cancels. */
    private static final double ELASTIC = 0.01;

    private static final double STEEPEST = 50;

    List<FailureLine> of(Equations model) {
        double cutOff = FailureLine.cutOff(analysis.number("yield"), analysis.number("tensile"));
        Equations equations = plastic(model);
        Structure structure = equations.structure();
        List<FracturePostProcessor.TipRegion> regions = crack.tips().stream()
                .map(tip -> TipRegions.around(
                        tip, structure.part(crack.body()), structure, warning -> {}, notice -> {}, false))
                .toList();
        Equilibrium path = analysis.get("equilibrium", Equilibrium.Method.class).start(equations, cutOff * limit);
        List<Double> ratios = new ArrayList<>();
        List<double[]> releases = new ArrayList<>();
        try {
            for (double ratio = ELASTIC; !ratios.contains(cutOff); ratio = Math.min(cutOff, next(ratio))) {
                Solution step = path.follow(ratios.size() + 1, ratio * limit);
                double square = ratio * ratio;
                releases.add(regions.stream()
                        .mapToDouble(region -> new JIntegral().evaluate(region, step)[0] / square)
                        .toArray());
                ratios.add(ratio);
            }
        } catch (StoppedException collapse) {
            if (ratios.size() < 2) {
                throw collapse;
            }
            analysis.notice("the body's own material carries no more than about Lr = "
                    + Wording.number(ratios.get(ratios.size() - 1), 3) + ", so the line is cut off there");
        }
        return IntStream.range(0, regions.size())
                .mapToObj(tip -> line(
                        ratios, releases.stream().mapToDouble(all -> all[tip]).toArray()))
                .toList();
    }

    /** The line bends most as the ligament yields through. */
    private static double next(double ratio) {
        return ratio < 0.1 ? 0.2 : ratio + (ratio < 0.59 ? 0.2 : ratio < 0.79 || ratio > 1.19 ? 0.1 : 0.05);
    }

    private Equations plastic(Equations model) {
        LoadCases cases = model.structure().loadCases(1);
        Part part = model.structure().part(crack.body());
        if (!part.isLinear()) {
            return cases.primary();
        }
        double yield = analysis.number("yield");
        double exponent = Math.min(STEEPEST, 1 / FailureLine.hardening(yield, analysis.number("tensile")));
        analysis.notice("'" + part.name() + "' is elastic, so J is that of a Ramberg-Osgood material with the exponent "
                + Wording.number(exponent, 3)
                + ", estimated from 'yield' and 'tensile'; give it a plastic material to use your own curve");
        MaterialLaw own = part.law(crack.tips().get(0).position());
        MaterialLaw law = new RambergOsgoodLaw(own.elasticity(), own.density(), yield, exponent);
        Material uniform = new Material() {
            @Override
            public MaterialLaw at(Vector point) {
                return law;
            }

            @Override
            public boolean isUniform() {
                return true;
            }
        };
        return cases.primary(
                (body, material) -> body.equals(part.name()) ? uniform : material,
                (body, sizes) -> sizes.scaled(2),
                Optional.empty());
    }

    /** Takes J / Lr² at each Lr. Between them its logarithm is taken as linear in Lr². */
    private FailureLine line(List<Double> ratios, double[] releases) {
        if (!Arrays.stream(releases).allMatch(release -> release > 0)) {
            throw analysis.error(
                    "line",
                    "the primary loads give a tip of '" + crack.name() + "' no J, and so no line; use option-1");
        }
        return new FailureLine(
                ratio -> {
                    int upper = (int) Math.max(
                            1,
                            Math.min(
                                    ratios.size() - 1,
                                    ratios.stream().filter(each -> each < ratio).count()));
                    double low = Math.pow(ratios.get(upper - 1), 2);
                    double share = Math.max(0, (ratio * ratio - low) / (Math.pow(ratios.get(upper), 2) - low));
                    return Math.sqrt(
                            releases[0] / releases[upper - 1] * Math.pow(releases[upper - 1] / releases[upper], share));
                },
                ratios.get(ratios.size() - 1));
    }
}
