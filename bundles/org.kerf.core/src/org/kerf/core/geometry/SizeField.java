package org.kerf.core.geometry;

import java.util.Comparator;
import java.util.List;

/** The length of cell side wanted at each point: a largest size, and places that ask for less. */
public final class SizeField {
    /** The rate at which a size may grow with distance. */
    public static final double GROWTH = 0.2;

    private static final int LEAF = 8;

    private final double largest;
    private final List<Refinement> refinements;
    private final Cluster root;

    /** A size that holds within a radius of a point, and grows at a rate beyond it. */
    public record Refinement(Vector near, double size, double radius, double growth) {
        double at(double distance) {
            return size + growth * Math.max(0, distance - radius);
        }
    }

    /** Places near each other, with a bound that asks for no more than any of them, so that most need no look. */
    private record Cluster(Box box, Refinement bound, List<Refinement> places, List<Cluster> halves) {
        static Cluster of(List<Refinement> places) {
            Box box = Box.around(places.stream().map(Refinement::near).toList());
            Refinement bound = places.stream()
                    .reduce((one, other) -> new Refinement(
                            one.near,
                            Math.min(one.size, other.size),
                            Math.max(one.radius, other.radius),
                            Math.min(one.growth, other.growth)))
                    .orElseThrow();
            if (places.size() <= LEAF) {
                return new Cluster(box, bound, places, List.of());
            }
            List<Refinement> sorted = places.stream()
                    .sorted(Comparator.comparingDouble(
                            place -> place.near.component(box.width() > box.height() ? 0 : 1)))
                    .toList();
            return new Cluster(
                    box,
                    bound,
                    List.of(),
                    List.of(
                            of(sorted.subList(0, sorted.size() / 2)),
                            of(sorted.subList(sorted.size() / 2, sorted.size()))));
        }

        double least(Vector point, double known) {
            double size = known;
            if (bound.at(box.distance(point)) < size) {
                for (Refinement place : places) {
                    size = Math.min(size, place.at(place.near.distance(point)));
                }
                if (!halves.isEmpty()) {
                    int nearer = halves.get(0).box.distance(point)
                                    <= halves.get(1).box.distance(point)
                            ? 0
                            : 1;
                    size = halves.get(1 - nearer)
                            .least(point, halves.get(nearer).least(point, size));
                }
            }
            return size;
        }
    }

    public SizeField(double largest, List<Refinement> refinements) {
        this.largest = largest;
        this.refinements = refinements.stream()
                .filter(refinement -> refinement.size < largest)
                .toList();
        root = isUniform() ? null : Cluster.of(this.refinements);
    }

    public double largest() {
        return largest;
    }

    public List<Refinement> refinements() {
        return refinements;
    }

    public double at(Vector point) {
        return root == null ? largest : root.least(point, largest);
    }

    public boolean isUniform() {
        return refinements.isEmpty();
    }

    public SizeField scaled(double factor) {
        return new SizeField(
                largest * factor,
                refinements.stream()
                        .map(each -> new Refinement(each.near, each.size * factor, each.radius, each.growth * factor))
                        .toList());
    }
}
