package org.kerf.importers.internal.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.model.problem.Wording;

/**
 * The pieces of a deck, and the sets and surfaces in them. A set of the assembly has a share in each piece that it
 * touches.
 */
final class Assembly {
    private final Map<String, Piece> pieces = new LinkedHashMap<>();
    private final Piece loose = new Piece("part");
    private final Map<String, List<Card>> parts = new HashMap<>();
    /** The names that the assembly gave, which may be those of a part's own sets too. */
    private final Map<List<Object>, Map<Piece, String>> shared = new HashMap<>();

    private List<Card> recording;
    private Piece current;

    /** What a set is of. */
    enum Kind {
        NODES,
        CELLS,
        SURFACE;

        Sets of(Piece piece) {
            return this == NODES ? piece.nodeSets : this == CELLS ? piece.cellSets : piece.surfaces;
        }
    }

    List<Piece> pieces() {
        return Stream.concat(pieces.values().stream(), Stream.of(loose))
                .filter(piece -> piece.mesh.cellIds().size() > 0)
                .toList();
    }

    /** Whether the card was one of the mesh. */
    boolean read(Card card) {
        if (recording != null) {
            recording.add(card);
            recording = card.keyword().equals("ENDPART") ? null : recording;
            return true;
        }
        switch (card.keyword()) {
            case "PART" -> {
                recording = new ArrayList<>();
                parts.put(Card.key(card.allow("NAME").required("NAME")), recording);
            }
            case "INSTANCE" -> instantiate(card.allow("NAME PART"));
            case "ENDINSTANCE" -> current = null;
            case "ASSEMBLY", "ENDASSEMBLY", "ENDPART" -> card.allow("NAME");
            case "NODE" -> here().readNodes(card);
            case "ELEMENT" -> here().readElements(card);
            case "NSET" -> readSet(card.allow("NSET GENERATE INSTANCE INTERNAL UNSORTED"), Kind.NODES);
            case "ELSET" -> readSet(card.allow("ELSET GENERATE INSTANCE INTERNAL UNSORTED"), Kind.CELLS);
            case "SURFACE" -> readSurface(card.allow("NAME TYPE=ELEMENT|NODE INTERNAL"));
            case "SOLIDSECTION" -> {
                here().cellSets
                        .resolve(
                                card.allow("ELSET MATERIAL CONTROLS OFFSET=0?\\.?0*")
                                        .head(),
                                card.required("ELSET"));
                here().sections.add(card);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private Piece here() {
        return current == null ? loose : current;
    }

    private void instantiate(Card card) {
        List<Card> part = parts.get(Card.key(card.required("PART")));
        if (part == null || current != null || pieces.containsKey(Card.key(card.required("NAME")))) {
            throw card.head()
                    .error("this instance has no *PART above it, lies within another, or repeats a name; correct it");
        }
        current = new Piece(card.required("NAME"));
        pieces.put(Card.key(current.name), current);
        current.place(card.rows());
        for (Card each : part) {
            if (each.keyword().equals("PART") || !read(each)) {
                throw each.unsupported(each.title() + " within a part");
            }
        }
    }

    private void readSet(Card card, Kind kind) {
        String name = card.required(card.keyword());
        Piece owner = card.has("INSTANCE") ? instance(card.head(), card.required("INSTANCE")) : here();
        if (current != null || pieces.isEmpty()) {
            add(kind, owner, name, IntStream.empty());
        }
        for (Row row : card.rows()) {
            if (card.has("GENERATE")) {
                add(kind, owner, name, kind.of(owner).generate(row));
            } else {
                row.fields().stream().filter(field -> !field.isEmpty()).forEach(field -> (owner == loose
                                ? resolve(kind, row, field)
                                : Map.of(owner, kind.of(owner).resolve(row, field)))
                        .forEach((piece, members) -> add(kind, piece, name, Arrays.stream(members))));
            }
        }
    }

    private void readSurface(Card card) {
        String name = card.required("NAME");
        for (Row row : card.rows()) {
            if (card.word("TYPE", "ELEMENT").equals("NODE")) {
                resolve(Kind.NODES, row, row.field(0))
                        .forEach((piece, nodes) -> add(Kind.NODES, piece, name, Arrays.stream(nodes)));
            } else {
                resolve(Kind.CELLS, row, row.field(0))
                        .forEach((piece, cells) -> add(
                                Kind.SURFACE,
                                piece,
                                name,
                                row.field(1).isEmpty()
                                        ? piece.freeSides(cells)
                                        : Arrays.stream(cells).map(cell -> piece.side(row, cell, row.field(1)))));
            }
        }
    }

    private void add(Kind kind, Piece piece, String name, IntStream members) {
        String own = current != null || piece == loose
                ? name
                : shared.computeIfAbsent(List.of(kind, Card.key(name)), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                piece,
                                unused -> kind.of(piece).has(name)
                                        ? (name.startsWith("_") ? "_" : "") + "assembly-" + name
                                        : name);
        kind.of(piece).add(own, members);
    }

    boolean has(Kind kind, String name) {
        return shared.containsKey(List.of(kind, Card.key(name)))
                || kind.of(loose).has(name)
                || name.contains(".")
                        && Optional.ofNullable(pieces.get(Card.key(name.substring(0, name.lastIndexOf('.')))))
                                .filter(piece -> kind.of(piece).has(name.substring(name.lastIndexOf('.') + 1)))
                                .isPresent();
    }

    /** The members that a field stands for: a number, a set, or either after the name of an instance and a dot. */
    Map<Piece, int[]> resolve(Kind kind, Row row, String field) {
        Map<Piece, int[]> members = new LinkedHashMap<>();
        int dot = field.lastIndexOf('.');
        if (current == null && shared.containsKey(List.of(kind, Card.key(field)))) {
            shared.get(List.of(kind, Card.key(field)))
                    .forEach((piece, name) -> members.put(piece, kind.of(piece).get(name)));
        } else if (current == null && dot > 0 && !kind.of(loose).has(field)) {
            Piece piece = instance(row, field.substring(0, dot).replaceFirst("(?i)^assembly\\.", ""));
            members.put(piece, kind.of(piece).resolve(row, field.substring(dot + 1)));
        } else {
            members.put(here(), kind.of(here()).resolve(row, field));
        }
        return members;
    }

    private Piece instance(Row row, String name) {
        return Optional.ofNullable(pieces.get(Card.key(name)))
                .orElseThrow(() -> row.error("there is no instance " + Wording.quote(name) + "; "
                        + Wording.suggest(
                                name,
                                pieces.values().stream()
                                        .map(piece -> piece.name)
                                        .toList())));
    }
}
