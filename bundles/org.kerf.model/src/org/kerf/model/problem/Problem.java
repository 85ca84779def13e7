package org.kerf.model.problem;

import java.util.Locale;

/** Something to tell the user about an input: what is wrong, and what to do. */
public record Problem(Severity severity, Location location, String message) {
    /** An error stops the run, a warning casts doubt on a result, and a notice tells of a choice that Kerf made. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTICE
    }

    public static Problem error(Location location, String message) {
        return new Problem(Severity.ERROR, location, message);
    }

    @Override
    public String toString() {
        return location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
