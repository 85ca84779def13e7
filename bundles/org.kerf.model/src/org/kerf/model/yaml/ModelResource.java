package org.kerf.model.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.kerf.model.document.Model;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;
import org.kerf.model.text.AtomicFile;
import org.kerf.model.text.TextFile;

/** The EMF resource of a model file. It keeps the text that it loaded, and saves by editing that text. */
public final class ModelResource extends ResourceImpl {
    /** The version of the file format that this release reads and writes. */
    public static final int FORMAT = 1;

    private final String source;
    private TextFile file = new TextFile("", StandardCharsets.UTF_8, false);
    private Node.Pairs tree = new Node.Pairs(List.of(), Node.Origin.NONE);

    public ModelResource(Path path) {
        super(URI.createFileURI(path.toAbsolutePath().toString()));
        source = path.toString();
    }

    /** Loads a file, or says with an {@link InputException} why it is no model. */
    public static ModelResource open(Path path) {
        ModelResource resource = new ModelResource(path);
        resource.read(TextFile.read(path));
        return resource;
    }

    /** Replaces the contents with what the text says. */
    public void read(TextFile text) {
        Node root = YamlReader.read(text.text(), source);
        if (!(root instanceof Node.Pairs mapping)) {
            throw new InputException(
                    root.location(), "this is not a Kerf model; a model starts with the line 'kerf: 1'");
        }
        if (mapping.get("kerf").orElse(root) instanceof Node.Text version
                && !version.text().equals(String.valueOf(FORMAT))) {
            throw new InputException(
                    version.location(),
                    "this release reads format " + FORMAT + ", not " + Wording.quote(version.text())
                            + "; correct the number, or use the release that wrote the file");
        }
        file = text;
        tree = mapping;
        getContents().clear();
        getContents().add(ModelMapper.toModel(mapping));
    }

    public Model model() {
        return (Model) getContents().get(0);
    }

    /** The text that saving would write. */
    public String text() {
        Node.Pairs current = ModelMapper.toTree(model());
        return current.sameAs(tree) ? file.text() : YamlPatcher.patch(file.text(), current);
    }

    /** An immutable copy of the model, whose locations are those in {@link #text()}. */
    public Node.Pairs snapshot() {
        String text = text();
        return text.equals(file.text()) ? tree : (Node.Pairs) YamlReader.read(text, source);
    }

    @Override
    public void save(Map<?, ?> options) throws IOException {
        AtomicFile.write(Path.of(getURI().toFileString()), stream -> save(stream, options));
    }

    @Override
    protected void doLoad(InputStream stream, Map<?, ?> options) throws IOException {
        read(TextFile.read(stream, source));
    }

    @Override
    protected void doSave(OutputStream stream, Map<?, ?> options) throws IOException {
        stream.write(file.encode(text()));
    }
}
