package org.kerf.model.problem;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input. The user sees the messages, never a stack trace, so each gives the cause and the remedy. */
public final class InputException extends RuntimeException {
    private final transient List<Problem> problems;

    /** For code that does not know where it was called from: the kernel supplies the location. */
    public InputException(String message) {
        super(message, null, false, false);
        problems = List.of();
    }

    public InputException(Location location, String message) {
        this(List.of(Problem.error(location, message)));
    }

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), null, false, false);
        this.problems = List.copyOf(problems);
    }

    /** The problems, placed at the fallback if they have no location of their own. */
    public List<Problem> problems(Location fallback) {
        return problems.isEmpty() ? List.of(Problem.error(fallback, getMessage())) : problems;
    }
}
