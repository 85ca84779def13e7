package org.kerf.numerics;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;

/** The threads of one run, and its cancellation. Callers split work by size, never by thread count. */
public final class Workers implements AutoCloseable {
    private static final int BATCH = 64;

    private final ForkJoinPool pool;
    private final BriefTasks brief;
    private volatile boolean cancelled;

    public Workers(int threads) {
        pool = new ForkJoinPool(threads);
        brief = new BriefTasks(pool);
    }

    /** Runs the tasks 0 to count - 1 in any order and waits for them. Calls may nest. */
    public void forEach(int count, IntConsumer task) {
        if (count == 1) {
            checkCancelled();
            task.accept(0);
        } else if (count > 1) {
            // Failures are carried by hand, so that the one reported does not depend on timing.
            Throwable[] failures = new Throwable[count];
            Runnable all = () -> split(0, count, task, failures);
            if (ForkJoinTask.getPool() == pool) {
                all.run();
            } else {
                CountDownLatch done = new CountDownLatch(1);
                pool.execute(() -> {
                    try {
                        all.run();
                    } finally {
                        done.countDown();
                    }
                });
                await(done);
            }
            rethrowFirst(failures);
        }
    }

    /**
     * The same for tasks that may take less time than waking a thread does, as in a time step. The caller works on them
     * too, and they are not cancelled.
     *
     *
     *
     * @since 0.2
     */
    public void forEachBrief(int count, IntConsumer task) {
        if (count == 1) {
            task.accept(0);
            return;
        }
        Throwable[] failures = new Throwable[count];
        brief.run(count, index -> {
            try {
                task.accept(index);
            } catch (RuntimeException | Error failure) {
                failures[index] = failure;
            }
        });
        rethrowFirst(failures);
    }

    /** Runs many small tasks, a batch at a time. */
    public void forEachSmall(int count, IntConsumer task) {
        forEach((count + BATCH - 1) / BATCH, batch -> {
            for (int i = batch * BATCH; i < Math.min(count, (batch + 1) * BATCH); i++) {
                task.accept(i);
            }
        });
    }

    /** The results of many small tasks. */
    public double[] map(int count, IntToDoubleFunction task) {
        double[] results = new double[count];
        forEachSmall(count, i -> results[i] = task.applyAsDouble(i));
        return results;
    }

    /**
     * Starts a task that the caller need not wait for, and that is not cancelled. With one thread it is done at once.
     *
     * @since 0.2
     */
    public void start(Runnable task) {
        if (pool.getParallelism() > 1) {
            pool.execute(task);
        } else {
            task.run();
        }
    }

    public void cancel() {
        cancelled = true;
    }

    /** Long loops call this; it throws {@link CancellationException} once the run is cancelled. */
    public void checkCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    /** Waiting on a latch, not on the task, keeps the caller from working as one more thread than was asked for. */
    private void await(CountDownLatch done) {
        try {
            done.await();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            cancel();
            checkCancelled();
        }
    }

    private void split(int from, int to, IntConsumer task, Throwable[] failures) {
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            ForkJoinTask.invokeAll(
                    ForkJoinTask.adapt(() -> split(from, middle, task, failures)),
                    ForkJoinTask.adapt(() -> split(middle, to, task, failures)));
            return;
        }
        try {
            checkCancelled();
            task.accept(from);
        } catch (RuntimeException | Error failure) {
            failures[from] = failure;
        }
    }

    private static void rethrowFirst(Throwable[] failures) {
        for (Throwable failure : failures) {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
