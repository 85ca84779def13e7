package org.kerf.importers.internal.deck;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.importers.internal.ModelText;
import org.kerf.model.problem.Wording;

/** The materials and surface interactions of a deck. */
final class Materials {
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> keys = new HashMap<>();
    private final Map<String, Double> frictions = new HashMap<>();
    private final Consumer<String> warnings;
    private Map<String, String> material;
    private String interaction;

    Materials(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Whether the card was one of these. */
    boolean read(Card card) {
        switch (card.keyword()) {
            case "MATERIAL" -> {
                material = new LinkedHashMap<>(Map.of("type", "elastic"));
                names.put(Card.key(card.allow("NAME").required("NAME")), card.required("NAME"));
                keys.put(Card.key(card.required("NAME")), material);
            }
            case "ELASTIC" -> {
                Row row = card.allow("TYPE=ISO|ISOTROPIC").onlyRow().atMost(3, "E and nu");
                if (row.number(0, 0) <= 0 || row.number(1, 0) <= -1 || row.number(1, 0) >= 0.5) {
                    throw row.error(
                            "these constants are not those of a solid; make E above 0, and nu between -1 and 0.5");
                }
                open(card).put("E", ModelText.number(row.number(0, 0)));
                material.put("nu", ModelText.number(row.number(1, 0)));
            }
            case "DENSITY" ->
                open(card)
                        .put(
                                "density",
                                ModelText.number(card.allow("")
                                        .onlyRow()
                                        .atMost(2, "the density")
                                        .number(0, 0)));
            case "PLASTIC" -> plastic(card.allow("HARDENING=ISOTROPIC|KINEMATIC"));
            // These act only through temperatures, which are refused.
            case "EXPANSION", "CONDUCTIVITY", "SPECIFICHEAT" -> open(card);
            case "SURFACEINTERACTION" -> {
                interaction = Card.key(card.allow("NAME").required("NAME"));
                frictions.put(interaction, 0.0);
            }
            case "FRICTION" ->
                frictions.put(
                        interaction,
                        card.allow("SLIPTOLERANCE LAGRANGE")
                                .onlyRow()
                                .atMost(2, "the coefficient")
                                .number(0, 0));
            case "SURFACEBEHAVIOR" -> {
                if (!card.allow("PRESSURE-OVERCLOSURE=HARD|LINEAR DIRECT PENALTY AUGMENTEDLAGRANGE")
                        .word("PRESSURE-OVERCLOSURE", "HARD")
                        .equals("HARD")) {
                    warnings.accept("the contact stiffness (" + card.place()
                            + ") is replaced by exact contact; use 'penalty' if the surfaces are meant to be soft");
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private Map<String, String> open(Card card) {
        if (material == null) {
            throw card.head().error(card.title() + " stands before any *MATERIAL; put one above it");
        }
        return material;
    }

    private void plastic(Card card) {
        List<Vector> rows = card.rows().stream()
                .map(row ->
                        new Vector(row.atMost(3, "stress and plastic strain").number(1, 0), row.number(0, 0)))
                .toList();
        boolean kinematic = card.word("HARDENING", "").equals("KINEMATIC");
        if (rows.isEmpty()
                || rows.get(0).x() != 0
                || Segment.along(rows).stream()
                        .anyMatch(line -> line.to().x() <= line.from().x())
                || kinematic && rows.size() > 2) {
            throw card.head()
                    .error("this is not one curve; give stress and plastic strain, with strains that rise "
                            + "from 0, and two lines at most if it is kinematic");
        }
        open(card).put("type", "von-mises");
        material.put("yield", ModelText.number(rows.get(0).y()));
        if (rows.size() > 1) {
            material.put(
                    kinematic ? "kinematic" : "hardening",
                    kinematic
                            ? ModelText.number((rows.get(1).y() - rows.get(0).y())
                                    / rows.get(1).x())
                            : ModelText.table(rows));
        }
    }

    /** The name, as it was defined, of a section's material. */
    String of(Card section) {
        String key = Card.key(section.required("MATERIAL"));
        if (!keys.getOrDefault(key, Map.of()).containsKey("E")) {
            throw section.head()
                    .error("there is no material " + Wording.quote(section.required("MATERIAL"))
                            + " with *ELASTIC; add it");
        }
        return names.get(key);
    }

    boolean isPlastic(String name) {
        return keys.get(Card.key(name)).containsKey("yield");
    }

    String line(String name) {
        return ModelText.quoted(name) + ": "
                + keys.get(Card.key(name)).entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .collect(Collectors.joining(", ", "{", "}"));
    }

    double friction(Card pair) {
        return Optional.ofNullable(frictions.get(Card.key(pair.required("INTERACTION"))))
                .orElseThrow(() -> pair.head()
                        .error("there is no interaction " + Wording.quote(pair.required("INTERACTION"))
                                + "; add its *SURFACE INTERACTION"));
    }
}
