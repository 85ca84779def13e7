package org.kerf.importers.internal.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerf.core.geometry.Vector;
import org.kerf.importers.internal.ModelText;
import org.kerf.importers.internal.deck.ActionCards.Channel;
import org.kerf.importers.internal.deck.ActionCards.Said;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.IntList;

/** The supports and loads of a deck. The nodes, faces or cells that end with the same table of time become a group. */
final class Actions {

    private final Assembly assembly;
    private final Steps steps;
    private final ActionCards cards;
    private final List<List<Vector>> tables = new ArrayList<>();
    private SupportRules supports;
    private LoadRules inAbaqus;
    private LoadRules inCalculix;

    /**
     * A support or a force on one node.
     *
     * @param direction from 1 to 6
     * @param table its value against time
     * @param timing the keys with which a support starts and ends; empty if it always acts
     */
    record Nodal(boolean isSupport, int direction, List<Vector> table, String timing, Row row) {}

    private record Group(Piece piece, Statement.Action action, List<Vector> table) {}

    Actions(Assembly assembly, Steps steps, ActionCards cards) {
        this.cards = cards;
        this.assembly = assembly;
        this.steps = steps;
    }

    /**
     * Hands over all that acts on a node, for a caller that writes it in another way. All cards must have been read.
     */
    List<Nodal> take(Piece piece, int node) {
        List<Nodal> taken = new ArrayList<>();
        cards.said().forEach((channel, members) -> {
            Said own = channel.piece() == piece && channel.direction() > 0 ? members.remove(node) : null;
            if (own != null) {
                groups(channel, own)
                        .forEach(group -> taken.add(new Nodal(
                                own.last().is("support"),
                                channel.direction(),
                                group.table,
                                group.action.keys(),
                                own.last().row())));
            }
        });
        return taken;
    }

    private List<Group> groups(Channel channel, Said member) {
        if (supports == null) {
            cards.requireOneLoadCase();
            supports = new SupportRules(steps, cards.cards());
            inAbaqus = new LoadRules(steps, cards.cards(), true);
            inCalculix = new LoadRules(steps, cards.cards(), false);
        }
        Statement last = member.last();
        List<Group> groups = new ArrayList<>();
        if (last.is("support")) {
            supports.holds(member.lines())
                    .forEach(hold -> groups.add(new Group(
                            channel.piece(),
                            new Statement.Action("support", last.action().direction(), hold.timing()),
                            hold.table())));
        } else {
            loads(member.lines()).forEach((action, table) -> groups.add(new Group(channel.piece(), action, table)));
        }
        groups.forEach(group -> tables.add(group.table));
        return groups;
    }

    private Map<Statement.Action, List<Vector>> loads(List<Statement> lines) {
        Statement last = lines.get(lines.size() - 1);
        Map<Statement.Action, List<Vector>> abaqus = inAbaqus.tables(lines);
        if (last.is("traction")) {
            return abaqus;
        }
        if (last.is("spin") && abaqus.values().stream().flatMap(List::stream).anyMatch(row -> row.y() < 0)) {
            steps.differ(last.card(), "pulls inward while a spin's amplitude is negative", "drops the spin then", true);
        }
        if (last.is("spin")
                && lines.stream()
                                .map(line -> List.of(line.place(), line.action()))
                                .distinct()
                                .count()
                        > 1) {
            steps.differ(
                    last.card(),
                    "adds the spins of other sets, and replaces that of the same set",
                    "may keep an element's first spin",
                    true);
            return abaqus;
        }
        Map<Statement.Action, List<Vector>> calculix = inCalculix.tables(lines);
        if (!inAbaqus.agree(abaqus, calculix)) {
            String calculixReplaces = last.action().isOnVolume()
                    ? "one of the same set and direction"
                    : "any on the same " + (last.is("force") ? "node" : "face");
            steps.differ(
                    last.card(),
                    "replaces an earlier step's load of the same keyword, type and set, "
                            + "and removes by OP=NEW those of its own keyword",
                    "replaces " + calculixReplaces + ", and heeds OP=NEW on a step's first card alone, "
                            + "with *DLOAD and *DSLOAD as one",
                    steps.isForAbaqus());
        }
        return steps.isForAbaqus() ? abaqus : calculix;
    }

    /** Those of all that has been taken or written. */
    List<List<Vector>> tables() {
        return tables;
    }

