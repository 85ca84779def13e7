package org.kerf.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.kerf.model.problem.InputException;
import org.kerf.model.text.AtomicFile;
import org.kerf.model.text.TextFile;
import org.osgi.framework.FrameworkUtil;

/** Copies of unsaved text, kept apart from the user's files so that a crash loses little. */
public final class Recovery {
    private Recovery() {}

    /** The models that had unsaved edits when a workbench last ended without asking. */
    public static List<Path> orphans() {
        try (Stream<Path> copies = Files.list(folder())) {
            return copies.filter(copy -> copy.toString().endsWith(".unsaved"))
                    .map(copy -> Path.of(
                            TextFile.read(copy).text().lines().findFirst().orElse("")))
                    .filter(Files::isRegularFile)
                    .toList();
        } catch (IOException | InputException unreadable) {
            return List.of();
        }
    }

    static void keep(Path model, String text) throws IOException {
        AtomicFile.write(copyOf(model), model + "\n" + text);
    }

    static Optional<String> find(Path model) {
        return Optional.of(copyOf(model)).filter(Files::isRegularFile).map(copy -> TextFile.read(copy)
                .text()
                .substring(model.toString().length() + 1));
    }

    static void discard(Path model) {
        copyOf(model).toFile().delete();
    }

    private static Path copyOf(Path model) {
        return folder().resolve(UUID.nameUUIDFromBytes(model.toString().getBytes(StandardCharsets.UTF_8)) + ".unsaved");
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath();
    }
}
