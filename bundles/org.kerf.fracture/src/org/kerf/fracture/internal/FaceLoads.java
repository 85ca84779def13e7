package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Place;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.Loading;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;

/** Where the loads on the faces round a tip come from: the crack, and the edges that a seam or a half lies on. */
final class FaceLoads {
    private final FracturePostProcessor.TipRegion region;
    private final Place crack;
    private final List<Side> sides = new ArrayList<>();

    private record Side(Segment chord, List<Place> places) {}

    FaceLoads(FracturePostProcessor.TipRegion region) {
        this.region = region;
        Part part = region.part();
        crack = new Place(Place.Kind.CRACK, part.name(), region.tip().crack(), Vector.ZERO);
        if (region.tip().branch().form() != Crack.Form.CUT) {
            Set<Integer> pieces = Set.copyOf(region.pieces());
            part.basis().edges().forEach((name, traces) -> traces.stream()
                    .filter(trace -> pieces.contains(trace.piece()) && part.isCrackFace(trace))
                    .forEach(trace -> sides.add(new Side(
                            trace.chord(part.basis()),
                            Stream.concat(Stream.of(crack), part.edgesOf(name).stream())
                                    .toList()))));
        }
    }

    boolean isCoveredBy(Loading load) {
        return load.covers(crack)
                || sides.stream().flatMap(side -> side.places.stream()).anyMatch(load::covers);
    }

    /** The places that a point of the face with this outward normal is in. */
    List<Place> at(Vector point, Vector normal) {
        if (sides.isEmpty()) {
            return List.of(crack);
        }
        return sides.stream()
                .filter(side -> side.chord.direction().right().dot(normal) > 0
                        && side.chord.distance(point) < 0.01 * side.chord.length())
                .min(Comparator.comparingDouble(side -> side.chord.distance(point)))
                .map(Side::places)
                .orElse(List.of(crack));
    }

    /** Of the loads, and of contact with the other face. */
    Vector traction(Solution solution, Vector point, Vector normal) {
        Vector sum = ShutTip.faces(region, solution)
                .map(faces -> faces.at(point).on(normal))
                .orElse(Vector.ZERO);
        for (Place place : at(point, normal)) {
            sum = sum.plus(solution.traction(place, point, normal));
        }
        return sum;
    }
}
