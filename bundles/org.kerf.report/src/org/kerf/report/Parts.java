package org.kerf.report;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.kerf.core.results.Outcome;

/** Parts of the page that are made side by side, on the threads of a run. */
final class Parts {
    private Parts() {}

    /** Once the run is cancelled its threads take no work, so this one does it. */
    static List<String> of(Outcome outcome, List<Supplier<String>> makers) {
        if (outcome.last().isPresent()) {
            String[] parts = new String[makers.size()];
            try {
                outcome.last()
                        .get()
                        .structure()
                        .workers()
                        .forEach(parts.length, k -> parts[k] = makers.get(k).get());
                return List.of(parts);
            } catch (CancellationException cancelled) {
                // The report is still owed.
            }
        }
        return makers.stream().map(Supplier::get).toList();
    }
}
