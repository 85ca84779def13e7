package org.kerf.procedures.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Contact;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Iteration;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.State;
import org.kerf.core.solve.StoppedException;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;

/** Finds equilibrium at the end of one step. A linear model takes one solution, with a matrix that is factored once. */
final class Newton {
    /** A solution that only checks another need not be as exact. */
    private static final double CHECKING = 1e-5;

    /** An iteration that gains no digit in so many turns has stalled. */
    private static final int STALL = 6;

    private final Equations equations;
    private final Arguments analysis;
    private final LoadControl drive;
    private final boolean checking;
    private final TangentMatrix tangents;
    private final boolean byEnergy;
    private final boolean searches;
    private final double tolerance;
    private final int most;
    private final double size;
    private final ResidualScales scales;
    private final Corrector corrector;
    private final LinearFaces faces;
    private Equations.Factored linear;
    private int iterations;
    private double residual;
    private int stalls;
    /** Where the free flight ended with which this step began. */
    private double[] flown;

    private Contacts landed;

    private Contacts settled;

    private String failure = "";

    Newton(Equations equations, Arguments analysis) {
        this(equations, analysis, new LoadControl.InTime(equations), false);
    }

    Newton(Equations equations, Arguments analysis, LoadControl drive) {
        this(equations, analysis, drive, false);
    }

    private Newton(Equations equations, Arguments analysis, LoadControl drive, boolean checking) {
        this(equations, analysis, analysis.get("newton", Arguments.class), drive, checking);
    }

    private Newton(Equations equations, Arguments analysis, Arguments settings, LoadControl drive, boolean checking) {
        this.equations = equations;
        this.analysis = analysis;
        this.drive = drive;
        this.checking = checking;

        tangents = new TangentMatrix(equations, drive, checking ? "full" : settings.text("tangent"));
        byEnergy = !checking && settings.text("criterion").equals("energy");
        tolerance = checking ? CHECKING : settings.number("tolerance");
        scales = new ResidualScales(tolerance);
        corrector = new Corrector(equations, drive);
        faces = new LinearFaces(equations);
        // A large rotation stretches the body at first, and shortening that step would only slow the iteration.
        searches = settings.get("search", Boolean.class)
                && (maySoften() || !equations.structure().parts().stream().allMatch(Part::isLinear));
        // Nodes in contact change status, and near collapse so do the points on an edge of a yield surface.
        boolean switches = Contacts.areIn(equations) || analysis.type().equals("collapse");
        most = settings.optional("iterations", Integer.class).orElse(!tangents.isFull() ? 500 : switches ? 60 : 30);
        size = equations.structure().parts().stream()
                .map(part -> part.boundary().box())
                .reduce(Box::union)
                .orElseThrow()
                .diagonal();
    }

    /** One whose settings are a definition of their own, where its messages go too. */
    static Newton with(Equations equations, Arguments settings, LoadControl drive) {
        return new Newton(equations, settings, settings, drive, false);
    }

    /** One for a second solution, of which the user sees neither iterations nor messages. */
    static Newton forChecking(Equations equations, Arguments analysis, LoadControl drive) {
        return new Newton(equations, analysis, drive, true);
    }

    /** For one that solves again what the other has just solved, by a step of another length. */
    void borrowFrom(Newton other) {
        tangents.borrowFrom(other.tangents);
    }

    Predictor predictor() {
        return new Predictor(equations, drive);
    }

    void warn(String message) {
        if (!checking) {
            analysis.warn(message);
        }
    }

    void notice(String message) {
        if (!checking) {
            analysis.notice(message);
        }
    }

    /** Whether it has connectors, whose force may fall as they stretch. */
    boolean maySoften() {
        return equations.structure().hasNonlinearConnections();
    }

    boolean isLarge() {
        return equations.structure().isLarge();
    }

    boolean isLinear() {
        return equations.isLinear() && !Contacts.areIn(equations);
    }

