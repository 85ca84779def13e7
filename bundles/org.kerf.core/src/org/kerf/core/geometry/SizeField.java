package org.kerf.core.geometry;

import java.util.List;

/** The length of cell side wanted at each point: a largest size, and places that ask for less. */
public record SizeField(double largest, List<Refinement> refinements) {
    /** The rate at which a size may grow with distance. */
    public static final double GROWTH = 0.2;

    /** A size that holds within a radius of a point, and grows at a rate beyond it. */
    public record Refinement(Vector near, double size, double radius, double growth) {}

    public SizeField {
        refinements = refinements.stream()
                .filter(refinement -> refinement.size < largest)
                .toList();
    }

    public double at(Vector point) {
        double size = largest;
        for (Refinement refinement : refinements) {
            if (refinement.size < size) {
                size = Math.min(
                        size,
                        refinement.size
                                + refinement.growth * Math.max(0, refinement.near.distance(point) - refinement.radius));
            }
        }
        return size;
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
