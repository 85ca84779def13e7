package org.kerf.core.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.LinearForm;
import org.kerf.numerics.IntList;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;

/** Constraints as a change of variables, u = T q + g, where q are the unknowns that stay free. */
public final class Elimination implements Reduction {
    private final int[] freeIndex;
    private final int freeCount;
    /** The dependent unknowns, ascending, and then the number of all. The free ones lie in runs between them. */
    private final int[] gaps;
    /** The same sums as one list, which is quicker to run through in every step. */
    private final List<Term> terms = new ArrayList<>();

    private record Term(int dependent, int key, double factor) {}

    private final BitSet passedOver = new BitSet();

    /** Each dependent unknown as a sum. A key k ≥ 0 is a free unknown; -1 - k is the value of constraint k. */
    private final Map<Integer, SortedMap<Integer, Double>> dependents = new LinkedHashMap<>();

    /** A constraint that earlier ones already settle is passed over. */
    public Elimination(int unknowns, List<Constraint> constraints) {
        for (int k = 0; k < constraints.size(); k++) {
            Constraint constraint = constraints.get(k);
            if (constraint.enforcement() != Constraint.Enforcement.ELIMINATION) {
                continue;
            }
            SortedMap<Integer, Double> zero = new TreeMap<>(Map.of(-1 - k, -1.0));
            for (int i = 0; i < constraint.unknowns().length; i++) {
                zero.merge(constraint.unknowns()[i], constraint.coefficients()[i], Double::sum);
            }
            substitute(zero);
            Optional<Integer> pivot = pivot(constraint, zero);
            if (pivot.isPresent()) {
                double factor = -1 / zero.remove(pivot.get());
                zero.replaceAll((key, value) -> factor * value);
                dependents.put(pivot.get(), zero);
            } else {
                passedOver.set(k);
            }
        }
        dependents.values().forEach(this::substitute);
        dependents.forEach((unknown, sum) -> sum.forEach((key, factor) -> terms.add(new Term(unknown, key, factor))));
        freeIndex = new int[unknowns];
        dependents.keySet().forEach(unknown -> freeIndex[unknown] = -1);
        int count = 0;
        for (int unknown = 0; unknown < unknowns; unknown++) {
            freeIndex[unknown] = freeIndex[unknown] < 0 ? -1 : count++;
        }
        freeCount = count;
        gaps = IntStream.concat(
                        dependents.keySet().stream().mapToInt(Integer::intValue).sorted(), IntStream.of(unknowns))
                .toArray();
    }

    /** A constraint that starts with a coefficient of 1 is solved for that unknown, unless that would be unstable. */
    private static Optional<Integer> pivot(Constraint constraint, SortedMap<Integer, Double> zero) {
        double largest = Vectors.largest(constraint.coefficients());
        return zero.tailMap(0).entrySet().stream()
                .filter(term -> Math.abs(term.getValue()) > 1e-8 * largest)
                .max(Comparator.comparingDouble(term -> Math.abs(term.getValue())))
                .map(best -> constraint.coefficients()[0] == 1
                                && Math.abs(zero.getOrDefault(constraint.unknowns()[0], 0.0))
                                        > 0.01 * Math.abs(best.getValue())
                        ? constraint.unknowns()[0]
                        : best.getKey().intValue());
    }

    /** The constraints that earlier ones settled. */
    IntStream passedOver() {
        return passedOver.stream();
    }

    /** The same without a copy of the matrix or of any vector, if it only holds a few unknowns at given values. */
    public Reduction cheapest() {
        return 8 * dependents.size() < freeCount && terms.stream().allMatch(term -> term.key < 0)
                ? new Holding()
                : this;
    }

    /** Leaves every unknown in its place. */
    private final class Holding implements Reduction {
        private final int[] held = Arrays.copyOf(gaps, gaps.length - 1);

        @Override
        public int[] freeUnknowns() {
            return IntStream.range(0, freeIndex.length).toArray();
        }

        @Override
        public int[] held() {
            return held;
        }

        @Override
        public SymmetricMatrix reduce(SymmetricMatrix matrix) {
            return matrix;
        }

        @Override
        public double[] reduce(double[] force) {
            return force;
        }

        @Override
        public double[] expand(double[] free, List<Constraint> constraints) {
            for (int unknown : held) {
                free[unknown] = 0;
            }
            return withDependents(free, constraints);
        }
    }

    @Override
    public int[] freeUnknowns() {
        return IntStream.range(0, freeIndex.length)
                .filter(unknown -> freeIndex[unknown] >= 0)
                .toArray();
    }

    @Override
    public double[] expand(double[] free, List<Constraint> constraints) {
        double[] all = new double[freeIndex.length];
        for (int run = 0, first = 0; run < gaps.length; first = gaps[run++] + 1) {
            System.arraycopy(free, first - run, all, first, gaps[run] - first);
        }
        return withDependents(all, constraints);
    }

    /** Takes a vector that is zero at them. */
    private double[] withDependents(double[] all, List<Constraint> constraints) {
        for (Term term : terms) {
            all[term.dependent] +=
                    term.factor * (term.key < 0 ? constraints.get(-1 - term.key).value() : all[term.key]);
        }
        return all;
    }

    /** The vector with its dependent unknowns worked out again from the free ones. */
    public double[] conform(double[] vector, List<Constraint> constraints) {
        return expand(freePart(vector), constraints);
    }

    private double[] freePart(double[] all) {
        double[] free = new double[freeCount];
        for (int run = 0, first = 0; run < gaps.length; first = gaps[run++] + 1) {
            System.arraycopy(all, first, free, first - run, gaps[run] - first);
        }
        return free;
    }

