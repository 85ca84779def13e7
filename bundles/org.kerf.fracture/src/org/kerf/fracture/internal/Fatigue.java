package org.kerf.fracture.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerf.core.basis.Tip;
import org.kerf.core.geometry.Vector;
import org.kerf.core.output.GrowthLaw;
import org.kerf.core.output.KinkCriterion;
import org.kerf.core.plugin.Arguments;
import org.kerf.model.problem.Wording;

/**
 * Shares out each increment among the tips, and counts its cycles. The fastest tip advances a whole increment and sets
 * the cycles, to second order. What any other tip then should have grown and did not is carried to the next step.
 */
final class Fatigue {
    /** A tip waits until it is owed this part of an increment, since a tiny stretch would need tiny cells. */
    private static final double SHORTEST = 0.1;

    private static final double STEEP = 3;

    private final Optional<GrowthLaw> law;
    private final Arguments analysis;
    private final double increment;
    private List<Front> fronts = List.of();
    private double[] rates;
    private double[] owed;
    private double[] advanced;
    private int leader;
    private double cycles;
    private double critical;

    /** A tip, with where it would turn. */
    record Front(Tip tip, KinkCriterion.Kink kink) {
        /** Less than this is the noise of KII, and would only litter a straight crack with kinks. */
        private static final double STRAIGHT = 5e-4;

        Vector heading() {
            return Math.abs(kink.angle()) < STRAIGHT
                    ? tip.direction()
                    : tip.direction().inFrame(Vector.polar(-kink.angle()));
        }
    }

    Fatigue(Optional<GrowthLaw> law, Arguments analysis) {
        this.law = law;
        this.analysis = analysis;
        increment = analysis.number("increment");
    }

    double cycles() {
        return cycles;
    }

    /** Takes the tips as they are after an advance, always in the same order. */
    void reach(List<Front> reached) {
        double[] now = reached.stream()
                .mapToDouble(front -> rate(front.kink.equivalent()))
                .toArray();
        if (rates == null) {
            owed = new double[now.length];
        } else {
            // Exact if the rate changes exponentially along the way. An arrest gives no second rate to go by.
            double ratio = now[leader] > 0 ? rates[leader] / now[leader] : 1;
            double spent =
                    advanced[leader] / rates[leader] * (Math.abs(ratio - 1) < 1e-9 ? 1 : (ratio - 1) / Math.log(ratio));
            for (int k = 0; k < now.length; k++) {
                double share = now[leader] > 0
                        ? (rates[k] / rates[leader] + now[k] / now[leader]) / 2
                        : rates[k] / rates[leader];
                owed[k] += share * advanced[leader] - advanced[k];
            }
            critical = cycles
                    + spent
                            * Math.min(
                                    1, (toughness() - hardest(fronts)) / Math.abs(hardest(reached) - hardest(fronts)));
            cycles += spent;
            if (law.isPresent() && Math.max(ratio, 1 / ratio) > STEEP && spent > 0.05 * cycles) {
                analysis.warn("the rate of growth changes " + Wording.number(Math.max(ratio, 1 / ratio), 2)
                        + " times over in one step, so the cycles may be off by several percent; "
                        + "use a smaller increment");
            }
        }
        fronts = reached;
        rates = now;
    }

    Optional<String> ending() {
        if (hardest(fronts) >= toughness()) {
            Tip tip = fronts.stream()
                    .max(Comparator.comparingDouble(front -> front.kink.equivalent()))
                    .orElseThrow()
                    .tip;
            return Optional.of("K at the " + tip + " reaches the toughness "
                    + (cycles == 0 ? "in the first cycle" : "after about " + Wording.number(critical, 4) + " cycles"));
        }
        return Arrays.stream(rates).anyMatch(rate -> rate > 0)
                ? Optional.empty()
                : Optional.of("no tip is loaded above the threshold, so the cracks rest");
    }

    /** How far each tip goes in the next step. */
    double[] advances() {
        leader = IntStream.range(0, rates.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> rates[k]))
                .orElseThrow();
        advanced = IntStream.range(0, rates.length)
                .mapToDouble(k ->
                        k == leader ? increment : Math.min(increment, owed[k] + increment * rates[k] / rates[leader]))
                .map(wanted -> wanted < SHORTEST * increment ? 0 : wanted)
                .toArray();
        return advanced;
    }

    /** Without a law, tips advance in proportion to the energy that they release. */
    private double rate(double equivalent) {
        return law.map(given -> given.rate(equivalent)).orElse(equivalent * equivalent);
    }

    private double toughness() {
        return law.map(GrowthLaw::toughness).orElse(Double.POSITIVE_INFINITY);
    }

    private static double hardest(List<Front> fronts) {
        return fronts.stream()
                .mapToDouble(front -> front.kink.equivalent())
                .max()
                .orElseThrow();
    }
}
