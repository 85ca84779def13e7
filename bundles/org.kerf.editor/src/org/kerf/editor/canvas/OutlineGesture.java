package org.kerf.editor.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Draft;
import org.kerf.editor.document.Edits;
import org.kerf.editor.document.ModelDocument;
import org.kerf.editor.document.Yaml;
import org.kerf.model.problem.InputException;
import org.kerf.model.yaml.Address;
import org.kerf.model.yaml.Node;

/** A loop of lines and arcs, for a body or a hole. A click with Ctrl is a point that an arc passes through. */
record OutlineGesture(boolean hole) implements Gesture {
    /** An edge to a point; an arc if it has a centre. */
    private record Edge(Vector from, Vector to, Optional<Vector> centre) {
        List<Vector> points() {
            return centre.map(at -> Curve.arc(
                                    "",
                                    at,
                                    at.distance(from),
                                    new Vector(1, 0).angleTo(from.minus(at)),
                                    from.minus(at).angleTo(to.minus(at)))
                            .points())
                    .orElse(List.of(from, to));
        }
    }

    @Override
    public String hint(int clicks) {
        return clicks == 0
                ? "Click the first corner."
                : "Click the next corner. For an arc, Ctrl+click a point on it first. Click the start, "
                        + "or press Enter, to close.";
    }

    @Override
    public boolean isComplete(List<Click> clicks) {
        return clicks.size() > 3
                && clicks.get(0).point().equals(clicks.get(clicks.size() - 1).point());
    }

    @Override
    public List<List<Vector>> preview(List<Click> clicks, Snapper snapper) {
        return edges(clicks).stream().map(Edge::points).toList();
    }

    @Override
    public void apply(List<Click> clicks, Snapper snapper, ModelDocument document) {
        if (clicks.size() < 3) {
            throw new InputException("An outline needs three points or more.");
        }
        List<Node> written = new ArrayList<>();
        for (Edge edge : edges(
                isComplete(clicks)
                        ? clicks
                        : Stream.concat(clicks.stream(), Stream.of(clicks.get(0)))
                                .toList())) {
            Node.Pairs node = (hole
                            ? Yaml.mapping()
                            : Yaml.mapping().with("name", Yaml.text("edge" + (written.size() + 1))))
                    .with("to", Yaml.point(edge.to));
            written.add(edge.centre
                    .map(centre -> node.with("center", Yaml.point(centre)))
                    .orElse(node));
        }
        Node.Pairs loop = (hole ? Yaml.mapping() : Yaml.typed("outline"))
                .with("start", Yaml.point(clicks.get(0).point()))
                .with("edges", Yaml.list(written));
        if (hole) {
            addHole(document, snapper, Click.points(clicks), loop);
        } else {
            document.edits().addBody(loop);
        }
    }

    static void addHole(ModelDocument document, Snapper snapper, List<Vector> points, Node.Pairs hole) {
        String body = snapper.bodyUnder(points).orElseThrow(() -> new InputException("Draw the hole inside a body."));
        Address address = Address.of("bodies", body, "shape");
        Node shape = address.get(document.tree()).orElseThrow();
        Node.Pairs tree = document.tree();
        if (Yaml.typeOf(shape).equals("rectangle")) {
            tree = address.parent()
                    .child("mesh")
                    .child("divisions")
                    .remove(address.put(tree, asOutline((Node.Pairs) shape, document.draft())));
        } else if (!Yaml.typeOf(shape).equals("outline")) {
            throw new InputException("Only a rectangle or an outline can have holes.");
        }
        Node.Pairs named = Yaml.mapping()
                .with(
                        "name",
                        Yaml.text(Edits.unused(
                                "hole",
                                document.draft().layout().boundaries().get(body).names())));
        document.change(
                "Add hole",
                Edits.append(
                        tree,
                        address.child("holes"),
                        new Node.Pairs(
                                Stream.concat(named.pairs().stream(), hole.pairs().stream())
                                        .toList(),
                                Node.Origin.NONE)));
        document.select(List.of(address.parent()));
    }

    /** The same rectangle, with the same expressions and names of edges. */
    private static Node asOutline(Node.Pairs rectangle, Draft draft) {
        List<List<Node>> ends = IntStream.of(0, 1)
                .mapToObj(axis -> Stream.of("from", "to")
                        .map(key -> Address.of(key).child(axis).get(rectangle).orElseThrow())
                        .sorted(Comparator.comparingDouble(
                                node -> draft.number(node).orElseThrow()))
                        .toList())
                .toList();
        IntFunction<Node> corner = k -> Yaml.list(
                List.of(ends.get(0).get(k == 1 || k == 2 ? 1 : 0), ends.get(1).get(k / 2)));
        List<String> names = List.of("bottom", "right", "top", "left");
        return Yaml.typed("outline")
                .with("start", corner.apply(0))
                .with(
                        "edges",
                        Yaml.list(IntStream.range(0, 4)
                                .mapToObj(k -> Yaml.mapping()
                                        .with("name", Yaml.text(names.get(k)))
                                        .with("to", corner.apply((k + 1) % 4)))
                                .toList()));
    }

    private static List<Edge> edges(List<Click> clicks) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 1; i < clicks.size(); i++) {
            Vector from = clicks.get(i - 1).point();
            if (clicks.get(i).control() && i + 1 < clicks.size()) {
                edges.addAll(arc(from, clicks.get(i).point(), clicks.get(++i).point()));
            } else {
                edges.add(new Edge(from, clicks.get(i).point(), Optional.empty()));
            }
        }
        return edges;
    }

    /** The file holds the shorter arc only, so a long one is written in equal parts. */
    private static List<Edge> arc(Vector from, Vector through, Vector to) {
        Vector first = through.minus(from);
        Vector second = to.minus(from);
        double turn = first.cross(second);
        if (Math.abs(turn) <= 1e-9 * first.length() * second.length()) {
            return List.of(new Edge(from, to, Optional.empty()));
        }
        Vector centre = from.plus(first.left()
                .times(second.dot(second))
                .minus(second.left().times(first.dot(first)))
                .times(0.5 / turn));
        double sweep = from.minus(centre).angleTo(to.minus(centre));
        sweep += sweep * turn > 0 ? 0 : Math.copySign(2 * Math.PI, turn);
        Curve circle =
                Curve.arc("", centre, centre.distance(from), new Vector(1, 0).angleTo(from.minus(centre)), sweep);
        int parts = (int) Math.ceil(Math.abs(sweep) / 3);
        return IntStream.range(0, parts)
                .mapToObj(k -> new Edge(
                        k == 0 ? from : circle.at((double) k / parts),
                        k == parts - 1 ? to : circle.at((k + 1.0) / parts),
                        Optional.of(centre)))
                .toList();
    }
}
