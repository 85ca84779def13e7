package org.kerf.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.kerf.core.catalogue.Declaration;
import org.kerf.core.catalogue.Parameter;
import org.kerf.core.mechanics.Place;
import org.kerf.editor.document.ModelDocument;
import org.kerf.editor.document.Proposal;
import org.kerf.editor.document.Yaml;
import org.kerf.model.problem.InputException;
import org.kerf.model.yaml.Node;

/** A click for each item of a list of places with values, such as the terms of an equation. */
record TermsGesture(Declaration type, Parameter terms, Function<Node.Pairs, Proposal> made) implements TwoPlaceGesture {
    /** The list of this kind that a type requires, if any. */
    static Optional<Parameter> key(Declaration type) {
        return type.parameters().stream()
                .filter(key ->
                        key.isRequired() && key.count().list() && place(key).isPresent())
                .findFirst();
    }

    private static Optional<Parameter> place(Parameter group) {
        return group.members().stream()
                .filter(key -> key.value() == Parameter.Value.PLACE
                        && (key.isRequired() || key.words().contains("edge")))
                .findFirst();
    }

    @Override
    public String hint(int clicks) {
        return clicks == 0
                ? "Click the place of the first of the " + terms.name() + ". "
                        + place(terms).orElseThrow().help()
                : "Click the second place, or press Enter for one alone. Add others under Properties.";
    }

    @Override
    public Optional<Proposal> propose(List<Click> clicks, Snapper snapper, ModelDocument document) {
        List<Place> places = places(clicks, snapper);
        if (places.isEmpty() || places.size() < clicks.size()) {
            throw new InputException(hint(0));
        }
        List<Node> items = new ArrayList<>();
        for (Place place : places) {
            Node.Pairs item =
                    DropGesture.at(Yaml.mapping(), place(terms).orElseThrow().name(), place, document);
            for (Parameter key : terms.members()) {
                // The second coefficient is opposite to the first, so that the two places move alike.
                if (key.value() == Parameter.Value.NUMBER && key.example().isPresent()) {
                    item = item.with(
                            key.name(),
                            Yaml.text(
                                    (items.isEmpty() ? "" : "-") + key.example().get()));
                }
            }
            items.add(document.edits().templates().filled(terms.members(), item));
        }
        return Optional.of(made.apply(Yaml.typed(type.id()).with(terms.name(), Yaml.list(items))));
    }

    @Override
    public String readout(List<Click> clicks) {
        return "";
    }

    @Override
    public List<Place> places(List<Click> clicks, Snapper snapper) {
        return clicks.stream()
                .flatMap(click ->
                        snapper.place(click.pixel(), place(terms).orElseThrow().words()).stream())
                .distinct()
                .toList();
    }
}
