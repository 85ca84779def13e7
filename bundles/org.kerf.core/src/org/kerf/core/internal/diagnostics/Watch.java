package org.kerf.core.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.Place;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Connection;
import org.kerf.core.solve.Solution;

/** A check that every run makes, whatever its outputs. */
public interface Watch {
    void look(Solution solution);

    /** Is called after the last step, for doubts that only the whole history shows. */
    default void finish() {}

    /** Saves or restores what it remembers of earlier steps. */
    void keep(Checkpoint checkpoint);

    static List<Watch> of(Job job, Findings findings) {

        List<Watch> watches = new ArrayList<>(List.of(new IdleWatch(job), new LinearRange(job), new ThinningWatch()));
        // The faces of a bolt's section overlap by its shortening.
        job.cracks().stream()
                .filter(crack -> job.connections().values().stream()
                        .map(link -> link.connection().value())
                        .filter(Connection::isInitial)
                        .flatMap(bolt -> bolt.places().stream())
                        .noneMatch(place ->
                                place.kind() == Place.Kind.CRACK && place.name().equals(crack.name())))
                .forEach(crack -> watches.add(new FaceOverlap(
                        crack, job.body(crack.body()).values(), job.analysis().value(), findings)));
        job.contacts().forEach((name, pair) -> watches.add(new PressureWatch(job, name)));
        return watches;
    }
}
