package org.kerf.formats;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.kerf.model.text.AtomicFile;

/**
 * Files that enter a folder together. They are written aside, where a failure harms nothing, and then renamed into
 * place, which takes no room. If the process dies among the renames, the next writer completes them.
 */
final class Staging implements Closeable {
    private static final String REMOVALS = ".remove";

    private final Path folder;
    private final Path writing;
    private final Path ready;
    private final String last;
    private final Set<String> names = new LinkedHashSet<>();
    /** The failure, if any, of the file that was last begun in the background. */
    private CompletableFuture<Optional<IOException>> pending = CompletableFuture.completedFuture(Optional.empty());

    /** Takes the name of the file that enters last. */
    Staging(Path folder, FolderLock lock, String last) throws IOException {
        this.folder = folder;
        this.last = last;
        writing = lock.work().resolve("writing");
        ready = lock.work().resolve("ready");
        Ownership.requireFolders(lock.work(), List.of("writing", "ready"));
        close();
        if (Files.isDirectory(ready)) {
            complete();
        }
    }

    /** Those that wait. */
    Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** Where a file is now. */
    Path path(String name) {
        return (names.contains(name) ? writing : folder).resolve(name);
    }

    void write(String name, AtomicFile.Contents contents) throws IOException {
        fill(name, contents);
        names.add(name);
    }

    /**
     * The same in the background, after the file before it. Its failure is thrown by the next of these calls, by {@link
     * #await} or by {@link #commit}.
     */
    void writeBehind(String name, AtomicFile.Contents contents, Executor background) throws IOException {
        await();
        names.add(name);
        pending = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        fill(name, contents);
                        return Optional.empty();
                    } catch (IOException failure) {
                        return Optional.of(failure);
                    }
                },
                background);
    }

    /** Returns when all files are whole. */
    void await() throws IOException {
        try {
            Optional<IOException> failure = pending.join();
            if (failure.isPresent()) {
                throw failure.get();
            }
        } catch (CompletionException crash) {
            if (crash.getCause() instanceof Error error) {
                throw error;
            }
            throw crash.getCause() instanceof RuntimeException cause ? cause : crash;
        }
    }

    private void fill(String name, AtomicFile.Contents contents) throws IOException {
        try (OutputStream stream = new BufferedOutputStream(
                Files.newOutputStream(Files.createDirectories(writing).resolve(name)), 1 << 16)) {
            contents.writeTo(stream);
        }
    }

    void discard(String name) throws IOException {
        names.remove(name);
        Files.deleteIfExists(writing.resolve(name));
    }

    /** Removes these files from the folder, in their order, and moves the new ones in. */
    void commit(List<String> removals) throws IOException {
        await();
        Files.writeString(writing.resolve(REMOVALS), Json.write(removals));
        Files.move(writing, ready, StandardCopyOption.ATOMIC_MOVE);
        names.clear();
        complete();
    }

    private void complete() throws IOException {
        if (Files.exists(ready.resolve(REMOVALS))) {
            Set<String> present = Set.copyOf(Ownership.names(folder));
            for (Object name : (List<?>) Json.read(Files.readString(ready.resolve(REMOVALS)))) {
                if (present.contains(name) && Ownership.isPlain(folder.resolve(name.toString()))) {
                    Files.delete(folder.resolve(name.toString()));
                }
            }
            Files.delete(ready.resolve(REMOVALS));
        }
        // A checkpoint enters after the frames that it counts on.
        for (String name : Ownership.names(ready).stream()
                .sorted(Comparator.comparing(
                        each -> List.of(CheckpointFile.NAME, last).indexOf(each)))
                .toList()) {
            Files.move(ready.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.delete(ready);
    }

    /** Drops what was not committed. */
    @Override
    public void close() throws IOException {
        // A file that is still being written is dropped too, so its failure no longer matters.
        pending.exceptionally(crash -> Optional.empty()).join();
        if (Files.isDirectory(writing)) {
            for (String name : Ownership.names(writing)) {
                Files.delete(writing.resolve(name));
            }
            Files.delete(writing);
        }
        for (String name : Ownership.names(writing.getParent())) {
            if (name.endsWith(".part")) {
                Files.delete(writing.resolveSibling(name));
            }
        }
    }
}
