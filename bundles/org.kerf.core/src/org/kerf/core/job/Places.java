package org.kerf.core.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Shape;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Place;
import org.kerf.model.located.Written;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;

/** Resolves what {@code where} names. */
final class Places {
    private final Definitions<Boundary> bodies;
    private final Function<String, Shape> shapes;
    private final Definitions<Crack> cracks;
    private final Formulas formulas;

    Places(Definitions<Boundary> bodies, Function<String, Shape> shapes, Definitions<Crack> cracks, Formulas formulas) {
        this.shapes = shapes;
        this.bodies = bodies;
        this.cracks = cracks;
        this.formulas = formulas;
    }

    Place resolve(Written where, Optional<String> body) {
        Place place = where.isList()
                ? point(formulas.point(where, Expected.COORDINATE, Expected.COORDINATE), body)
                : named(Forms.text(where, "a body, body.edge, a crack or a point [x, y]"));
        if (body.isPresent() && !body.get().equals(place.body())) {
            throw new InputException("'" + place + "' is not on the body '" + body.get() + "'; remove the key 'body'");
        }
        return place;
    }

    private Place named(String name) {
        if (cracks.names().contains(name)) {
            return new Place(Place.Kind.CRACK, cracks.get(name).body(), name, Vector.ZERO);
        }
        if (bodies.names().contains(name)) {
            return new Place(Place.Kind.BODY, name, "", Vector.ZERO);
        }
        String[] parts = name.split("\\.", 2);
        if (bodies.names().contains(parts[0]) && bodies.get(parts[0]).hasEdge(parts[1])) {
            return new Place(Place.Kind.EDGE, parts[0], parts[1], Vector.ZERO);
        }
        if (bodies.names().contains(parts[0]) && shapes.apply(parts[0]).groups().containsKey(parts[1])) {
            return new Place(Place.Kind.GROUP, parts[0], parts[1], Vector.ZERO);
        }
        boolean dotted = bodies.names().stream().anyMatch(body -> body.contains(".") && name.startsWith(body));
        if (dotted || !bodies.names().contains(parts[0]) && !bodies.isComplete()) {
            throw new AlreadyReported();
        }
        List<String> known = new ArrayList<>(bodies.names());
        bodies.all().forEach((key, each) -> each.names().forEach(edge -> known.add(key + "." + edge)));
        bodies.all()
                .keySet()
                .forEach(key -> shapes.apply(key).groups().keySet().forEach(group -> known.add(key + "." + group)));
        known.addAll(cracks.names());
        String meant = known.stream()
                .filter(each -> each.endsWith("." + name))
                .findFirst()
                .orElse(name);
        throw new InputException("there is no place " + Wording.quote(name) + "; " + Wording.suggest(meant, known));
    }

    private Place point(Vector point, Optional<String> body) {
        if (body.isEmpty() && (!bodies.isComplete() || bodies.names().isEmpty())) {
            throw new AlreadyReported();
        }
        Map<String, Boundary.Foot> feet = new LinkedHashMap<>();
        body.map(List::of)
                .orElse(List.copyOf(bodies.names()))
                .forEach(name -> feet.put(name, bodies.get(name).foot(point)));
        List<String> holders = feet.keySet().stream()
                .filter(name -> feet.get(name).depth() >= -bodies.get(name).tolerance())
                .toList();
        if (holders.isEmpty()) {
            String nearest = Collections.max(feet.keySet(), Comparator.comparingDouble(name -> feet.get(name)
                    .depth()));
            Boundary.Foot foot = feet.get(nearest);
            throw new InputException("the point " + point + " lies " + Wording.number(-foot.depth(), 3)
                    + " outside the body '" + nearest + "'; the nearest point on it is ["
                    + Wording.number(foot.point().x(), 9) + ", "
                    + Wording.number(foot.point().y(), 9) + "]");
        }
        if (holders.size() > 1) {
            throw new InputException("the point " + point + " is on the bodies " + String.join(" and ", holders)
                    + "; say which with 'body: " + holders.get(0) + "'");
        }
        return new Place(Place.Kind.POINT, holders.get(0), "", point);
    }
}
