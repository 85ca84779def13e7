package org.kerf.editor.canvas;

import java.util.List;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Place;

/** A gesture of up to two clicks, which shows the places that they would choose. */
interface TwoPlaceGesture extends Gesture {
    List<Place> places(List<Click> clicks, Snapper snapper);

    @Override
    default List<List<Vector>> preview(List<Click> clicks, Snapper snapper) {
        return places(clicks, snapper).stream()
                .flatMap(place -> snapper.lines(place).stream())
                .toList();
    }

    @Override
    default boolean isComplete(List<Click> clicks) {
        return clicks.size() == 2;
    }
}