    /** The lines of supports and of loads, by section. This adds a group to a piece where none of its sets fits. */
    Map<String, List<String>> lines() {
        Map<Group, IntList> groups = new LinkedHashMap<>();
        cards.said().forEach((channel, members) -> {
            Map<Said, List<IntList>> read = new IdentityHashMap<>();
            members.forEach((member, own) -> read.computeIfAbsent(own, unused -> acting(channel, own).stream()
                            .map(group -> groups.computeIfAbsent(group, same -> new IntList()))
                            .toList())
                    .forEach(list -> list.add(member)));
        });
        Map<String, List<String>> lines = Map.of("supports", new ArrayList<>(), "loads", new ArrayList<>());
        groups.forEach((group, list) -> {
            double peak = Timetable.peak(group.table);
            boolean support = group.action.type().equals("support");
            int[] members = Arrays.stream(list.toArray()).sorted().toArray();
            lines.get(support ? "supports" : "loads")
                    .add("- {" + (support ? "" : "type: " + group.action.type() + ", ") + "where: "
                            + ModelText.quoted(place(group, members)) + ", " + value(group.action, peak, members.length)
                            + amplitude(group.table, peak) + keys(group.action) + "}");
        });
        return lines;
    }

    private List<Group> acting(Channel channel, Said member) {
        if (!assembly.pieces().contains(channel.piece())) {
            throw member.last()
                    .row()
                    .error(Wording.quote(member.last().row().field(0))
                            + " is in no element, and nothing joins it to one; remove the line");
        }
        List<Group> groups = groups(channel, member).stream()
                .filter(group ->
                        Timetable.peak(group.table) != 0 || member.last().is("support") && channel.direction() <= 2)
                .toList();
        if (channel.direction() > 2 && !groups.isEmpty()) {
            throw member.last()
                    .row()
                    .error("the direction " + channel.direction()
                            + " is out of the plane, and can only be held at 0; give direction 1 or 2");
        }
        return groups;
    }

    /** Without large displacement or a preload, it does not matter how a traction follows. */
    private String keys(Statement.Action action) {
        String keys = steps.isLarge() ? action.keys() : action.keys().replace(", area: deformed", "");
        return steps.isLarge() || steps.modal().isPresent() ? keys : keys.replace(", follow: true", "");
    }

    private static String value(Statement.Action action, double size, int count) {
        Vector vector = action.direction().times(action.type().equals("force") ? size * count : size);
        return switch (action.type()) {
            case "support" -> (action.direction().x() == 1 ? "ux: " : "uy: ") + ModelText.number(size);
            case "pressure" -> "value: " + ModelText.number(size);
            case "spin" ->
                "rpm: " + ModelText.number(Math.sqrt(Math.abs(size)) * 30 / Math.PI) + ", center: "
                        + ModelText.pair(
                                action.direction().x(), action.direction().y());
            default -> "value: " + ModelText.pair(vector.x(), vector.y());
        };
    }

    /** The key, after a comma, that makes a table of its peak; nothing where the default does that. */
    String amplitude(List<Vector> table, double peak) {
        List<Vector> factors =
                table.stream().map(row -> new Vector(row.x(), row.y() / peak)).toList();
        boolean usual = factors.stream().allMatch(row -> row.y() == (steps.isDynamic() ? 1 : row.x()))
                && (steps.general().size() <= 1 || steps.modal().isPresent())
                && (steps.isDynamic() || !steps.mayBeTimed());
        return peak == 0 || usual ? "" : ", amplitude: " + ModelText.table(factors);
    }

    private static String place(Group group, int[] members) {
        Piece piece = group.piece;
        String type = group.action.type();
        if (group.action.isOnVolume() && members.length == piece.mesh.cellIds().size()) {
            return Deck.body(piece);
        }
        Sets sets = group.action.isOnVolume()
                ? piece.cellSets
                : type.equals("support") ? piece.nodeSets : type.equals("force") ? piece.points : piece.surfaces;
        return place(piece, sets, members, type);
    }

    /** A set with just these members, made if there is none. */
    static String place(Piece piece, Sets sets, int[] members, String stem) {
        String name = (sets == piece.points ? Optional.<String>empty() : sets.nameOf(members)).orElseGet(() -> {
            String made = piece.unused(stem);
            sets.add(made, Arrays.stream(members));
            return made;
        });
        return Deck.body(piece) + "."
                + (sets == piece.cellSets
                        ? piece.regionName(name)
                        : sets == piece.nodeSets ? piece.nodeSetName(name) : sets.written(name));
    }
}
