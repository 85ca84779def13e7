package org.kerf.core.geometry;

/** A position with its weight, not premultiplied. */
public record ControlPoint(Vector position, double weight) {}
