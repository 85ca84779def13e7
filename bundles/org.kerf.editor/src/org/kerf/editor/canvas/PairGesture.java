package org.kerf.editor.canvas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerf.core.catalogue.Declaration;
import org.kerf.core.catalogue.Parameter;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Layout;
import org.kerf.core.mechanics.Place;
import org.kerf.editor.document.ModelDocument;
import org.kerf.editor.document.Yaml;
import org.kerf.model.problem.InputException;
import org.kerf.model.yaml.Node;

/** Two clicks, each on an edge, for a contribution that takes two. */
record PairGesture(Layout layout, String section, Declaration type, List<Parameter> keys) implements Gesture {
    private static final List<String> EDGE = List.of("edge");

    @Override
    public String hint(int clicks) {
        Parameter key = keys.get(Math.min(1, clicks));
        return "Click the " + key.name() + ". " + key.help();
    }

    @Override
    public List<List<Vector>> preview(List<Click> clicks, Snapper snapper) {
        return edges(clicks, snapper).stream()
                .flatMap(edge -> layout.lines(edge).stream())
                .toList();
    }

    @Override
    public boolean isComplete(List<Click> clicks) {
        return clicks.size() == 2;
    }

    @Override
    public void apply(List<Click> clicks, Snapper snapper, ModelDocument document) {
        List<Place> edges = edges(clicks, snapper);
        if (edges.size() < 2) {
            throw new InputException("Two different edges are needed. " + hint(0));
        }
        Node.Pairs given = Yaml.typed(type.id());
        for (int k = 0; k < 2; k++) {
            given = DropGesture.at(given, keys.get(k).name(), edges.get(k), document);
        }
        document.edits().add(section, "pair", document.edits().templates().filled(type.parameters(), given));
    }

    /** Where two bodies meet, the second click means the other one. */
    private static List<Place> edges(List<Click> clicks, Snapper snapper) {
        Optional<Place> first = snapper.place(clicks.get(0).pixel(), EDGE);
        Optional<Place> second = first.filter(edge -> clicks.size() > 1).flatMap(edge -> snapper.without(edge.body())
                .place(clicks.get(1).pixel(), EDGE)
                .or(() -> snapper.place(clicks.get(1).pixel(), EDGE)));
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
