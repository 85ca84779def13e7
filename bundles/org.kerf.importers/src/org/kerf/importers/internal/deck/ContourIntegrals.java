package org.kerf.importers.internal.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.geometry.Vector;
import org.kerf.importers.internal.ModelText;
import org.kerf.model.problem.Wording;

/** The cracks of a deck. Where *CONTOUR INTEGRAL names one by its tip, the rest is found on the mesh's boundary. */
final class ContourIntegrals {
    private final Assembly assembly;
    private final ActionCards actions;
    private final List<Found> cracks = new ArrayList<>();

    private final Set<Integer> asked = new TreeSet<>();

    /**
     * One crack.
     *
     * @param feature the name of its *ENRICHMENT, if it has one
     * @param faces further keys of the crack */
    private record Found(Piece piece, List<Vector> path, String feature, String faces) {}

    ContourIntegrals(Assembly assembly, ActionCards actions) {
        this.assembly = assembly;
        this.actions = actions;
    }

    /** A crack that is given by level sets. Its faces touch, with some friction, if it names an interaction. */
    void add(LevelSets.Traced crack, ToDoubleFunction<Card> friction) {
        cracks.add(new Found(
                crack.piece(),
                crack.path(),
                crack.card().word("NAME", ""),
                crack.card().has("INTERACTION")
                        ? ", faces: contact, friction: " + ModelText.number(friction.applyAsDouble(crack.card()))
                        : ""));
    }

    /** The direction of advance is not read, since the faces show it. */
    void read(Card card) {
        card.allow("CONTOURS CRACKNAME CRACKTIPNODES FREQUENCY NORMAL OUTPUT SYMM TYPE=J|KFACTORS|T-STRESS "
                + "DIRECTION XFEM");
        if (card.has("XFEM")) {
            String name = card.required("CRACKNAME");
            List<Integer> named = IntStream.range(0, cracks.size())
                    .filter(k -> cracks.get(k).feature.equals(Card.key(name)))
                    .boxed()
                    .toList();
            if (named.isEmpty()) {
                throw card.head()
                        .error("there is no crack " + Wording.quote(name)
                                + "; give it an *ENRICHMENT, and *INITIAL CONDITIONS, TYPE=ENRICHMENT");
            }
            asked.addAll(named);
            return;
        }
        if (card.rows().size() < (card.has("NORMAL") ? 2 : 1)) {
            throw card.head().error(card.title() + " names no tip; add a line with its node");
        }
        for (Row row : card.rows().stream().skip(card.has("NORMAL") ? 1 : 0).toList()) {
            assembly.resolve(Assembly.Kind.NODES, row, row.field(card.has("CRACKTIPNODES") ? 1 : 0))
                    .forEach((piece, nodes) -> {
                        if (!assembly.pieces().contains(piece)) {
                            throw row.error(Wording.quote(row.field(0))
                                    + " is in no element; name the node at the crack's tip");
                        }
                        Rim rim = new Rim(piece.build());
                        List<Vector> path = (card.has("SYMM")
                                        ? rim.freeStretch(nodes, (node, axis) -> actions.holds(piece, node, axis))
                                        : rim.seam(nodes))
                                .orElseThrow(() -> row.error("no crack ends at " + Wording.quote(row.field(0))
                                        + "; name the node where "
                                        + (card.has("SYMM")
                                                ? "the held ligament starts"
                                                : "a seam of doubled nodes ends, or for a half model add SYMM")));
                        if (cracks.stream().noneMatch(known -> known.piece == piece && known.path.containsAll(path))) {
                            asked.add(cracks.size());
                            cracks.add(new Found(piece, path, "", ""));
                        }
                    });
        }
    }

    List<String> cracks() {
        return IntStream.range(0, cracks.size())
                .mapToObj(k -> "crack-" + (k + 1) + ": {body: " + ModelText.quoted(Deck.body(cracks.get(k).piece))
                        + ", path: " + ModelText.table(cracks.get(k).path) + cracks.get(k).faces + "}")
                .toList();
    }

    Stream<String> outputs() {
        return asked.stream()
                .mapToInt(index -> index + 1)
                .mapToObj(k ->
                        (cracks.size() == 1 ? "K" : "K-" + k) + ": {type: stress-intensity, crack: crack-" + k + "}");
    }
}
