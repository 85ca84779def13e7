package org.kerf.core.plugin;

import java.nio.file.Path;
import java.util.List;

/**
 * Runs the cases of a study somewhere. Contributed through the extension point {@code org.kerf.core.studyExecutors}.
 */
public interface StudyExecutor {
    /** Returns when every missing case has run, or cannot be run, or the batch is cancelled. */
    void execute(Batch batch);

    /** Stops what an execution in a study's folder has left running, from any process. */
    default void cancel(Path folder) {}

    /** The cases of one study. Only Kerf implements this. */
    interface Batch {
        Path folder();

        /** The numbers of the cases that have no result yet. */
        List<Integer> missing();

        /** How many threads the user allows in this process. */
        int threads();

        /** Solves a case in this process, once there is memory for it. Several threads may call this at once. */
        void solve(int number, int threads);

        /** A command that solves a case on any machine that sees the same files, given the number as one more word. */
        List<String> command();

        boolean isCancelled();

        /** Tells the user of progress. */
        void tell(String message);
    }
}
