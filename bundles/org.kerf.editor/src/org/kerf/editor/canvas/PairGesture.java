package org.kerf.editor.canvas;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kerf.core.catalogue.Declaration;
import org.kerf.core.catalogue.Parameter;
import org.kerf.core.mechanics.Place;
import org.kerf.editor.document.ModelDocument;
import org.kerf.editor.document.Proposal;
import org.kerf.editor.document.Yaml;
import org.kerf.model.problem.InputException;
import org.kerf.model.yaml.Node;

/** Two clicks, for a contribution that requires two places, or a place and then a point. */
record PairGesture(Declaration type, List<Parameter> keys, Function<Node.Pairs, Proposal> made)
        implements TwoPlaceGesture {
    /** The key of each place that a type requires, a list once for each of its items; after a lone place, its point. */
    static List<Parameter> keys(Declaration type) {
        List<Parameter> places = required(type, Parameter.Value.PLACE)
                .flatMap(key ->
                        Collections.nCopies(
                                key.count().list() ? Math.max(2, key.count().fewest()) : 1, key)
                                .stream())
                .toList();
        return places.size() == 1
                ? Stream.concat(
                                places.stream(),
                                required(type, Parameter.Value.POINT)
                                        .filter(key -> !key.count().list()))
                        .toList()
                : places;
    }

    private static Stream<Parameter> required(Declaration type, Parameter.Value kind) {
        return type.parameters().stream().filter(key -> key.isRequired() && key.value() == kind);
    }

    @Override
    public String hint(int clicks) {
        Parameter key = keys.get(Math.min(1, clicks));
        String what = key.count().list()
                ? (clicks == 0 ? "first" : "second") + " of the " + key.name()
                : key.name().equals("where") ? "place" : key.name();
        return "Click the " + what + ". " + key.help();
    }

    @Override
    public Optional<Proposal> propose(List<Click> clicks, Snapper snapper, ModelDocument document) {
        List<Place> places = isComplete(clicks) ? places(clicks, snapper) : List.of();
        if (places.size() < (endsAtPoint() ? 1 : 2)) {
            throw new InputException((endsAtPoint() ? "" : "Two different places are needed. ") + hint(0));
        }
        Node.Pairs given = Yaml.typed(type.id());
        if (keys.get(0).count().list()) {
            given = given.with(
                    keys.get(0).name(),
                    Yaml.list(places.stream()
                            .map(place -> place.kind() == Place.Kind.POINT
                                    ? (Node) Yaml.point(place.point())
                                    : Yaml.text(place.toString()))
                            .toList()));
        } else {
            given = DropGesture.at(given, keys.get(0).name(), places.get(0), document);
            given = endsAtPoint()
                    ? given.with(keys.get(1).name(), Yaml.point(clicks.get(1).point()))
                    : DropGesture.at(given, keys.get(1).name(), places.get(1), document);
        }
        return Optional.of(made.apply(given));
    }

    private boolean endsAtPoint() {
        return keys.get(1).value() == Parameter.Value.POINT;
    }

    /** Where two bodies meet, the second click means the other one. */
    @Override
    public List<Place> places(List<Click> clicks, Snapper snapper) {
        Optional<Place> first = snapper.place(clicks.get(0).pixel(), keys.get(0).words());
        Optional<Place> second = first.filter(place -> clicks.size() > 1 && !endsAtPoint())
                .flatMap(place -> snapper.without(place.body())
                        .place(clicks.get(1).pixel(), keys.get(1).words())
                        .or(() ->
                                snapper.place(clicks.get(1).pixel(), keys.get(1).words())));
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
