package org.kerf.core.job;

import java.util.Optional;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Wording;

/**
 * A value that an output must reach.
 *
 * @param tip the label of the rows to check; without one, those of each label in turn
 * @param allowed the largest difference that passes
 * @param within the same as the user wrote it
 */
public record Check(
        String output,
        String column,
        Optional<String> tip,
        When at,
        double value,
        double allowed,
        String within,
        String source,
        Location location) {
    /**
     * Which value of a history is meant.
     *
     * @param word last, max or min; empty for the mean between two times, which for one time are equal
     */
    public record When(String word, double from, double to) {
        @Override
        public String toString() {
            if (!word.isEmpty()) {
                return word;
            }
            return Wording.number(from) + (from == to ? "" : " to " + Wording.number(to));
        }
    }
}
