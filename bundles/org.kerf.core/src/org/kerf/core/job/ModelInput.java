package org.kerf.core.job;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.catalogue.Declaration;
import org.kerf.core.catalogue.Kind;
import org.kerf.core.mechanics.Space;
import org.kerf.core.plugin.Importer;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Wording;
import org.kerf.model.text.TextFile;
import org.kerf.model.yaml.ModelResource;
import org.kerf.model.yaml.Node;
import org.kerf.model.yaml.YamlPatcher;
import org.kerf.model.yaml.YamlReader;

/** A model file, or another program's input as one, with the settings of the command line applied. */
public final class ModelInput {
    private final Path path;
    private final String text;
    private final Node.Pairs tree;
    private final Map<Node, Path> files = new IdentityHashMap<>();

    /** Opens a file. Each setting is {@code name=value}. */
    public ModelInput(Path path, List<String> settings, Catalogue catalogue) {
        this(path, load(path, catalogue), settings, catalogue);
    }

    /** Takes a model that is open already, as it is now. */
    public ModelInput(Path path, ModelResource resource, List<String> settings, Catalogue catalogue) {
        this.path = path;
        text = resource.text();
        Node.Pairs changed = resource.snapshot();
        for (String setting : settings) {
            changed = Settings.apply(changed, setting, catalogue.model());
        }
        tree = changed;
    }

    private static ModelResource load(Path path, Catalogue catalogue) {
        ModelResource resource = new ModelResource(path);
        resource.read(imported(path, catalogue).orElseGet(() -> TextFile.read(path)));
        return resource;
    }

    /** The file's name without its endings. */
    public String stem() {
        return path.getFileName().toString().replaceFirst("(?<=.)(\\.kerf)?\\.[^.]*$", "");
    }

    /** The model and the files that it was found to name. */
    public List<Path> files() {
        return Stream.concat(Stream.of(path), files.values().stream()).toList();
    }

    /** The text with the settings written in, and with paths that hold from any folder. */
    public String asRun() {
        Node.Pairs wanted = (Node.Pairs) withFullPaths(tree);
        return wanted.sameAs(YamlReader.read(text, path.toString())) ? text : YamlPatcher.patch(text, wanted);
    }

    public Node.Pairs tree() {
        return tree;
    }

    Path resolve(Node name) {
        String written = Nodes.text(name, "the path of a file");
        Path file;
        try {
            file = path.resolveSibling(written);
        } catch (InvalidPathException invalid) {
            throw new InputException(name.location(), Wording.quote(written) + " is not a path; correct it");
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    name.location(), "there is no file " + file + "; give its path from the model's folder");
        }
        files.put(name, file);
        return file;
    }

    private static Optional<TextFile> imported(Path path, Catalogue catalogue) {
        for (Declaration declaration : catalogue.all(Kind.IMPORTER)) {
            Importer importer = (Importer) declaration.create(new Values(
                    declaration.id(),
                    Space.PLANE_STRAIN,
                    new Node.Pairs(List.of(), Node.Origin.NONE),
                    Map.of(),
                    new Findings(problem -> {})));
            if (Files.isRegularFile(path) && importer.accepts(path)) {
                return Optional.of(new TextFile(
                        Findings.at(Location.of(path.toString()), () -> importer.translate(path)),
                        StandardCharsets.UTF_8,
                        false));
            }
        }
        return Optional.empty();
    }

    private Node withFullPaths(Node node) {
        if (node instanceof Node.Items list) {
            return new Node.Items(list.items().stream().map(this::withFullPaths).toList(), node.origin());
        }
        if (node instanceof Node.Pairs pairs) {
            return new Node.Pairs(
                    pairs.pairs().stream()
                            .map(pair -> new Node.Pair(pair.key(), withFullPaths(pair.value())))
                            .toList(),
                    node.origin());
        }
        return files.containsKey(node)
                ? new Node.Text(files.get(node).toAbsolutePath().toString(), node.origin())
                : node;
    }
}
