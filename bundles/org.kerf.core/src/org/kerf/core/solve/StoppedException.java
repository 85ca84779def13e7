package org.kerf.core.solve;

/** The solution cannot go on. The steps finished so far are kept. */
public final class StoppedException extends RuntimeException {
    public StoppedException(String causeAndRemedy) {
        super(causeAndRemedy, null, false, false);
    }
}
