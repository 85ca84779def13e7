package org.kerf.core.internal.goals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.fields.Environments;
import org.kerf.core.internal.goals.HeatBlocks.Block;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.FieldCondition;
import org.kerf.core.mechanics.Place;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.FieldSystem;
import org.kerf.core.solve.Goal;
import org.kerf.core.solve.ScalarField;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;

/**
 * What the error of a conducted temperature does to goals. That error is sought in each bubble alone, and one more
 * solution on the mesh spreads it through the body (Bank and Smith, 1993). Its thermal strain works on the stress of
 * each dual. The error of a transient one grows from none at the start, in one step of backward Euler.
 */
final class TemperatureErrors {
    /** What the steps of conduction are allowed to miss of the change so far. */
    private static final double OF_CHANGE = 2e-4;
    /** Steps of that accuracy delay a decaying mode by up to this part of the time. */
    private static final double LAG = 1e-3;

    private final BodyPart part;
    private final Bubbles bubbles;
    private final List<Goal> goals;
    private final List<Solution> duals;
    private final ScalarField field;
    private final FieldSystem system;
    private final List<FieldCondition> conditions;
    private final boolean nonlinear;
    private final BitSet held = new BitSet();
    private final Block[] blocks;

    private Environments.Conducted heat;
    private double time;
    private SymmetricMatrix conduction;
    private SymmetricMatrix storage;

    /** One over the length of the step of backward Euler; zero if no heat is stored. */
    private double pace;

    private FieldSystem.Factored factors;

    /** For each dual, the error that each piece adds to its goal. */
    private double[][] shares;

    /** For each dual, what the steps in time may miss by their size, and by their lag. */
    private double[][] ofSteps;

    /** Each cell's part of the energy of the temperature's error. */
    private double[] causes;

    TemperatureErrors(
            Job job,
            BodyPart part,
            Bubbles bubbles,
            Environments.Conducted heat,
            List<Goal> goals,
            List<Solution> duals) {
        this.goals = goals;
        this.part = part;
        this.bubbles = bubbles;
        this.duals = duals;
        field = heat.field().field().value();
        system = heat.system();
        conditions = field.conditions();
        nonlinear = !field.isSteady()
                && system.isRead(point -> HeatBlocks.conductivity(point)
                        + HeatBlocks.capacity(field, point)
                        + point.property("expansion").orElse(0));
        blocks = new Block[part.basis().pieceCount()];
        // The flow through a tie is no condition, so the bubbles on its edges would take all of it for an error.
        Stream.concat(
                        job.connected().filter(place -> place.kind() == Place.Kind.EDGE),
                        conditions.stream()
                                .filter(each -> each instanceof FieldCondition.Held fixed && fixed.holds(time))
                                .map(FieldCondition::where)
                                .filter(place -> place.kind() != Place.Kind.GROUP))
                .filter(place -> place.body().equals(part.name()))
                .flatMapToInt(place -> place.kind() == Place.Kind.BODY
                        ? IntStream.range(0, bubbles.count())
                        : part.traces(place).stream().flatMapToInt(bubbles::on))
                .forEach(held::set);
    }

    /** Finds the errors at a time. */
    void update(Environments.Conducted present, double when) {
        heat = present;
        time = when;
        HeatBlocks integrals = new HeatBlocks(part, bubbles, goals, duals, field, heat.solved(), time);
        prepare(integrals);
        Arrays.stream(blocks).forEach(this::balance);
        inflows(true).forEach(source -> integrals.addSource(source, blocks));
        inflows(false).forEach(inflow -> integrals.addSurface(inflow, blocks));
        double[] residual = gather(block -> block.residual);
        double[] diagonal = gather(Block::diagonal);
        double[] local = new double[residual.length];
        Arrays.setAll(local, k -> held.get(k) || diagonal[k] == 0 ? 0 : residual[k] / diagonal[k]);
        causes = new double[part.uncracked().pieceCount()];
        bubbles.share(
                IntStream.range(0, local.length)
                        .mapToDouble(k -> local[k] * residual[k])
                        .toArray(),
                causes);
        double[] spread = spread(local);
        double fastest = system.largest(heat.rate());
        double lag = fastest == 0 ? 0 : Math.min(LAG * time, OF_CHANGE * system.largest(heat.change()) / fastest);
        shares = new double[duals.size()][blocks.length];
        ofSteps = new double[duals.size()][2];
        for (int index = 0; index < blocks.length; index++) {
            Block block = blocks[index];
            double[] inBubbles = own(block, local);
            double[] inFunctions = ofFunctions(block, spread);
            double[] change = ofFunctions(block, heat.change());
            double[] rate = ofFunctions(block, heat.rate());
            for (int n = 0; n < shares.length; n++) {
                shares[n][index] =
                        Vectors.dot(block.onBubbles[n], inBubbles) + Vectors.dot(block.onFunctions[n], inFunctions);
                ofSteps[n][0] += OF_CHANGE * Vectors.dot(block.onFunctions[n], change);
                ofSteps[n][1] += lag * Vectors.dot(block.onFunctions[n], rate);
            }
        }
    }

