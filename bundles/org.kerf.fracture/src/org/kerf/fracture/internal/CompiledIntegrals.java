package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.Loading;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.IntList;
import org.kerf.numerics.Triplets;
import org.kerf.numerics.Vectors;

/**
 * Domain integrals as fixed forms in the displacement, the acceleration and the amplitudes of the loads. A step then
 * costs a dot product for K, and a small sparse product for J.
 */
final class CompiledIntegrals implements Function<Solution, double[][]> {

    private final FracturePostProcessor.TipRegion region;
    private final List<Integrand> integrands;
    private final List<Loading> loads;
    private final FaceLoads faces;
    private final ContactTerms contact;
    /**
     * The unknowns of the region, ascending. The variables are their displacements, their accelerations, and the loads.
     */
    private final int[] unknowns;
    /** For each integral of each integrand in turn, its value from the variables. */
    private final List<ToDoubleFunction<double[]>> forms = new ArrayList<>();

    /**
     * The share of one piece.
     *
     * @param places where its variables lie among those of the region
     * @param rows for each integral, its coefficients on those variables and last on the hoop stretch at the tip: one
     *     row, or if it is quadratic a row for each unknown
     */
    private record Local(int[] places, List<double[][]> rows) {}

    private CompiledIntegrals(
            FracturePostProcessor.TipRegion region, List<Integrand> integrands, List<Loading> loads, Solution first) {
        this.region = region;
        this.integrands = integrands;
        this.loads = loads;
        faces = new FaceLoads(region);
        IntList all = new IntList();
        region.pieces().forEach(piece -> Arrays.stream(unknownsOf(piece)).forEach(all::add));
        unknowns = all.distinct();
        Domains domains = new Domains(region);
        contact = new ContactTerms(region, integrands, domains);
        Local[] locals = new Local[region.pieces().size()];
        first.structure()
                .workers()
                .forEach(locals.length, k -> locals[k] = local(region.pieces().get(k), domains, first));
        for (Integrand integrand : integrands) {
            for (int k = 0; k < integrand.count(); k++) {
                forms.add(
                        integrand.isQuadratic()
                                ? quadratic(locals, forms.size())
                                : linear(locals, forms.size(), first));
            }
        }
    }

    /** A load whose pattern changes with time has no fixed form, and nor has an eigenstrain. */
    static Optional<Function<Solution, double[][]>> of(
            FracturePostProcessor.TipRegion region, List<Integrand> integrands, Solution first) {
        FaceLoads faces = new FaceLoads(region);
        List<Loading> loads = first.loadings().stream()
                .filter(load -> load.covers(region.part().place()) || faces.isCoveredBy(load))
                .toList();
        return !region.part().hasEigenstrain() && loads.stream().allMatch(Loading::isSteady)
                ? Optional.of(new CompiledIntegrals(region, integrands, loads, first))
                : Optional.empty();
    }

    @Override
    public double[][] apply(Solution solution) {
        double[] variables = new double[2 * unknowns.length + loads.size()];
        double[] displacement = solution.state().displacement();
        double[] acceleration = solution.kinetics().orElseThrow().acceleration();
        for (int i = 0; i < unknowns.length; i++) {
            variables[i] = displacement[unknowns[i]];
            variables[unknowns.length + i] = acceleration[unknowns[i]];
        }
        for (int k = 0; k < loads.size(); k++) {
            variables[2 * unknowns.length + k] = loads.get(k).amplitude(solution.time());
        }
        double[][] values = Domains.zeros(integrands);
        Iterator<ToDoubleFunction<double[]>> form = forms.iterator();
        for (double[] integrals : values) {
            Arrays.setAll(integrals, k -> form.next().applyAsDouble(variables));
        }
        contact.add(solution, values);
        return values;
    }

