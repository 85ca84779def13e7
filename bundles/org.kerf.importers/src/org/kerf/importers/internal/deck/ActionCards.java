package org.kerf.importers.internal.deck;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.geometry.Vector;

/** Reads the cards of supports and loads. Each node, face or cell keeps the lines that name it. */
final class ActionCards {
    private static final Map<String, List<Integer>> NAMED = Map.of(
            "ENCASTRE",
            List.of(1, 2, 3, 4, 5, 6),
            "PINNED",
            List.of(1, 2, 3),
            "XSYMM",
            List.of(1, 5, 6),
            "YSYMM",
            List.of(2, 4, 6),
            "ZSYMM",
            List.of(3, 4, 5),
            "XASYMM",
            List.of(2, 3, 4),
            "YASYMM",
            List.of(1, 3, 5),
            "ZASYMM",
            List.of(1, 2, 6));

    private final Assembly assembly;
    private final Steps steps;
    private final Map<Channel, SortedMap<Integer, Said>> said = new LinkedHashMap<>();
    private final Map<Integer, List<Card>> cards = new HashMap<>();

    /**
     * Lines that may add to or replace each other.
     *
     * @param direction of a support or a force, from 1
     */
    record Channel(Piece piece, String type, int direction) {}

    /** The lines that name a member, last first. Members that were named alike share one, so it is read once. */
    static final class Said {
        private final Said earlier;
        private final Statement line;

        Said(Said earlier, Statement line) {
            this.earlier = earlier;
            this.line = line;
        }

        Statement last() {
            return line;
        }

        List<Statement> lines() {
            Deque<Statement> lines = new ArrayDeque<>();
            for (Said each = this; each != null; each = each.earlier) {
                lines.push(each.line);
            }
            return List.copyOf(lines);
        }
    }

    ActionCards(Assembly assembly, Steps steps) {
        this.assembly = assembly;
        this.steps = steps;
    }

    Map<Channel, SortedMap<Integer, Said>> said() {
        return said;
    }

    /** By the index of their step. */
    Map<Integer, List<Card>> cards() {
        return cards;
    }

    /** Whether the card was one of these. */
    boolean read(Card card) {
        String common = "OP=NEW|MOD AMPLITUDE TIMEDELAY";
        Consumer<Row> reader;
        switch (card.keyword()) {
            case "BOUNDARY" -> {
                card.allow(common + " TYPE=DISPLACEMENT FIXED LOADCASE=1|2");
                reader = row -> support(card, row);
            }
            case "CLOAD" -> {
                steps.requireOpen(card.allow(common));
                reader = row -> force(card, row.atMost(3, "node, direction and value"));
            }
            case "DLOAD", "DSLOAD" -> {
                steps.requireOpen(card.allow(common + " FOLLOWER=YES|NO CONSTANTRESULTANT=YES|NO"));
                reader = row -> distributed(card, row);
            }
            default -> {
                return false;
            }
        }
        // In a step of heat alone, OP=NEW frees only temperatures.
        if (steps.index() < 0 || !steps.all().get(steps.index()).isHeatAlone()) {
            cards.computeIfAbsent(steps.index(), unused -> new ArrayList<>()).add(card);
        }
        if (!isForModeAlone(card)) {
            card.rows().forEach(reader);
        }
        return true;
    }

    private static boolean isForModeAlone(Card card) {
        return card.word("LOADCASE", "").equals("2");
    }

    private void support(Card card, Row row) {
        List<Integer> named = NAMED.get(Card.key(
                row.atMost(4, "node, first and last direction, and value").field(1)));
        long first = named != null ? 1 : row.whole(row.field(1));
        long last = named != null || row.field(2).isEmpty() ? first : row.whole(row.field(2));
        if (HeatConditions.holdsTemperature(row)) {
            return;
        }
        if (first < 1 || last < first || last > 6) {
            throw row.error("only the directions 1 to 6 can be held; correct the line");
        }
        double value = card.has("FIXED") ? Double.NaN : named != null ? 0 : row.number(3, 0);
        for (int direction : named != null
                ? named
                : IntStream.rangeClosed((int) first, (int) last).boxed().toList()) {
            onNodes(card, row, "support", direction, value);
        }
    }

