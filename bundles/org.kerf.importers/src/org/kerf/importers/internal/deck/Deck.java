package org.kerf.importers.internal.deck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerf.importers.internal.ModelText;

/** A whole deck, read and written as a model. */
final class Deck {
    /** These only ask for output, steer a solver, or serve cards that are refused. */
    private static final Pattern HARMLESS = Pattern.compile(
            "END|PHYSICALCONSTANTS|PREPRINT|OUTPUT|MONITOR|PRINT|FILEFORMAT|CONTROLS|SECTIONCONTROLS|TIMEPOINTS|"
                    + "(NODE|EL|ELEMENT|CONTACT|ENERGY|SECTION)(PRINT|FILE|OUTPUT)");

    private static final Map<String, String> SPACES =
            Map.of("CPS", "plane-stress", "CPE", "plane-strain", "CAX", "axisymmetric");

    private final Path file;
    private final Assembly assembly = new Assembly();
    private final Steps steps = new Steps();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Materials materials = new Materials(assembly, steps);
    private final Thermal thermal = new Thermal(assembly, steps, notices::add);
    private final InitialStresses stresses = new InitialStresses(assembly, warnings::add);
    private final Map<Piece, double[]> velocities = new LinkedHashMap<>();
    private final ActionCards actionCards = new ActionCards(assembly, steps);
    private final Actions loads = new Actions(assembly, steps, actionCards);
    private final ContourIntegrals cracks = new ContourIntegrals(assembly, actionCards);
    private final List<ScopedCard> jointCards = new ArrayList<>();
    private final LevelSets levelSets = new LevelSets(assembly);
    private final List<Card> contours = new ArrayList<>();
    /** Each says whether a card was one of its own. */
    private final List<Predicate<Card>> readers = new ArrayList<>();

    private final List<Path> files = new ArrayList<>();
    private final Refusals refusals;
    private Map<String, List<String>> actions = Map.of("supports", new ArrayList<>(), "loads", new ArrayList<>());
    private String analysis = "";
    private String temperature = "";
    private Joints joints;
    private String title;
    private String text = "";
    private Card initial;

    Deck(Path file) {
        this.file = file;
        title = file.getFileName().toString();
        refusals = new Refusals(file);
        readers.add(card -> Joints.collect(new ScopedCard(card, assembly.here(), assembly), steps, jointCards));
        readers.add(levelSets::read);
        readers.add(materials::read);
        readers.add(thermal::read);
        readers.add(stresses::read);
        readers.add(steps::read);
        readers.add(actionCards::read);
        readers.add(this::readRest);
        List<Card> cards = Card.read(file, files);
        steps.survey(cards);
        MeshCards mesh = new MeshCards(assembly, refusals, warnings::add, notices::add);
        mesh.read(cards);
        mesh.forEachOther(card -> HARMLESS.matcher(card.keyword()).matches(), this::dispatch);
        if (refusals.meshIsSound()) {
            finish(cards);
        }
    }

    private void dispatch(Card card) {
        if (card.keyword().equals("ENDSTEP") && !refusals.isEmpty()) {
            // The step's own procedure may have been refused.
            refusals.quietly(() -> read(card));
        } else {
            refusals.attempt(card, this::read);
        }
    }

    private void read(Card card) {
        if (readers.stream().noneMatch(reader -> reader.test(card))) {
            throw card.unsupported(card.title());
        }
    }