    @Override
    public double[] reduce(double[] force) {
        double[] reduced = freePart(force);
        for (Term term : terms) {
            if (term.key >= 0) {
                reduced[freeIndex[term.key]] += term.factor * force[term.dependent];
            }
        }
        return reduced;
    }

    /** Nearly all entries are simply copied; the few that dependent unknowns add are merged in. */
    @Override
    public SymmetricMatrix reduce(SymmetricMatrix matrix) {
        IntList touching = dependentEntries(matrix);
        Map<Integer, SortedMap<Integer, Double>> added = addedEntries(matrix, touching);
        int copied = matrix.starts()[freeIndex.length] - touching.size() / 2;
        int capacity = copied + added.values().stream().mapToInt(Map::size).sum();
        int[] starts = new int[freeCount + 1];
        int[] rows = new int[capacity];
        double[] values = new double[capacity];
        int count = 0;
        for (int unknown = 0; unknown < freeIndex.length; unknown++) {
            int column = freeIndex[unknown];
            if (column < 0) {
                continue;
            }
            for (int k = matrix.starts()[unknown]; k < matrix.starts()[unknown + 1]; k++) {
                if (freeIndex[matrix.rows()[k]] >= 0) {
                    rows[count] = freeIndex[matrix.rows()[k]];
                    values[count++] = matrix.values()[k];
                }
            }
            SortedMap<Integer, Double> merged = added.get(column);
            if (merged != null) {
                for (; count > starts[column]; count--) {
                    merged.merge(rows[count - 1], values[count - 1], Double::sum);
                }
                for (Map.Entry<Integer, Double> entry : merged.entrySet()) {
                    rows[count] = entry.getKey();
                    values[count++] = entry.getValue();
                }
            }
            starts[column + 1] = count;
        }
        return count == capacity
                ? new SymmetricMatrix(starts, rows, values)
                : new SymmetricMatrix(starts, Arrays.copyOf(rows, count), Arrays.copyOf(values, count));
    }

    /** The column and index of each entry that has a dependent unknown. */
    private IntList dependentEntries(SymmetricMatrix matrix) {
        IntList found = new IntList();
        int[] starts = matrix.starts();
        int[] rows = matrix.rows();
        for (int column = 0; column < freeIndex.length; column++) {
            for (int k = starts[column]; k < starts[column + 1]; k++) {
                if (freeIndex[rows[k]] < 0 || freeIndex[column] < 0) {
                    found.add(column);
                    found.add(k);
                }
            }
        }
        return found;
    }

    /** With t the row of T for a dependent unknown and w its {@link #halfRows half row}, the sum of t wᵀ + w tᵀ. */
    private Map<Integer, SortedMap<Integer, Double>> addedEntries(SymmetricMatrix matrix, IntList touching) {
        // An unknown that is simply held adds nothing, and most are.
        if (dependents.values().stream().allMatch(sum -> sum.tailMap(0).isEmpty())) {
            return Map.of();
        }
        OuterProducts products = new OuterProducts(freeCount);
        halfRows(matrix, touching)
                .forEach((unknown, half) -> products.add(renumbered(terms(unknown)), renumbered(half)));
        return products.lowerColumns();
    }

    /** The row of K T for each dependent unknown, with half of what couples it to dependent ones. */
    private Map<Integer, Map<Integer, Double>> halfRows(SymmetricMatrix matrix, IntList touching) {
        Map<Integer, Map<Integer, Double>> halves = new TreeMap<>();
        for (int i = 0; i < touching.size(); i += 2) {
            int column = touching.get(i);
            int entry = touching.get(i + 1);
            int row = matrix.rows()[entry];
            addToHalfRow(halves, row, column, matrix.values()[entry]);
            if (row != column) {
                addToHalfRow(halves, column, row, matrix.values()[entry]);
            }
        }
        return halves;
    }

    private void addToHalfRow(Map<Integer, Map<Integer, Double>> halves, int row, int column, double value) {
        if (freeIndex[row] < 0 && !terms(row).isEmpty()) {
            Map<Integer, Double> half = halves.computeIfAbsent(row, unused -> new HashMap<>());
            double share = freeIndex[column] < 0 ? value / 2 : value;
            terms(column).forEach((free, factor) -> half.merge(free, factor * share, Double::sum));
        }
    }

    /** Zeros stay, so that the pattern does not depend on the values. */
    private LinearForm renumbered(Map<Integer, Double> terms) {
        return new LinearForm(
                terms.keySet().stream().mapToInt(unknown -> freeIndex[unknown]).toArray(),
                terms.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private Map<Integer, Double> terms(int unknown) {
        return freeIndex[unknown] >= 0
                ? Map.of(unknown, 1.0)
                : dependents.get(unknown).tailMap(0);
    }

    /**
     * Writes out every dependent unknown in a sum. Each depends only on ones that were free before it, so this ends.
     */
    private void substitute(SortedMap<Integer, Double> sum) {
        // Weighted gaps on a curve each lean a little on the next. Cut off below round-off, that chain fills no matrix.
        double negligible = 1e-17
                * sum.tailMap(0).values().stream().mapToDouble(Math::abs).max().orElse(0);
        while (true) {
            Optional<Integer> next = sum.tailMap(0).keySet().stream()
                    .filter(dependents::containsKey)
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            double factor = sum.remove(next.get());
            dependents.get(next.get()).forEach((key, value) -> {
                if (factor * value == 0 || Math.abs(factor * value) > negligible) {
                    sum.merge(key, factor * value, Double::sum);
                }
            });
        }
    }

    /** The multipliers of so many constraints, from the force that they exert together. */
    public double[] multipliers(double[] force, int count) {
        double[] multipliers = new double[count];
        for (Term term : terms) {
            if (term.key < 0) {
                multipliers[-1 - term.key] += term.factor * force[term.dependent];
            }
        }
        return multipliers;
    }
}
