package org.kerf.core.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.kerf.core.output.Overlay;
import org.kerf.core.solve.Contact;
import org.kerf.core.solve.Solution;

/** The contacts of a run as users see them: a table along each contactor, and maps of its cells. */
final class ContactViews {
    private final Map<String, Solution> shown = new LinkedHashMap<>();
    private final Map<String, Solution> strongest = new HashMap<>();

    /** A pair is shown at the last step, or at its strongest if it has parted by then. */
    void record(Solution solution) {
        for (String name : solution.structure().contacts().keySet()) {
            strongest.merge(
                    name, solution, (earlier, later) -> force(later, name) >= force(earlier, name) ? later : earlier);
            shown.put(name, force(solution, name) > 0 ? solution : strongest.get(name));
        }
    }

    List<Table> tables() {
        return shown.entrySet().stream()
                .map(pair -> {
                    Solution solution = pair.getValue();
                    return new Table(
                            pair.getKey().replaceAll("[^\\p{L}\\p{N}_-]", "_") + "-surface",
                            Optional.empty(),
                            List.of("along", "x", "y", "status", "pressure", "shear"),
                            nodes(solution, pair.getKey()).stream()
                                    .map(node -> new Table.Line(solution.step(), solution.time(), "", new double[] {
                                        node.along(),
                                        node.position().x(),
                                        node.position().y(),
                                        node.status().ordinal(),
                                        node.pressure(),
                                        node.force() > 0 ? node.pressure() * node.friction() / node.force() : 0
                                    }))
                                    .toList());
                })
                .toList();
    }

    static List<Overlay> overlays(Solution solution) {
        return solution.contacts().isEmpty()
                ? List.of()
                : List.of(
                        overlay(FieldFrame.CONTACT_STATUS, solution, node -> node.status()
                                .ordinal()),
                        overlay("contact pressure", solution, Contact.Node::pressure));
    }

    private static Overlay overlay(String title, Solution solution, ToDoubleFunction<Contact.Node> value) {
        Map<Map.Entry<String, Integer>, Double> byPiece = new HashMap<>();
        solution.structure().contacts().forEach((name, method) -> nodes(solution, name)
                .forEach(node -> byPiece.merge(
                        Map.entry(method.surfaces().get(0).body(), node.piece()),
                        value.applyAsDouble(node),
                        Math::max)));
        return new Overlay(
                title, true, (part, site, state) -> byPiece.getOrDefault(Map.entry(part.name(), site.piece()), 0.0));
    }

    private static List<Contact.Node> nodes(Solution solution, String name) {
        return solution.contacts()
                .get(List.copyOf(solution.structure().contacts().keySet()).indexOf(name))
                .nodes();
    }

    private static double force(Solution solution, String name) {
        return nodes(solution, name).stream().mapToDouble(Contact.Node::force).sum();
    }
}