    private boolean readRest(Card card) {
        switch (card.keyword()) {
            case "INITIALCONDITIONS" -> velocity(card.allow("TYPE=VELOCITY"));
            case "CONTOURINTEGRAL" -> contours.add(card);
            case "RESTART" -> card.allow("WRITE FREQUENCY OVERLAY NUMBERINTERVAL TIMEMARKS");
            case "HEADING" ->
                title = Stream.concat(
                                Stream.of(card.head().text().replaceFirst("(?i)^\\*\\s*[a-z]+[\\s,]*", "")),
                                card.rows().stream().map(Row::text))
                        .filter(line -> !line.isEmpty())
                        .findFirst()
                        .orElse(title);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** What needs all the cards. */
    private void finish(List<Card> cards) {
        refusals.attempt(() -> steps.requireClosed(cards.get(cards.size() - 1).head()));

        boolean ring = pieces().get(0).types.keySet().iterator().next().startsWith("CAX");
        joints = new Joints(
                jointCards,
                cards,
                new JointText(steps.isForAbaqus(), ring, steps, warnings::add, notices::add),
                refusals);
        joints.read(assembly, loads, () -> refusals.attempt(() -> actions = loads.lines()));
        refusals.attempt(thermal::finish);
        refusals.attempt(() -> actions.get("supports").addAll(thermal.supports()));
        refusals.attempt(() -> actions.get("loads").addAll(stresses.lines()));
        pieces().forEach(piece -> piece.sections.forEach(
                section -> refusals.attempt(() -> materials.of(piece, section, thermal.setting()))));
        if (!steps.all().isEmpty()) {
            refusals.attempt(
                    () -> analysis = "analysis: " + new Analysis(steps, loads.tables(), notices::add).text() + "\n");
        }
        refusals.attempt(() -> temperature = thermal.text(materials.readTemperature()));
        warnings.addAll(steps.warnings());
        refusals.attempt(() -> levelSets.traced().forEach(crack -> cracks.add(crack, joints::friction)));
        contours.forEach(card -> refusals.attempt(card, cracks::read));
        refusals.attempt(() -> space());
        refusals.attempt(() -> text = write());
    }

    Refusals refusals() {
        return refusals;
    }

    List<Path> files() {
        return files;
    }

    /** The model, unless the deck is refused. */
    String text() {
        return text;
    }

    List<Piece> pieces() {
        return assembly.pieces();
    }

    List<String> warnings() {
        return warnings.stream().distinct().toList();
    }

    Set<String> notices() {
        return notices;
    }

    static String body(Piece piece) {
        return piece.name.replace('.', '_');
    }

    private void velocity(Card card) {
        initial = card;
        card.required("TYPE");
        for (Row row : card.rows()) {
            long direction = row.atMost(3, "node, direction and value").whole(row.field(1));
            if (direction == 1 || direction == 2) {
                assembly.resolve(Assembly.Kind.NODES, row, row.field(0)).forEach((piece, nodes) -> {
                    double[] values = Arrays.copyOf(
                            velocities.getOrDefault(piece, new double[0]),
                            2 * piece.mesh.nodeIds().size());
                    Arrays.stream(nodes).forEach(node -> values[2 * node + (int) direction - 1] = row.number(2, 0));
                    velocities.put(piece, values);
                });
            } else if (row.number(2, 0) != 0) {
                throw row.error("a velocity in direction " + direction + " is out of the plane; give direction 1 or 2");
            }
        }
    }

    private String initial(Piece piece) {
        double[] values =
                Arrays.copyOf(velocities.get(piece), 2 * piece.mesh.nodeIds().size());
        return "- {where: " + ModelText.quoted(body(piece)) + ", velocity: " + Velocities.field(piece, values, initial)
                + "}";
    }

    private String write() {
        String space = space();
        List<String> bodies =
                pieces().stream().flatMap(piece -> lines(piece, space).stream()).toList();
        List<String> outputs = Stream.concat(
                        Stream.concat(
                                Stream.of("energy: energy")
                                        .filter(any -> steps.modal().isEmpty()),
                                Stream.concat(thermal.outputs(), cracks.outputs())),
                        joints.after("outputs", List.of()).stream())
                .toList();
        return Stream.concat(warnings().stream(), notices.stream())
                        .map(remark -> "# On import: " + ModelText.printable(remark) + ".\n")
                        .collect(Collectors.joining())
                + "kerf: 1\ntitle: " + ModelText.quoted(title) + "\nspace: " + space + "\n"
                + (materials.lines().isEmpty()
                        ? ModelText.STEEL
                        : ModelText.section("materials", joints.after("materials", materials.lines())))
                + ModelText.section("bodies", joints.after("bodies", bodies))
                + ModelText.section("cracks", cracks.cracks())
                + ModelText.section("connections", joints.after("connections", List.of()))
                + ModelText.section("contacts", joints.after("contacts", List.of()))
                + temperature + ModelText.section("supports", joints.after("supports", actions.get("supports")))
                + ModelText.section("loads", joints.after("loads", actions.get("loads")))
                + ModelText.section(
                        "initial",
                        velocities.keySet().stream()
                                .filter(pieces()::contains)
                                .map(this::initial)
                                .toList())
                + analysis
                + ModelText.section("outputs", outputs);
    }

    /** That of its first elements. */
    static String space(Piece piece) {
        return SPACES.get(piece.types.keySet().iterator().next().substring(0, 3));
    }

    private String space() {
        String first = pieces().get(0).types.keySet().iterator().next();
        pieces().forEach(piece -> piece.types.forEach((type, card) -> {
            if (!type.startsWith(first.substring(0, 3))) {
                throw card.head()
                        .error(type + " and " + first
                                + " mix two spaces, which is not supported; use one of CPS, CPE and CAX");
            }
        }));
        return SPACES.get(first.substring(0, 3));
    }

    private List<String> lines(Piece piece, String space) {
        boolean reduced = piece.types.keySet().stream().allMatch(type -> type.endsWith("8R"))
                && piece.mesh.cellIds().size() > 1;
        boolean enhanced = piece.types.keySet().stream().allMatch(type -> type.matches("...4IH?"));
        List<String> replaced = piece.types.keySet().stream()
                .filter(type -> type.length() > 4 && !reduced && !enhanced)
                .toList();
        int size = piece.types.keySet().stream()
                .mapToInt(type -> type.charAt(3) - '0')
                .max()
                .orElseThrow();
        String element = (size % 3 == 0 ? "tri" : "quad") + size;
        if (reduced) {
            notices.add(piece.types.keySet().iterator().next()
                    + " is replaced by Kerf's quad8, with the same reduced integration");
        }
        if (!replaced.isEmpty()) {
            notices.add(String.join(" and ", replaced) + " is replaced by Kerf's " + element
                    + ", which is fully integrated and cures volumetric locking"
                    + (size == 4 ? "; it is stiffer in bending" : ""));
        }
        List<String> lines = new ArrayList<>(List.of(
                ModelText.quoted(body(piece)) + ":",
                "  shape: "
                        + ModelText.shape(file, Optional.of(piece.name).filter(any -> pieces().size() > 1))
                                .replaceFirst("}$", joints.isSlit(piece) ? ", merge: false}" : "}"),
                "  element: "
                        + (reduced
                                ? "{type: quad8, integration: reduced}"
                                : replaced.isEmpty()
                                        ? "{type: " + element + ", formulation: "
                                                + (enhanced ? "enhanced}" : "standard}")
                                        : element)));
        if (steps.all().isEmpty() && pieces().stream().allMatch(each -> each.sections.isEmpty())) {
            lines.add("  material: steel");
            return lines;
        }
        requireSections(piece);

        lines.add("  material: "
                + bySection(piece, section -> ModelText.quoted(materials.of(piece, section, thermal.setting()))));
        if (!space.equals("axisymmetric")) {
            lines.add("  thickness: "
                    + bySection(
                            piece,
                            section -> ModelText.number(
                                    section.rows().isEmpty()
                                            ? 1
                                            : section.onlyRow()
                                                    .atMost(1, "the thickness")
                                                    .number(0, 1))));
        }
        return lines;
    }

    private static void requireSections(Piece piece) {
        BitSet covered = new BitSet();
        piece.sections.forEach(
                section -> Arrays.stream(piece.cellSets.resolve(section.head(), section.required("ELSET")))
                        .forEach(covered::set));
        if (covered.nextClearBit(0) < piece.mesh.cellIds().size()) {
            throw piece.types
                    .values()
                    .iterator()
                    .next()
                    .head()
                    .error("element " + piece.mesh.cellIds().id(covered.nextClearBit(0))
                            + " has no *SOLID SECTION; give it one");
        }
    }

    private static String bySection(Piece piece, Function<Card, String> value) {
        Map<String, String> values = new LinkedHashMap<>();
        piece.sections.stream()
                .filter(section -> piece.cellSets.has(section.required("ELSET"))
                        && piece.cellSets.get(section.required("ELSET")).length > 0)
                .forEach(section -> values.put(
                        ModelText.quoted(piece.regionName(section.required("ELSET"))), value.apply(section)));
        return Set.copyOf(values.values()).size() == 1
                ? values.values().iterator().next()
                : values.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .collect(Collectors.joining(", ", "{", "}"));
    }
}
