package org.kerf.model.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;

/** The way to a value from the top of a model: keys, and positions in lists. */
public record Address(List<String> keys) {
    public static final Address TOP = new Address(List.of());

    public static Address of(String... keys) {
        return new Address(List.of(keys));
    }

    /** The outermost value that starts at a character of the text, or else the innermost that holds it. */
    public static Address at(Node node, int offset) {
        Address address = TOP;
        for (Node current = node; current.origin().start() != offset || address.keys.isEmpty(); ) {
            Address inner = null;
            if (current instanceof Node.Pairs pairs) {
                inner = pairs.pairs().stream()
                        .filter(pair -> pair.key().origin().start() <= offset
                                && offset <= pair.value().origin().end())
                        .reduce((first, second) -> second)
                        .map(pair -> of(pair.name()))
                        .orElse(null);
            } else if (current instanceof Node.Items list) {
                inner = IntStream.range(0, list.items().size())
                        .filter(i -> list.items().get(i).origin().start() <= offset
                                && offset <= list.items().get(i).origin().end())
                        .mapToObj(TOP::child)
                        .reduce((first, second) -> second)
                        .orElse(null);
            }
            if (inner == null) {
                break;
            }
            current = inner.get(current).orElseThrow();
            address = address.child(inner.last());
        }
        return address;
    }

    public Address child(Object key) {
        return new Address(
                Stream.concat(keys.stream(), Stream.of(key.toString())).toList());
    }

    /** No more than its first keys. */
    public Address head(int count) {
        return new Address(keys.subList(0, Math.min(count, keys.size())));
    }

    public Address parent() {
        return head(keys.size() - 1);
    }

    public String last() {
        return keys.get(keys.size() - 1);
    }

    public boolean isWithin(Address other) {
        return head(other.keys.size()).equals(other);
    }

    public Optional<Node> get(Node top) {
        Optional<Node> found = Optional.of(top);
        for (String key : keys) {
            found = found.flatMap(node -> node instanceof Node.Items list
                    ? position(list, key).map(list.items()::get)
                    : node instanceof Node.Pairs pairs ? pairs.get(key) : Optional.empty());
        }
        return found;
    }

    /** A copy with the value put here. Missing mappings are made on the way, and a bare id becomes {type: id}. */
    public Node.Pairs put(Node.Pairs top, Node value) {
        return (Node.Pairs) put(top, 0, value);
    }

    /** A copy without the value; or the same, if there is none. */
    public Node.Pairs remove(Node.Pairs top) {
        if (get(top).isEmpty()) {
            return top;
        }
        Node holder = parent().get(top).orElseThrow();
        if (holder instanceof Node.Items list) {
            List<Node> items = new ArrayList<>(list.items());
            items.remove(Integer.parseInt(last()));
            return parent().put(top, new Node.Items(items, holder.origin()));
        }
        return parent().put(
                        top,
                        new Node.Pairs(
                                ((Node.Pairs) holder)
                                        .pairs().stream()
                                                .filter(pair -> !pair.name().equals(last()))
                                                .toList(),
                                holder.origin()));
    }

    @Override
    public String toString() {
        return String.join(".", keys);
    }

    private Node put(Node node, int depth, Node value) {
        if (depth == keys.size()) {
            return value;
        }
        String key = keys.get(depth);
        if (node instanceof Node.Items list) {
            int index = position(list, key)
                    .orElseThrow(() -> new InputException(Wording.quote(key) + " is no position in a list of "
                            + list.items().size() + "; count from 0"));
            List<Node> items = new ArrayList<>(list.items());
            items.set(index, put(items.get(index), depth + 1, value));
            return new Node.Items(items, list.origin());
        }
        Node.Pairs empty = new Node.Pairs(List.of(), value.origin());
        Node.Pairs pairs = node instanceof Node.Pairs given
                ? given
                : ((Node.Text) node).text().isEmpty() ? empty : empty.with("type", node);
        return pairs.with(key, put(pairs.get(key).orElse(empty), depth + 1, value));
    }

    private static Optional<Integer> position(Node.Items list, String key) {
        return Optional.of(key)
                .filter(text -> text.matches("[0-9]{1,9}"))
                .map(Integer::valueOf)
                .filter(index -> index < list.items().size());
    }
}
