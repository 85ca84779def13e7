package org.kerf.cli;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Where one command writes, and how it is interrupted. */
public final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile Runnable cancel = () -> {};
    private volatile BooleanSupplier hasResults = () -> false;

    public Console(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** Cancels the command, gives it time to write what it has, and returns the exit status. */
    public int interrupt() {
        cancel.run();
        // Meshing does not look for a cancellation, but neither has it anything to save.
        Integer ended =
                status.copy().completeOnTimeout(null, 1, TimeUnit.SECONDS).join();
        if (ended == null && hasResults.getAsBoolean()) {
            ended = status.copy().completeOnTimeout(null, 1, TimeUnit.MINUTES).join();
        }
        if (ended == null) {
            tell("kerf: interrupted");
        }
        return ended == null ? Kerf.STOPPED : ended;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** A result. */
    void print(String text) {
        out.print(text);
        out.flush();
    }

    /** A message. */
    void tell(Object message) {
        err.print(message + "\n");
        err.flush();
    }

    void onInterrupt(Runnable cancellation, BooleanSupplier resultsToSave) {
        cancel = cancellation;
        hasResults = resultsToSave;
    }

    void finish(int exitStatus) {
        out.flush();
        err.flush();
        status.complete(exitStatus);
    }
}
