package org.kerf.core.job;

/** Abandons a value that depends on one whose error the user has been told of, so that one slip gives one message. */
final class AlreadyReported extends RuntimeException {
    AlreadyReported() {
        super(null, null, false, false);
    }
}
