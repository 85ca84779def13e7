package org.kerf.fracture.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.Kinetics;
import org.kerf.core.solve.Loading;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Triplets;
import org.kerf.numerics.Vectors;

/**
 * Domain integrals as fixed forms in the displacement, the acceleration and the amplitudes of the loads. A step then
 * costs a dot product for K, and a small sparse product for J.
 */
final class CompiledIntegrals implements Function<Solution, double[]> {
    private static final int FIELDS = 9;

    private final FracturePostProcessor.TipRegion region;
    private final Integrand integrand;
    private final List<Loading> loads;
    /**
     * The unknowns of the region, ascending. The variables are their displacements, their accelerations, and the loads.
     */
    private final int[] unknowns;
    private final double[][] linear;
    private final SymmetricMatrix[] quadratic;

    private CompiledIntegrals(FracturePostProcessor.TipRegion region, Integrand integrand, List<Loading> loads, Solution first) {
        this.region = region;
        this.integrand = integrand;
        this.loads = loads;
        unknowns = region.pieces().stream().flatMapToInt(piece -> Arrays.stream(unknownsOf(piece))).distinct().sorted().toArray();
        int count = 2 * unknowns.length + loads.size();
        Domains domains = new Domains(region);
        double[][][][] locals = new double[region.pieces().size()][][][];
        first.structure().workers().forEach(locals.length, k -> locals[k] = local(region.pieces().get(k), domains, first));
        linear = new double[integrand.isQuadratic() ? 0 : integrand.count()][count];
        quadratic = new SymmetricMatrix[integrand.count() - linear.length];
        for (int integral = 0; integral < linear.length; integral++) { gatherLinear(locals, integral, first); }
        Arrays.setAll(quadratic, integral -> gatherQuadratic(locals, integral, count));
    }

    /** A load whose pattern changes with time has no fixed form, and then each step is integrated anew. */
    static Function<Solution, double[]> of(FracturePostProcessor.TipRegion region, Integrand integrand, Solution first) {
        List<Loading> loads = first.loadings().stream().filter(load -> load.covers(region.part().place()) || load.covers(Domains.faces(region))).toList();
        Domains domains = new Domains(region);
        return loads.stream().allMatch(Loading::isSteady) ? new CompiledIntegrals(region, integrand, loads, first)
                : solution -> domains.integrate(integrand, solution);
    }

    @Override
    public double[] apply(Solution solution) {
        double[] variables = new double[2 * unknowns.length + loads.size()];
        double[] displacement = solution.state().displacement();
        double[] acceleration = solution.kinetics().map(Kinetics::acceleration).orElseGet(() -> new double[displacement.length]);
        for (int i = 0; i < unknowns.length; i++) {
            variables[i] = displacement[unknowns[i]];
            variables[unknowns.length + i] = acceleration[unknowns[i]];
        }
        for (int k = 0; k < loads.size(); k++) { variables[2 * unknowns.length + k] = loads.get(k).amplitude(solution.time()); }
        double[] values = new double[integrand.count()];
        Arrays.setAll(values, k -> integrand.isQuadratic() ? quadratic[k].form(variables) : Vectors.dot(linear[k], variables));
        return values;
    }

    private int[] unknownsOf(int piece) {
        return Arrays.stream(region.part().basis().piece(piece).functions())
                .flatMap(function -> IntStream.of(region.part().unknown(function, 0), region.part().unknown(function, 1))).toArray();
    }

    /** Where the variables of a piece lie among those of the region. */
    private int[] placesOf(int piece) {
        int[] own = Arrays.stream(unknownsOf(piece)).map(unknown -> Arrays.binarySearch(unknowns, unknown)).toArray();
        return Stream.of(Arrays.stream(own), Arrays.stream(own).map(place -> place + unknowns.length),
                IntStream.range(0, loads.size()).map(k -> 2 * unknowns.length + k)).flatMapToInt(places -> places).toArray();
    }

