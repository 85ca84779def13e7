package org.kerf.importers.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.kerf.core.plugin.Importer;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;

/** Gmsh's meshes. */
public final class GmshImporter implements Importer {
    @Override
    public boolean accepts(Path file) {
        return Bytes.endsWith(file, ".msh") || Bytes.head(file).startsWith("$meshformat");
    }

    @Override
    public String translate(Path file) {
        return ModelText.starter(file, "");
    }

    @Override
    public Optional<Geometry> geometry(Path file, Optional<String> part) {
        try {
            return Optional.of(new GmshReader(new Bytes(file)).read());
        } catch (InputException refusal) {
            throw new InputException(refusal.problems(Location.of(file.toString())));
        }
    }
}
