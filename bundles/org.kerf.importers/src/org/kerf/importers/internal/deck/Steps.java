package org.kerf.importers.internal.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.Wording;

/** The steps of a deck on one axis of time, and its amplitudes. */
final class Steps {
    private static final int FEWEST_NONLINEAR = 10;
    private static final int MOST_INCREMENTS = 1000;

    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Curve> amplitudes = new HashMap<>();
    private boolean open;
    private boolean large;

    /**
     * One step.
     *
     * @param procedure its *STATIC or *DYNAMIC
     */
    record Step(Card procedure, double start, double period, double increment) {
        boolean isDynamic() {
            return procedure.keyword().equals("DYNAMIC");
        }
    }

    /** A table against the time of its step, or against total time. */
    record Curve(List<Vector> rows, boolean total) {
        double at(double time) {
            return Segment.along(rows).stream()
                    .filter(line -> line.from().x() < time && time <= line.to().x())
                    .mapToDouble(line -> line.at((time - line.from().x())
                                    / (line.to().x() - line.from().x()))
                            .y())
                    .findFirst()
                    .orElse(rows.get(time <= rows.get(0).x() ? 0 : rows.size() - 1)
                            .y());
        }
    }

    List<Step> all() {
        return steps;
    }

    /** That of the step being read, from 0; -1 before the first. */
    int index() {
        return steps.size() - 1;
    }

    boolean isLarge() {
        return large;
    }

    boolean isDynamic() {
        return !steps.isEmpty() && steps.get(0).isDynamic();
    }

    /** Whether the card was one of these. */
    boolean read(Card card) {
        switch (card.keyword()) {
            case "AMPLITUDE" -> amplitude(card.allow("NAME TIME=STEPTIME|TOTALTIME DEFINITION=TABULAR VALUE=RELATIVE"));
            case "STEP" -> {
                requireClosed(card.head());
                boolean asked = card.allow("NAME NLGEOM=|YES|NO INC UNSYMM EXTRAPOLATION CONVERTSDI")
                                .has("NLGEOM")
                        && !card.word("NLGEOM", "").equals("NO");
                if (asked && !large && !steps.isEmpty()) {
                    throw card.unsupported("NLGEOM from a later step on");
                }
                large |= asked;
                open = true;
                steps.add(
                        new Step(card, steps.stream().mapToDouble(Step::period).sum(), 0, 0));
            }
            case "STATIC", "DYNAMIC" ->
                procedure(card.allow("DIRECT SOLVER ALPHA HAFTOL NOHAF INITIAL=YES APPLICATION=TRANSIENTFIDELITY"));
            case "ENDSTEP" -> {
                if (!open || steps.get(index()).period == 0) {
                    throw card.head()
                            .error("no step with a procedure ends here; put *STEP, and *STATIC or *DYNAMIC, above it");
                }
                open = false;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    void requireClosed(Row row) {
        if (open) {
            throw row.error("the step has no *END STEP; the deck may be cut short");
        }
    }

    void requireOpen(Card card) {
        if (!open) {
            throw card.head().error(card.title() + " stands outside a step; move it into one");
        }
    }

    private void procedure(Card card) {
        requireOpen(card);
        Row row = card.rows().isEmpty()
                ? new Row("", card.head().source(), card.head().line())
                : card.onlyRow().atMost(5, "the increment, the period and the limits of the increment");
        double period = row.number(1, 0) == 0 ? 1 : row.number(1, 0);
        double increment = row.number(0, 0) == 0 ? period : Math.min(period, row.number(0, 0));
        if (!(increment > 0)) {
            throw row.error("the increment or the period is negative; make both above 0");
        }
        steps.set(index(), new Step(card, steps.get(index()).start, period, increment));
        if (!card.keyword().equals(steps.get(0).procedure.keyword()) || alpha(card) != alpha(steps.get(0).procedure)) {
            throw card.unsupported("a change of procedure from step to step");
        }
    }

    private static double alpha(Card card) {
        return card.head().number(card.parameters().getOrDefault("ALPHA", "-0.05"));
    }

    private void amplitude(Card card) {
        double[] values = card.rows().stream()
                .map(Row::numbers)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        List<Vector> rows = IntStream.range(0, values.length / 2)
                .mapToObj(k -> new Vector(values[2 * k], values[2 * k + 1]))
                .toList();
        if (rows.isEmpty()
                || values.length % 2 != 0
                || Segment.along(rows).stream()
                        .anyMatch(line -> line.to().x() < line.from().x())) {
            throw card.head().error("this is not a table; give pairs of time and value, in order");
        }
        amplitudes.put(
                Card.key(card.required("NAME")),
                new Curve(rows, card.word("TIME", "").equals("TOTALTIME")));
    }

    Optional<Curve> amplitudeOf(Card card) {
        return !card.has("AMPLITUDE")
                ? Optional.empty()
                : Optional.of(Optional.ofNullable(amplitudes.get(card.word("AMPLITUDE", "")))
                        .orElseThrow(() -> card.head()
                                .error("there is no amplitude " + Wording.quote(card.required("AMPLITUDE"))
                                        + " above this line; define it first")));
    }

    double end() {
        return steps.stream().mapToDouble(Step::period).sum();
    }

    /** Kerf's steps are equal, so their length is one on which every step of the deck ends. */
    String analysis(boolean nonlinear) {
        double longest = steps.stream()
                .mapToDouble(step -> isDynamic()
                        ? step.increment
                        : Math.max(
                                step.period / MOST_INCREMENTS,
                                Math.min(step.increment, nonlinear ? step.period / FEWEST_NONLINEAR : step.period)))
                .min()
                .orElseThrow();
        long fewest = (long) Math.ceil(Math.min(1e8, end() / longest - 1e-6));
        long count = LongStream.range(fewest, fewest + 10 * MOST_INCREMENTS)
                .filter(each -> steps.stream()
                        .allMatch(step -> Math.abs(Math.IEEEremainder(each * step.start / end(), 1)) < 1e-6))
                .findFirst()
                .orElseThrow(() -> steps.get(index())
                        .procedure
                        .head()
                        .error("the periods of the steps have no common measure; round them"));
        String rest =
                ", end: " + org.kerf.importers.internal.ModelText.number(end()) + (large ? ", large: true}" : "}");
        return isDynamic()
                ? "{type: transient, alpha: " + alpha(steps.get(0).procedure) + ", step: " + end() / count + rest
                : "{type: static, steps: " + count + rest;
    }
}
