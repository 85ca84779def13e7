package org.kerf.core.plugin;

/** Reads another program's input as a model. Contributed through {@code org.kerf.core.importers}. */
public interface Importer {
    /** Whether the file is of this importer's format. */
    boolean accepts(Path file);

    /** The text of a model file that says the same, or an {@link InputException} located in the file. */
    String translate(Path file);
}