    private void force(Card card, Row row) {
        long direction = row.whole(row.field(1));
        if (direction < 1 || direction > 6) {
            throw row.error("a force has no direction " + direction + "; give direction 1 or 2");
        }
        onNodes(card, row, "force", (int) direction, row.number(2, 0));
    }

    private void onNodes(Card card, Row row, String type, int direction, double value) {
        Statement line = new Statement(
                card,
                row,
                steps.index(),
                "" + direction,
                new Statement.Action(type, new Vector(2 - direction, direction - 1)),
                value,
                steps.amplitudeOf(card).filter(unused -> !card.has("FIXED")));
        assembly.resolve(Assembly.Kind.NODES, row, row.field(0))
                .forEach((piece, nodes) -> add(new Channel(piece, type, direction), line, Arrays.stream(nodes)));
    }

    private void distributed(Card card, Row row) {
        String label = Card.key(row.field(1));
        boolean surface = card.keyword().equals("DSLOAD") || label.equals("P");
        boolean ring = assembly.pieces().stream()
                .flatMap(piece -> piece.types.keySet().stream())
                .anyMatch(type -> type.startsWith("CAX"));
        Statement.Action action = DistributedLoads.action(card, row, ring, surface);
        Statement line =
                new Statement(card, row, steps.index(), label, action, row.number(2, 0), steps.amplitudeOf(card));
        Map<Piece, int[]> members = new LinkedHashMap<>();
        if (row.field(0).isEmpty() && line.is("gravity")) {
            assembly.pieces()
                    .forEach(piece -> members.put(
                            piece,
                            IntStream.range(0, piece.mesh.cellIds().size()).toArray()));
        } else {
            members.putAll(assembly.resolve(surface ? Assembly.Kind.SURFACE : Assembly.Kind.CELLS, row, row.field(0)));
        }
        members.forEach((piece, each) -> add(
                new Channel(piece, action.type(), 0),
                line,
                Arrays.stream(each)
                        .map(member -> surface || action.isOnVolume() ? member : piece.side(row, member, label))));
    }

    private void add(Channel channel, Statement line, IntStream members) {
        SortedMap<Integer, Said> all = said.computeIfAbsent(channel, unused -> new TreeMap<>());
        Map<Said, Said> longer = new IdentityHashMap<>();
        members.forEach(member -> all.compute(
                member, (unused, earlier) -> longer.computeIfAbsent(earlier, same -> new Said(same, line))));
    }

    /** Whether a support holds a node along x for 0, or y for 1. */
    boolean holds(Piece piece, int node, int component) {
        return said.getOrDefault(new Channel(piece, "support", component + 1), Collections.emptySortedMap())
                .containsKey(node);
    }

    /** Abaqus gives the supports of a buckling mode apart from those of its load. */
    void requireOneLoadCase() {
        cards.values().forEach(all -> all.stream()
                .filter(ActionCards::isForModeAlone)
                .findFirst()
                .ifPresent(card -> {
                    if (Stream.of(true, false)
                                    .map(alone -> all.stream()
                                            .filter(each ->
                                                    each.keyword().equals("BOUNDARY") && isForModeAlone(each) == alone)
                                            .flatMap(each -> each.rows().stream())
                                            .map(row -> row.fields().stream()
                                                    .limit(3)
                                                    .map(Card::key)
                                                    .toList())
                                            .collect(Collectors.toSet()))
                                    .distinct()
                                    .count()
                            > 1) {
                        throw card.unsupported("a LOAD CASE=2 that holds other nodes than LOAD CASE=1");
                    }
                }));
    }
}
