package org.kerf.model.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerf.model.problem.Location;

/** An immutable YAML value that knows where it was written. Scalars stay text, so `1e3` and `no` are not altered. */
public sealed interface Node {
    Origin origin();

    default Location location() {
        return origin().location();
    }

    /** Whether the two say the same, whatever their layout and the order of their keys. */
    boolean sameAs(Node other);

    /** How a value is laid out in the text. */
    enum Style {
        BLOCK,
        FLOW,
        ALIAS
    }

    /** The place of a value: for messages, and as a range of characters for editing the text. */
    record Origin(Location location, int start, int end, Style style) {
        /** For a value that is in no text yet. */
        public static final Origin NONE = new Origin(Location.of("model"), 0, 0, Style.FLOW);
    }

    /** A number, an expression or a word. */
    record Text(String text, Origin origin) implements Node {
        @Override
        public boolean sameAs(Node other) {
            return other instanceof Text that && text.equals(that.text);
        }
    }

    /** A list. */
    record Items(List<Node> items, Origin origin) implements Node {
        public Items {
            items = List.copyOf(items);
        }

        @Override
        public boolean sameAs(Node other) {
            return other instanceof Items that
                    && items.size() == that.items.size()
                    && IntStream.range(0, items.size())
                            .allMatch(i -> items.get(i).sameAs(that.items.get(i)));
        }
    }

    /** One key of a mapping, with its value. */
    record Pair(Text key, Node value) {
        public String name() {
            return key.text();
        }
    }

    /** A mapping, in the order written. */
    record Pairs(List<Pair> pairs, Origin origin) implements Node {
        public Pairs {
            pairs = List.copyOf(pairs);
        }

        public Optional<Node> get(String key) {
            return pairs.stream()
                    .filter(pair -> pair.name().equals(key))
                    .findFirst()
                    .map(Pair::value);
        }

        public List<String> keys() {
            return pairs.stream().map(Pair::name).toList();
        }

        public Map<String, Node> asMap() {
            Map<String, Node> map = new LinkedHashMap<>();
            pairs.forEach(pair -> map.put(pair.name(), pair.value()));
            return map;
        }

        /** A copy in which the key, new or not, has this value. */
        public Pairs with(String key, Node value) {
            List<Pair> changed = new ArrayList<>(pairs);
            int index = keys().indexOf(key);
            if (index < 0) {
                changed.add(new Pair(new Text(key, value.origin()), value));
            } else {
                changed.set(index, new Pair(pairs.get(index).key(), value));
            }
            return new Pairs(changed, origin);
        }

        @Override
        public boolean sameAs(Node other) {
            if (!(other instanceof Pairs that) || pairs.size() != that.pairs.size()) {
                return false;
            }
            Map<String, Node> theirs = that.asMap();
            return pairs.stream().allMatch(pair -> pair.value().sameAs(theirs.get(pair.name())));
        }
    }
}