    /** Integrates and factors what has changed. The step is a power of four, so that few matrices are factored. */
    private void prepare(HeatBlocks integrals) {
        boolean stale = nonlinear || conduction == null;
        if (stale) {
            duals.get(0)
                    .structure()
                    .workers()
                    .forEachSmall(blocks.length, index -> blocks[index] = integrals.integrate(index));
            Map<String, ScalarField.Distribution> fields = Map.of(ScalarField.TEMPERATURE, heat.solved());
            conduction = system.diffusion(HeatBlocks::conductivity, fields);
            storage =
                    field.dependsOnTime() ? system.capacity(point -> HeatBlocks.capacity(field, point), fields) : null;
        }
        double wanted = field.dependsOnTime() ? Math.pow(4, -Math.ceil(Math.log(time) / Math.log(4))) : 0;
        if (stale || wanted != pace || !conditions.stream().allMatch(FieldCondition::isSteady)) {
            pace = wanted;
            SymmetricMatrix matrix = conduction.plus(1, system.transfer(conditions, time));
            factors = system.factor(pace == 0 ? matrix : matrix.plus(pace, storage), still());
        }
    }

    private List<Constraint> still() {
        return system.held(conditions, time).stream().map(each -> each.with(0)).toList();
    }

    /** The heat that each bubble lacks, before any flows in. */
    private void balance(Block block) {
        double[] values = ofFunctions(block, heat.unknowns());
        double[] rate = ofFunctions(block, heat.rate());
        for (int i = 0; i < block.numbers.length; i++) {
            block.coupling[i] = Vectors.sum(block.conduction[i], pace, block.storage[i]);
            block.residual[i] = 0;
            for (int j = 0; j < values.length; j++) {
                block.residual[i] -= block.conduction[i][j] * values[j] + block.storage[i][j] * rate[j];
            }
        }
    }

    /** Adds the error of the goal whose duals lie in a range, times a factor, to the cells that cause it. */
    void addTo(double[] byCell, int from, int to, double factor) {
        double[] sums = Arrays.stream(shares, from, to)
                .mapToDouble(each -> Arrays.stream(each).sum())
                .toArray();
        double[] lengths =
                Arrays.stream(shares, from, to).mapToDouble(Vectors::norm).toArray();
        // The pieces may cancel by chance, so the root of their squares counts too.
        double error = Vectors.norm(sums)
                + Vectors.norm(lengths)
                + Vectors.norm(Arrays.stream(ofSteps, from, to)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        double energy = Arrays.stream(causes).sum();
        if (energy > 0) {
            Vectors.add(byCell, factor * error / energy, causes);
        } else {
            byCell[0] += factor * error;
        }
    }

    private List<FieldCondition.Inflow> inflows(boolean inBody) {
        return conditions.stream()
                .filter(each -> each instanceof FieldCondition.Inflow inflow
                        && !inflow.isConcentrated()
                        && each.where().body().equals(part.name())
                        && (each.where().kind() == Place.Kind.BODY
                                        || each.where().kind() == Place.Kind.GROUP)
                                == inBody)
                .map(FieldCondition.Inflow.class::cast)
                .toList();
    }

    /** How the mesh's own functions answer to the errors in the bubbles. */
    private double[] spread(double[] local) {
        double[] supply = new double[conduction.size()];
        for (Block block : blocks) {
            double[] own = own(block, local);
            for (int i = 0; i < own.length; i++) {
                for (int j = 0; j < block.functions.length; j++) {
                    supply[unknown(block.functions[j])] -= own[i] * block.coupling[i][j];
                }
            }
        }
        return factors.attempt(supply, still());
    }

    private double[] ofFunctions(Block block, double[] all) {
        double[] own = new double[block.functions.length];
        Arrays.setAll(own, j -> all[unknown(block.functions[j])]);
        return own;
    }

    /** A field has one unknown where the displacement has two. */
    private int unknown(int function) {
        return part.unknown(function, 0) / 2;
    }

    private double[] gather(Function<Block, double[]> values) {
        double[] all = new double[bubbles.count()];
        for (Block block : blocks) {
            double[] own = values.apply(block);
            for (int i = 0; i < block.numbers.length; i++) {
                if (block.numbers[i] >= 0) {
                    all[block.numbers[i]] += own[i];
                }
            }
        }
        return all;
    }

    private static double[] own(Block block, double[] all) {
        return Arrays.stream(block.numbers)
                .mapToDouble(number -> number < 0 ? 0 : all[number])
                .toArray();
    }
}
