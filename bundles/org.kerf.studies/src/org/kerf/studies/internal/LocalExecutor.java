package org.kerf.studies.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.kerf.core.plugin.StudyExecutor;
import org.kerf.numerics.Workers;

/** Runs cases side by side in this process, one to a thread. */
public final class LocalExecutor implements StudyExecutor {
    @Override
    public void execute(Batch batch) {
        Queue<Integer> waiting = new ConcurrentLinkedQueue<>(batch.missing());
        int lanes = Math.max(1, Math.min(batch.threads(), waiting.size()));
        try (Workers workers = new Workers(lanes)) {
            workers.forEach(lanes, lane -> {
                for (Integer number = waiting.poll(); number != null && !batch.isCancelled(); number = waiting.poll()) {
                    batch.solve(number, batch.threads() / lanes);
                }
            });
        }
    }
}