    /**
     * For each integral, its coefficients on the piece's variables and last on the hoop stretch at the tip: one row, or
     * if it is quadratic a row for each unknown.
     */
    private double[][][] local(int piece, Domains domains, Solution first) {
        int own = unknownsOf(piece).length;
        double[][][] local = new double[integrand.count()][integrand.isQuadratic() ? own : 1][2 * own + loads.size() + 1];
        double[][] readings = new double[FIELDS + 2][2 * own + loads.size()];
        Solution.Fields fields = first.on(region.part(), piece);
        for (Station station : domains.stations(piece)) {
            List<PointState> units = fields.units(station.parent());
            read(station, units, readings);
            Function<PointState, List<Weights>> weightsOf = integrand.at(station, units.get(0).law());
            for (int row = 0; row < local[0].length; row++) {
                List<Weights> weights = weightsOf.apply(units.get(row));
                for (int integral = 0; integral < local.length; integral++) {
                    add(weights.get(integral), station.measure(), readings, own, local[integral][row]);
                }
            }
        }
        return local;
    }

    /** What each variable makes of each field at a station. */
    private void read(Station station, List<PointState> units, double[][] readings) {
        MaterialLaw law = units.get(0).law();
        double density = station.isOnFace() ? 0 : law.density().orElse(0);
        for (int j = 0; j < units.size(); j++) {
            double[] flat = Weights.flat(units.get(j));
            for (int field = 0; field < FIELDS; field++) { readings[field][j] = flat[field]; }
            readings[FIELDS][units.size() + j] = -density * units.get(j).displacement().x();
            readings[FIELDS + 1][units.size() + j] = -density * units.get(j).displacement().y();
        }
        for (int k = 0; k < loads.size(); k++) {
            Loading load = loads.get(k);
            Vector force = load.covers(Domains.faces(region)) != station.isOnFace() ? Vector.ZERO
                    : station.isOnFace() ? load.traction(station.position(), station.normal(), 0) : load.bodyForce(region.part(), station.position(), law, 0);
            readings[FIELDS][2 * units.size() + k] = force.x();
            readings[FIELDS + 1][2 * units.size() + k] = force.y();
        }
    }

    private static void add(Weights weights, double measure, double[][] readings, int own, double[] row) {
        double[] flat = weights.flat();
        for (int field = 0; field < flat.length; field++) {
            double factor = measure * flat[field];
            double[] reading = readings[field];
            int end = factor == 0 ? 0 : field < FIELDS ? own : reading.length;
            for (int j = field < FIELDS ? 0 : own; j < end; j++) { row[j] += factor * reading[j]; }
        }
        row[row.length - 1] += measure * weights.tipHoop();
    }

    private void gatherLinear(double[][][][] locals, int integral, Solution first) {
        double onHoop = 0;
        for (int k = 0; k < locals.length; k++) {
            int[] places = placesOf(region.pieces().get(k));
            for (int j = 0; j < places.length; j++) { linear[integral][places[j]] += locals[k][integral][0][j]; }
            onHoop += locals[k][integral][0][places.length];
        }
        List<PointState> units = first.on(region.part(), region.site().piece()).units(region.site().parent());
        int[] places = placesOf(region.site().piece());
        for (int j = 0; j < units.size(); j++) { linear[integral][places[j]] += onHoop * units.get(j).gradient().hoop(); }
    }

    private SymmetricMatrix gatherQuadratic(double[][][][] locals, int integral, int count) {
        Triplets entries = new Triplets(count);
        for (int k = 0; k < locals.length; k++) {
            int[] places = placesOf(region.pieces().get(k));
            double[][] local = locals[k][integral];
            for (int i = 0; i < local.length; i++) {
                for (int j = i; j < places.length; j++) {
                    entries.add(places[i], places[j], (local[i][j] + (j < local.length ? local[j][i] : 0)) / 2);
                }
            }
        }
        return entries.matrix().compact();
    }
}
