package org.kerf.editor;

import java.util.function.Consumer;
import org.kerf.numerics.Workers;

/** Work on a model away from the user interface's thread, which can be called off at once. */
final class Background {
    private final Workers workers = new Workers(Runtime.getRuntime().availableProcessors());
    private final Thread thread;
    private boolean interruptible = true;

    Background(String name, Consumer<Background> work) {
        thread = new Thread(
                () -> {
                    try (workers) {
                        work.accept(this);
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }

    Workers workers() {
        return workers;
    }

    /** Meshing heeds only an interrupt, which would spoil a file that is being written. */
    synchronized void beginWriting() {
        interruptible = false;
        workers.checkCancelled();
    }

    synchronized void cancel() {
        workers.cancel();
        if (interruptible) {
            thread.interrupt();
        }
    }

    boolean endsWithin(long milliseconds) throws InterruptedException {
        thread.join(milliseconds);
        return !thread.isAlive();
    }
}