    private int[] unknownsOf(int piece) {
        int[] functions = region.part().basis().piece(piece).functions();
        int[] own = new int[2 * functions.length];
        Arrays.setAll(own, j -> region.part().unknown(functions[j / 2], j % 2));
        return own;
    }

    private Local local(int piece, Domains domains, Solution first) {
        int[] own = unknownsOf(piece);
        int[] places = new int[2 * own.length + loads.size()];
        Arrays.setAll(
                places,
                j -> j < own.length
                        ? Arrays.binarySearch(unknowns, own[j])
                        : j < 2 * own.length
                                ? places[j - own.length] + unknowns.length
                                : j + 2 * (unknowns.length - own.length));
        List<double[][]> rows = new ArrayList<>();
        for (Integrand integrand : integrands) {
            for (int k = 0; k < integrand.count(); k++) {
                rows.add(new double[integrand.isQuadratic() ? own.length : 1][places.length + 1]);
            }
        }
        Solution.Fields fields = first.on(region.part(), piece);
        for (DomainPoint station : domains.stations(piece)) {
            add(station, fields.units(station.parent()), rows);
        }
        return new Local(places, rows);
    }

    private void add(DomainPoint station, List<PointState> units, List<double[][]> rows) {
        MaterialLaw law = units.get(0).law();
        UnitFields readings =
                new UnitFields(units, station.isOnFace() ? 0 : law.density().orElse(0), forces(station, law));
        int integral = 0;
        for (Integrand integrand : integrands) {
            Function<PointState, List<Weights>> weightsOf = integrand.at(station, law);
            for (int row = 0; row < rows.get(integral).length; row++) {
                List<Weights> weights = weightsOf.apply(units.get(row));
                for (int k = 0; k < weights.size(); k++) {
                    readings.add(weights.get(k), station.measure(), rows.get(integral + k)[row]);
                }
            }
            integral += integrand.count();
        }
    }

    /** What each load puts on a station. */
    private Vector[] forces(DomainPoint station, MaterialLaw law) {
        Vector[] forces = new Vector[loads.size()];
        for (int k = 0; k < forces.length; k++) {
            Loading load = loads.get(k);
            if (station.isOnFace()) {
                forces[k] =
                        faces.at(station.position(), station.normal()).stream().anyMatch(load::covers)
                                ? load.traction(station.position(), station.normal(), 0)
                                : Vector.ZERO;
            } else {
                forces[k] = load.covers(region.part().place())
                        ? load.bodyForce(region.part(), station.position(), law, 0)
                        : Vector.ZERO;
            }
        }
        return forces;
    }

    private ToDoubleFunction<double[]> linear(Local[] locals, int integral, Solution first) {
        double[] form = new double[2 * unknowns.length + loads.size()];
        double onHoop = 0;
        for (Local local : locals) {
            double[] row = local.rows.get(integral)[0];
            for (int j = 0; j < local.places.length; j++) {
                form[local.places[j]] += row[j];
            }
            onHoop += row[local.places.length];
        }
        List<PointState> units = first.on(region.part(), region.site().piece())
                .units(region.site().parent());
        int[] places = locals[region.pieces().indexOf(region.site().piece())].places;
        for (int j = 0; j < units.size(); j++) {
            form[places[j]] += onHoop * units.get(j).gradient().hoop();
        }
        return variables -> Vectors.dot(form, variables);
    }

    private ToDoubleFunction<double[]> quadratic(Local[] locals, int integral) {
        Triplets entries = new Triplets(2 * unknowns.length + loads.size());
        for (Local local : locals) {
            addSymmetric(local.rows.get(integral), local.places, entries);
        }
        return entries.matrix()::form;
    }

    private static void addSymmetric(double[][] rows, int[] places, Triplets entries) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = i; j < places.length; j++) {
                double mean = (rows[i][j] + (j < rows.length ? rows[j][i] : 0)) / 2;
                if (mean != 0) {
                    entries.add(places[i], places[j], mean);
                }
            }
        }
    }
}
