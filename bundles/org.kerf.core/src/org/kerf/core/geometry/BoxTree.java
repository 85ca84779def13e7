package org.kerf.core.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Things with boxes round them, to be found by place in logarithmic time. It never changes. */
public final class BoxTree<T> {
    private static final int LEAF = 8;

    private final List<T> items;
    private final List<Box> boxes;
    private final Node root;

    /** A leaf has members, and any other node two halves. */
    private record Node(Box box, List<Integer> members, List<Node> halves) {}

    public BoxTree(List<T> items, Function<T, Box> box) {
        this.items = List.copyOf(items);
        boxes = items.stream().map(box).toList();
        root = items.isEmpty()
                ? null
                : node(new ArrayList<>(IntStream.range(0, items.size()).boxed().toList()));
    }

    private Node node(List<Integer> members) {
        Box box = boxes.get(members.get(0));
        for (int member : members) {
            box = box.union(boxes.get(member));
        }
        if (members.size() <= LEAF) {
            return new Node(box, List.copyOf(members), List.of());
        }
        int axis = box.width() > box.height() ? 0 : 1;
        members.sort(
                Comparator.comparingDouble(member -> boxes.get(member).centre().component(axis)));
        int middle = members.size() / 2;
        return new Node(
                box,
                List.of(),
                List.of(node(members.subList(0, middle)), node(members.subList(middle, members.size()))));
    }

    /** Those whose boxes meet this one, in the order in which they were given. */
    public List<T> meeting(Box box) {
        List<Integer> found = new ArrayList<>();
        if (root != null) {
            collect(root, box, found);
        }
        Collections.sort(found);
        List<T> met = new ArrayList<>(found.size());
        for (int member : found) {
            met.add(items.get(member));
        }
        return Collections.unmodifiableList(met);
    }

    /** The least of a measure that is never under the distance from the point to a thing's box. */
    public double least(Vector point, ToDoubleFunction<T> measure) {
        return root == null ? Double.POSITIVE_INFINITY : least(root, point, measure, Double.POSITIVE_INFINITY);
    }

    private double least(Node node, Vector point, ToDoubleFunction<T> measure, double known) {
        double least = known;
        if (node.box.distance(point) < least) {
            for (Integer member : node.members) {
                least = Math.min(least, measure.applyAsDouble(items.get(member)));
            }
            if (!node.halves.isEmpty()) {
                int nearer = node.halves.get(0).box.distance(point)
                                <= node.halves.get(1).box.distance(point)
                        ? 0
                        : 1;
                least = least(node.halves.get(nearer), point, measure, least);
                least = least(node.halves.get(1 - nearer), point, measure, least);
            }
        }
        return least;
    }

    private void collect(Node node, Box box, List<Integer> found) {
        if (node.box.meets(box)) {
            for (Integer member : node.members) {
                if (boxes.get(member).meets(box)) {
                    found.add(member);
                }
            }
            for (Node half : node.halves) {
                collect(half, box, found);
            }
        }
    }
}