    /** Saves or restores all that one step leaves for the next. Takes the drag of a linear model's steps. */
    void keep(Checkpoint checkpoint, Optional<Increment.Drag> drag) {
        scales.keep(checkpoint);
        iterations = checkpoint.keep(iterations);
        residual = checkpoint.keep(residual);
        stalls = checkpoint.keep(stalls);
        failure = checkpoint.keep(String.class, failure);
        tangents.keep(checkpoint);
        if (checkpoint.keep(linear != null)) {
            linear(drag, equations.supports(0)).keep(checkpoint);
        }
    }

    private Equations.Factored linear(Optional<Increment.Drag> drag, List<Constraint> supports) {
        if (linear == null) {
            linear = equations.factor(drag.map(each -> each.stiffen(elastic())).orElseGet(this::elastic), supports);
        }
        return linear;
    }

    /** Of the whole model. */
    double size() {
        return size;
    }

    SymmetricMatrix elastic() {
        return tangents.elastic();
    }

    /** Whether the last attempt took few iterations, so that a longer step may be tried. */
    boolean wasEasy() {
        return iterations <= most / 4;
    }

    /** How many attempts have stalled under non-associated flow. */
    int stalls() {
        return stalls;
    }

    /** Whether the last equilibrium was stable. */
    boolean isStable() {
        return tangents.isDefinite();
    }

    /** Of the end of a step, on a path that goes on as the step did. */
    Stability stability(EquilibriumState from, EquilibriumState at) {
        List<Constraint> constraints =
                at.contacts().after(corrector.supports(at.time(), at.displacement()), Contact::constraints);
        try {
            Jacobian jacobian = tangents.exact(from.state(), at, constraints);
            double[] rate = corrector
                    .rate(jacobian, new Trial(at.time(), at.state(), at.load(), at.load(), 0), constraints)
                    .unknowns();
            return new Stability(
                    jacobian.factored().negativeEigenvalues(),
                    Vectors.dot(rate, Vectors.sum(at.displacement(), -1, from.displacement())) >= 0);
        } catch (StoppedException singular) {
            return new Stability(1, true);
        }
    }

    /** Why the last attempt failed, if there is more to say than that it did not converge. */
    String failure() {
        return failure;
    }

    Optional<EquilibriumState> solve(EquilibriumState from, Increment attempt) {
        return solve(from, attempt, from.contacts());
    }

    Optional<EquilibriumState> solve(EquilibriumState from, Increment attempt, Contacts guessed) {
        if (isLinear() && attempt.control().isEmpty()) {
            return Optional.of(solveLinear(from, attempt));
        }
        Optional<EquilibriumState> found =
                faces.takes(attempt) ? faces.shut(from, solveLinear(from, attempt), linear) : Optional.empty();
        failure = "";
        try {
            found = found.or(() -> iterate(from, attempt, guessed)
                    .map(reached -> reached.after(from, equations).afterFlight(from, flown))
                    .map(reached -> equations.isLinear() && attempt.drag().isEmpty()
                            ? reached.plusWork(landed.missedWork(settled))
                            : reached));
        } catch (StoppedException stop) {
            failure = stop.getMessage().split(";")[0];
        }
        if (found.isEmpty()) {
            tangents.forget();
        }
        return found;
    }

    /** The contacts at the end of the last step, which still know where their nodes arrived. */
    Contacts settled() {
        return settled;
    }

    private EquilibriumState solveLinear(EquilibriumState from, Increment attempt) {
        State start = attempt.drag().isPresent() ? from.state() : equations.rest();
        List<Constraint> supports = corrector.supports(attempt.time(), start.displacement());
        Equations.Factored factored = linear(attempt.drag(), supports);
        double[] load = drive.load(attempt.time(), start.displacement());
        double[] internal = start.internalForce();
        double[] unbalanced =
                attempt.drag().map(drag -> drag.force(start.displacement())).orElseGet(() -> new double[load.length]);
        for (int i = 0; i < load.length; i++) {
            unbalanced[i] = load[i] - internal[i] - unbalanced[i];
        }
        double[] displacement = factored.solve(unbalanced, supports);
        Vectors.add(displacement, 1, start.displacement());
        return new EquilibriumState(
                attempt.time(),
                equations.advance(start, displacement, drive.time(attempt.time())),
                from.contacts(),
                load);
    }

