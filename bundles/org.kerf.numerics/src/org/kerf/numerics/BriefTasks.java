package org.kerf.numerics;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Shares out tasks that take no longer than waking a thread does. The caller starts on them at once, and a helper
 * stays awake a little after its last, since in a time step more soon follow.
 */
final class BriefTasks {
    /** In nanoseconds. */
    private static final long LINGER = 300_000;

    private final ForkJoinPool pool;
    private final AtomicInteger awake = new AtomicInteger();
    private volatile Batch current;

    private record Batch(int count, IntConsumer task, AtomicInteger taken, AtomicInteger done) {
        /** Whether any task was left. */
        boolean takeOne() {
            int index = taken.get() < count ? taken.getAndIncrement() : count;
            if (index < count) {
                task.accept(index);
                done.incrementAndGet();
            }
            return index < count;
        }
    }

    BriefTasks(ForkJoinPool pool) {
        this.pool = pool;
    }

    /** The tasks must not throw. */
    void run(int count, IntConsumer task) {
        Batch batch = new Batch(count, task, new AtomicInteger(), new AtomicInteger());
        current = batch;
        // A result may still be asked for its forces when its run is over.
        for (int more = Math.min(count, pool.getParallelism()) - 1 - awake.get();
                more > 0 && !pool.isShutdown();
                more--) {
            awake.incrementAndGet();
            pool.execute(this::help);
        }
        while (batch.done.get() < count) {
            if (!batch.takeOne()) {
                Thread.yield();
            }
        }
        current = null;
    }

    private void help() {
        for (long last = System.nanoTime(); System.nanoTime() - last < LINGER; ) {
            Batch batch = current;
            if (batch != null && batch.takeOne()) {
                last = System.nanoTime();
            } else {
                Thread.yield();
            }
        }
        awake.decrementAndGet();
    }
}
