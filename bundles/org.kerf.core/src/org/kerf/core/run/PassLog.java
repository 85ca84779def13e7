package org.kerf.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.core.solve.Steps;
import org.kerf.core.solve.StoppedException;
import org.kerf.model.problem.Problem;

/**
 * The analyses of a run whose steps are held back, such as those on the way to a finer mesh. Its checkpoint has the
 * steps of every pass so far and the state of the last. A resumed run makes the same meshes, and reads their steps.
 */
final class PassLog {
    private final Journal journal;
    private final Convergence convergence;
    private final List<Entry> entries = new ArrayList<>();
    /** How many passes the checkpoint has yet to give; negative before it is opened. */
    private int unread = -1;

    /** The lists are filled as the pass goes. */
    private record Entry(Equations equations, List<Solution> steps, List<Problem> doubts, List<String> stop) {
        void keep(Checkpoint checkpoint) {
            int count = checkpoint.keep(steps.size());
            for (int k = 0; k < count; k++) {
                if (checkpoint.isRestoring()) {
                    Stored step = checkpoint.keep(Stored.class, null);
                    Solution read = equations
                            .solution(
                                    step.step,
                                    0,
                                    equations.rest(),
                                    equations.rest().internalForce())
                            .at(step.time, step.state)
                            .with(Stream.concat(
                                            equations.structure().contacts().values().stream()
                                                    .map(method -> method.start(equations)),
                                            equations.structure().faces().stream())
                                    .map(pair -> pair.keep(checkpoint))
                                    .toList());
                    steps.add(Double.isNaN(step.work) ? read : read.withWork(step.work));
                } else {
                    Solution step = steps.get(k);
                    checkpoint.keep(
                            Stored.class,
                            new Stored(
                                    step.step(),
                                    step.time(),
                                    step.state(),
                                    step.work().orElse(Double.NaN)));
                    step.contacts().forEach(pair -> pair.keep(checkpoint));
                    step.faces().forEach(faces -> faces.keep(checkpoint));
                }
            }
            List<Problem> keptDoubts = checkpoint.keepAll(Problem.class, doubts);
            List<String> keptStop = checkpoint.keepAll(String.class, stop);
            if (checkpoint.isRestoring()) {
                doubts.addAll(keptDoubts);
                stop.addAll(keptStop);
            }
        }
    }

    /** The work is not a number where the procedure has not summed it. */
    private record Stored(int step, double time, State state, double work) {}

    PassLog(Journal journal, Convergence convergence) {
        this.journal = journal;
        this.convergence = convergence;
    }

    /** Runs an analysis into a list of steps, and keeps those with the list that its doubts go to. */
    void run(Procedure analysis, Equations equations, List<Solution> steps, List<Problem> doubts) {
        Entry entry = new Entry(equations, steps, doubts, new ArrayList<>());
        entries.add(entry);
        Optional<Checkpoint> resumed = journal.resumedPasses();
        if (unread < 0) {
            unread = resumed.map(checkpoint -> checkpoint.keep(0)).orElse(0);
        }
        boolean logged = unread > 0;
        if (logged) {
            entry.keep(resumed.orElseThrow());
            unread--;
        }
        if (unread > 0) {
            if (!entry.stop.isEmpty()) {
                throw new StoppedException(entry.stop.get(0));
            }
            return;
        }
        try {
            analysis.run(equations, new Held(steps, resumed.filter(unused -> logged)));
        } catch (StoppedException stop) {
            entry.stop.add(stop.getMessage());
            throw stop;
        }
    }

    private final class Held implements Steps {
        private final List<Solution> steps;
        private final Optional<Checkpoint> resumed;

        Held(List<Solution> steps, Optional<Checkpoint> resumed) {
            this.steps = steps;
            this.resumed = resumed;
        }

        @Override
        public boolean restore(Consumer<Checkpoint> state) {
            resumed.ifPresent(state.andThen(convergence::keep));
            return resumed.isPresent();
        }

        @Override
        public void accept(Solution step) {
            steps.add(step);
        }

        @Override
        public void accept(Solution step, Consumer<Checkpoint> state) {
            if (journal.isDue(step)) {
                journal.savePasses(checkpoint -> {
                    checkpoint.keep(entries.size());
                    entries.forEach(entry -> entry.keep(checkpoint));
                    state.andThen(convergence::keep).accept(checkpoint);
                });
            }
            steps.add(step);
        }
    }
}
