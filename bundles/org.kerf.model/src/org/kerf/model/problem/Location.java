package org.kerf.model.problem;

/**
 * A position in an input. Line and column count from 1; line 0 stands for the source as a whole.
 *
 * @param source a file name as the user gave it, or a command-line argument
 */
public record Location(String source, int line, int column) {
    public static Location of(String source) {
        return new Location(source, 0, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line + ":" + column;
    }
}