    private Optional<EquilibriumState> iterate(EquilibriumState from, Increment attempt, Contacts guessed) {
        Trial trial = trial(
                equations.advance(from.state(), attempt.guess(), drive.time(attempt.time())), attempt.time(), attempt);
        Contacts contacts = guessed;
        flown = from.displacement();
        landed = from.contacts();
        iterations = 0;
        if (contacts.isEmpty() && needsNoIteration(trial, attempt, contacts)) {
            return accept(trial, contacts);
        }
        double[] residuals = new double[STALL];
        int flights = 0;
        for (iterations = 1; iterations <= most; iterations++) {
            double[] displacement = trial.state().displacement();
            List<Constraint> constraints =
                    contacts.after(corrector.supports(trial.time(), displacement), Contact::constraints);
            Jacobian jacobian = tangents.at(iterations, from.state(), displacement, attempt, contacts, constraints);
            Corrector.Correction solved = corrector.correct(from, attempt, trial, jacobian, constraints);
            if (!Double.isFinite(solved.later())) {
                break;
            }
            Equations.Answer step = solved.step();
            trial = attempt.control().isPresent()
                    ? trial(trial.state(), trial.time() + solved.later(), attempt)
                    : trial;
            boolean reversed = attempt.control().isEmpty() && contacts.isEmpty() && isUphill(trial, step.unknowns());
            double[] correction = reversed ? Vectors.times(-1, step.unknowns()) : step.unknowns();
            if (!Double.isFinite(Vectors.norm(correction))) {
                break;
            }
            double first = Math.min(1, contacts.least(pair -> pair.admissible(correction)));
            Optional<FreeFlight> flight = attempt.drag().isPresent() || first == 1
                    ? Optional.empty()
                    : FreeFlight.along(
                            corrector.rigid(correction), first, trial, contacts, elastic(), flights == iterations - 1);
            if (flight.isPresent() && guessed != from.contacts()) {
                break;
            } else if (flight.isPresent()) {
                flown = ++flights == iterations ? flight.get().displacement() : flown;
                contacts = flight.get().contacts();
                landed = flights == iterations ? contacts : landed;
                trial = trial(
                        equations.advance(from.state(), flight.get().displacement(), drive.time(trial.time())),
                        trial.time(),
                        attempt);
                hasConverged(trial, contacts, 0);
                continue;
            }
            double[] holding = holding(contacts, constraints, step);
            double work = Vectors.dot(correction, Vectors.sum(trial.residual(), 1, holding));
            Trial[] tried = {trial};
            DoubleUnaryOperator workAt = length -> {
                tried[0] = trial(
                        equations.advance(
                                from.state(),
                                Vectors.sum(displacement, length, correction),
                                drive.time(tried[0].time())),
                        tried[0].time(),
                        attempt);
                return Vectors.dot(correction, Vectors.sum(tried[0].residual(), 1, holding));
            };

            boolean extending = mayExtend(contacts, attempt);
            double length = LineSearch.along(workAt, searches ? work : 0, first, extending || reversed);
            tangents.learn(length / first);
            trial = tried[0];
            double[] moved = trial.state().displacement();
            contacts = contacts.map(
                    Vectors.times(first, step.multipliers()), (pair, changes) -> pair.moved(moved, changes));
            if (hasConverged(trial.plusForce(solved.holding()), contacts, work)) {
                return accept(trial, contacts);
            }
            if (isHopeless(from, moved, residuals)) {
                break;
            }
        }
        return Optional.empty();
    }

    private boolean needsNoIteration(Trial trial, Increment attempt, Contacts contacts) {
        return !isLarge() && (checking || isForetold(trial, attempt)) && hasConverged(trial, contacts, 0);
    }

    private boolean mayExtend(Contacts contacts, Increment attempt) {
        return !tangents.isFull()
                && contacts.isEmpty()
                && iterations > 1
                && attempt.control().isEmpty();
    }

    /** The forces of contact and of the constraints at the end of a correction. */
    private static double[] holding(Contacts contacts, List<Constraint> constraints, Equations.Answer step) {
        double[] force = contacts.plusForce(new double[step.unknowns().length]);
        for (int k = 0; k < constraints.size(); k++) {
            constraints.get(k).addForce(step.multipliers()[k], force);
        }
        return force;
    }

