package org.kerf.core.internal.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.Environment;
import org.kerf.core.internal.assembly.FiniteStrain;
import org.kerf.core.internal.assembly.PieceFields;
import org.kerf.core.internal.fields.Environments;
import org.kerf.core.internal.loads.FollowerLoad;
import org.kerf.core.internal.loads.Loads;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.solve.Connection;
import org.kerf.core.solve.Contact;
import org.kerf.core.solve.CrackFaces;
import org.kerf.core.solve.Inertia;
import org.kerf.core.solve.Kinetics;
import org.kerf.core.solve.Linearisation;
import org.kerf.core.solve.LoadTime;
import org.kerf.core.solve.Loading;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;

/**
 * A converged state, with the forces that hold it.
 *
 * @param touching the contact pairs, and then the faces of cracks
 */
public record ConvergedStep(
        Discretisation structure,
        Loads loads,
        Environments environments,
        Environment environment,
        int step,
        double time,
        State state,
        double[] externalForce,
        Optional<Kinetics> kinetics,
        Map<String, Double> measures,
        List<Contact> touching,
        OptionalDouble work)
        implements Solution {
    @Override
    public Solution with(Kinetics rates) {
        return new ConvergedStep(
                structure,
                loads,
                environments,
                environment,
                step,
                time,
                state,
                externalForce,
                Optional.of(rates),
                measures,
                touching,
                work);
    }

    @Override
    public Solution with(Map<String, Double> values) {
        return new ConvergedStep(
                structure,
                loads,
                environments,
                environment,
                step,
                time,
                state,
                externalForce,
                kinetics,
                Map.copyOf(values),
                touching,
                work);
    }

    @Override
    public Solution at(double when, State other) {
        return new ConvergedStep(
                structure,
                loads,
                environments,
                environments.at(other.time()),
                step,
                when,
                other,
                structure.connections().withLoads(when, loads.force(when, other.displacement())),
                Optional.empty(),
                Map.of(),
                List.of(),
                OptionalDouble.empty());
    }

    @Override
    public Solution frozen() {
        if (kinetics.isEmpty()) {
            return this;
        }
        Inertia inertia = kinetics.get().inertia();
        double[] velocity = kinetics.get().velocity();
        State viscous = state;
        if (inertia.stiffnessDamping() > 0) {
            double[] displacement = Vectors.sum(state.displacement(), inertia.stiffnessDamping(), velocity);
            viscous = new State(
                    displacement,
                    environments.plusForce(inertia.stiffness().times(displacement), -1, state.time()),
                    state.history(),
                    state.parameters(),
                    state.time());
        }
        double[] acceleration = kinetics.get().acceleration();
        Kinetics undamped = new Kinetics(
                new Inertia(inertia.mass(), inertia.stiffness(), 0, 0),
                velocity,
                inertia.massDamping() == 0 ? acceleration : Vectors.sum(acceleration, inertia.massDamping(), velocity));
        return new ConvergedStep(
                structure,
                loads,
                environments,
                environment,
                step,
                time,
                viscous,
                externalForce,
                Optional.of(undamped),
                measures,
                touching,
                work);
    }

    @Override
    public double[] appliedForce() {
        double[] applied = externalForce.clone();
        if (structure.connections().constrains()) {
            Vectors.add(applied, 1, structure.connections().constraintForce(state, unbalanced()));
        }
        int[] held = structure.supports().unknowns();
        double[] reactions = held.length == 0 ? applied : reactions();
        for (int unknown : held) {
            applied[unknown] += reactions[unknown];
        }
        return applied;
    }

    /** Warns of point supports whose force depends on the mesh, and of rollers that are outrun. */
    public void checkSupports() {
        structure.supports().checkSliding(this);
        structure.supports().checkPoints(this, structure.connections()::holds, () -> {
            if (!environments.hasEigenstrain()) {
                return reactions();
            }
            // A body that expands freely has no force of its own to tell round-off by.
            double noise = 1e-6 * Vectors.largest(environments.force(state.time()));
            return Arrays.stream(reactions())
                    .map(force -> Math.abs(force) < noise ? 0 : force)
                    .toArray();
        });
    }

    /** What the supports carry. */
    public double[] reactions() {
        double[] left = unbalanced();
        return structure.connections().constrains()
                ? Vectors.sum(left, -1, structure.connections().constraintForce(state, left))
                : left;
    }

    /** The force of those connections that carry a given force, or else of the others. */
    public double[] connectionForce(boolean loaded) {
        return structure.connections().force(loaded, state, unbalanced());
    }

    @Override
    public double[] measures(Connection connection) {
        return structure.connections().measures(connection, state, unbalanced());
    }

    @Override
    public double connectionEnergy() {
        return structure.connections().connectors().energy(state);
    }

    @Override
    public SymmetricMatrix stressStiffness() {
        return structure.connections().withLevers(loads.assembler().stressStiffness(this), state, unbalanced());
    }

    @Override
    public Optional<Linearisation> loadStiffness() {
        return Optional.of(loads.followers())
                .filter(pressures -> !pressures.isEmpty())
                .map(pressures ->
                        FollowerLoad.stiffness(pressures, LoadTime.at(time), new double[externalForce.length]))
                .map(added -> new Linearisation(added.symmetric(), Optional.of(added.skew()::skewTimes)));
    }

    /** What the loads leave to the supports and to the constraints of connections. */
    private double[] unbalanced() {
        double[] unbalanced = Vectors.sum(state.internalForce(), -1, externalForce);
        if (!touching.isEmpty()) {
            double[] contact = new double[unbalanced.length];
            touching.forEach(pair -> pair.addForce(contact));
            Vectors.add(unbalanced, -1, contact);
        }
        return kinetics.map(rates -> Vectors.sum(unbalanced, 1, rates.force())).orElse(unbalanced);
    }

    @Override
    public Fields on(Part part, int index) {
        return new PieceFields(this, environment, current(part), index);
    }

    @Override
    public BodyPart current(Part part) {
        return ((BodyPart) part).in(environment);
    }

    @Override
    public List<Loading> loadings() {
        return loads.loadings();
    }

    @Override
    public Vector bodyForce(Part part, Vector point, MaterialLaw material) {
        return loads.bodyForce(part, point, material, time);
    }

    @Override
    public Vector traction(Place place, Vector point, Vector normal) {
        return loads.traction(place, point, normal, time);
    }

    @Override
    public Vector reaction(Place place) {
        return structure.supports().reaction(place, reactions());
    }

    @Override
    public Solution with(List<Contact> pairs) {
        return new ConvergedStep(
                structure,
                loads,
                environments,
                environment,
                step,
                time,
                state,
                externalForce,
                kinetics,
                measures,
                List.copyOf(pairs),
                work);
    }

    @Override
    public Solution withWork(double done) {
        return new ConvergedStep(
                structure,
                loads,
                environments,
                environment,
                step,
                time,
                state,
                externalForce,
                kinetics,
                measures,
                touching,
                OptionalDouble.of(done));
    }

    @Override
    public double eigenstrainWork(Optional<State> earlier) {
        if (!environments.hasEigenstrain()) {
            return 0;
        }
        Optional<Solution> before = earlier.map(other -> at(time, other));
        return structure.bodyParts().stream()
                .filter(Part::hasEigenstrain)
                .flatMapToDouble(part -> Arrays.stream(structure
                        .workers()
                        .map(part.basis().pieceCount(), index -> eigenstrainWork(part, index, before))))
                .sum();
    }

    private double eigenstrainWork(Part part, int index, Optional<Solution> before) {
        Fields now = on(part, index);
        Optional<Fields> then = before.map(solution -> solution.on(part, index));
        double sum = 0;
        for (Quadrature.Point point : part.quadrature(part.basis().piece(index))) {
            PointState end = now.at(point.xi(), point.eta());
            Optional<PointState> start = then.map(fields -> fields.at(point.xi(), point.eta()));
            Stress twice = FiniteStrain.onEigenstrain(end)
                    .plus(1, start.map(FiniteStrain::onEigenstrain).orElse(Stress.ZERO));
            if (start.isPresent() && ((BodyPart) part).body().isHeated()) {
                // What the stored energy gains because the moduli change.
                Stress was = start.get().response().stress();
                Stress is = end.response().stress();
                sum += point.weight()
                        * end.jacobian()
                        * part.depth(end.position())
                        * was.contract(start.get()
                                .law()
                                .elasticStrain(is)
                                .plus(-1, end.law().elasticStrain(is)))
                        / 2;
            }
            sum -= point.weight()
                    * end.jacobian()
                    * part.depth(end.position())
                    * twice.contract(end.eigenstrain()
                            .plus(-1, start.map(PointState::eigenstrain).orElse(Strain.ZERO)))
                    / 2;
        }
        return sum;
    }

    @Override
    public Optional<String> singularity(Part part, Vector point, ToDoubleFunction<PointState> stress) {
        return new SingularPoints(structure.job(), this, part, point).cause(stress);
    }

    @Override
    public List<Contact> contacts() {
        return touching.stream().filter(each -> !(each instanceof CrackFaces)).toList();
    }

    @Override
    public List<CrackFaces> faces() {
        return touching.stream()
                .filter(CrackFaces.class::isInstance)
                .map(CrackFaces.class::cast)
                .toList();
    }
}
