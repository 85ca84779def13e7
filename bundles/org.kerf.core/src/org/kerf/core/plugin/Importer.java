package org.kerf.core.plugin;

import java.nio.file.Path;
import org.kerf.model.problem.InputException;

/** Reads another program's input as a model. Contributed through {@code org.kerf.core.importers}. */
public interface Importer {
    /** Whether the file is of this importer's format. */
    boolean accepts(Path file);

    /** The text of a model file that says the same, or an {@link InputException} located in the file. */
    String translate(Path file);
}