    /** While nothing yields, the last step carried on is exact, and needs no tangent. */
    private boolean isForetold(Trial trial, Increment attempt) {
        return attempt.control().isEmpty()
                && attempt.drag().isEmpty()
                && !maySoften()
                && tangents.isFull()
                && equations.unbalanced(trial.residual()) < 0.01 * tolerance * trial.scale();
    }

    /**
     * Where a connector softens faster than the bodies unload, a correction leads to an unstable equilibrium, and the
     * iteration cycles. The stable one lies the other way.
     */
    private boolean isUphill(Trial trial, double[] correction) {
        double slack = 1e-10 * Vectors.largest(trial.state().displacement());
        return maySoften()
                && searches
                && Vectors.dot(correction, trial.residual()) < 0
                && corrector.supports(trial.time(), trial.state().displacement()).stream()
                        .allMatch(support -> Math.abs(support.value()) <= slack);
    }

    private boolean isHopeless(EquilibriumState from, double[] moved, double[] residuals) {
        if (Vectors.largest(Vectors.sum(moved, -1, from.displacement()))
                > 1e3 * (size + Vectors.largest(from.displacement()))) {
            failure = "the model moves without resistance";
            return true;
        }
        double earlier = residuals[iterations % STALL];
        residuals[iterations % STALL] = residual;
        // Each of these iterations is dear, and past the loss of ellipticity (Rice, 1976) they lead nowhere.
        if (!equations.isAssociated()
                && tangents.isFull()
                && from.contacts().isEmpty()
                && iterations > STALL
                && residual > earlier / 10) {
            failure =
                    "the iteration stalls, as it may well before collapse when the dilation is far below the friction";
            stalls++;
            return true;
        }
        return false;
    }

    private boolean hasConverged(Trial trial, Contacts contacts, double work) {
        double[] displacement = trial.state().displacement();
        List<Constraint> supports = equations.linearised(drive.supports(trial.time()), displacement);
        ResidualScales.Relative left = scales.relative(
                trial, equations.unbalanced(contacts.plusForce(trial.residual()), supports), work, elastic());
        if (checking) {
            equations.structure().workers().checkCancelled();
        } else {
            equations.report(new Iteration(drive.time(trial.time()).time(), iterations, left.force(), left.energy()));
        }
        residual = left.force();

        failure = contacts.unrest().orElse("");
        double[] held = equations.conform(displacement, supports);
        return (byEnergy ? left.energy() : left.force()) <= tolerance
                && failure.isEmpty()
                && Vectors.largest(Vectors.sum(held, -1, displacement)) <= 1e-10 * Vectors.largest(displacement);
    }

    private Optional<EquilibriumState> accept(Trial trial, Contacts contacts) {
        Optional<Vector> inverted = equations.inversion(trial.state().displacement());
        if (inverted.isPresent()) {
            failure = "the material is crushed to nothing near " + inverted.get();
            return Optional.empty();
        }
        scales.accept(trial);
        settled = contacts;
        return Optional.of(
                new EquilibriumState(trial.time(), trial.state(), contacts.map(Contact::accepted), trial.load()));
    }

    private Trial trial(State state, double time, Increment attempt) {
        double[] load = drive.load(time, state.displacement());
        double[] residual = Vectors.sum(load, -1, state.internalForce());
        double scale = Math.max(Vectors.norm(load), Vectors.norm(state.internalForce()));
        if (attempt.drag().isPresent()) {
            double[] drag = attempt.drag().get().force(state.displacement());
            Vectors.add(residual, -1, drag);
            // Inertia is a difference of large terms where a body flies free, and its round-off follows those.
            scale = isLinear()
                    ? 0
                    : Math.max(
                            Math.max(scale, Vectors.norm(drag)),
                            1e-14
                                    / tolerance
                                    * Vectors.norm(attempt.drag().get().force(new double[load.length])));
        }
        return new Trial(time, state, load, residual, scale);
    }
}
