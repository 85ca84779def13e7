package org.kerf.core.basis;

import java.util.Arrays;
import org.kerf.core.geometry.Vector;

/** The functions of a piece at one point. It is reused from point to point, so each thread has its own. */
public final class Sample {
    private double[] values = new double[9];
    private double[] xSlopes = new double[9];
    private double[] ySlopes = new double[9];
    private int count;
    private double x;
    private double y;
    private double xByXi;
    private double yByXi;
    private double xByEta;
    private double yByEta;

    /** Empties the list of functions. */
    public void clear() {
        count = 0;
    }

    /** Appends a function with its gradient. */
    public void add(double value, double xSlope, double ySlope) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
            xSlopes = Arrays.copyOf(xSlopes, 2 * count);
            ySlopes = Arrays.copyOf(ySlopes, 2 * count);
        }
        values[count] = value;
        xSlopes[count] = xSlope;
        ySlopes[count++] = ySlope;
    }

    /**
     * Finishes a sample whose functions were added with their slopes in the parent domain: finds the position and the
     * Jacobian from the control points, and turns the slopes into gradients in x and y.
     *
     * @param coordinates x and y of every function's control point
     * @param functions the functions that were added
     */
    public void mapThrough(double[] coordinates, int[] functions) {
        // Measuring from the first point keeps digits when a small cell lies far from the origin.
        double firstX = coordinates[2 * functions[0]];
        double firstY = coordinates[2 * functions[0] + 1];
        x = 0;
        y = 0;
        xByXi = 0;
        yByXi = 0;
        xByEta = 0;
        yByEta = 0;
        for (int i = 1; i < count; i++) {
            double across = coordinates[2 * functions[i]] - firstX;
            double up = coordinates[2 * functions[i] + 1] - firstY;
            x += values[i] * across;
            y += values[i] * up;
            xByXi += xSlopes[i] * across;
            yByXi += xSlopes[i] * up;
            xByEta += ySlopes[i] * across;
            yByEta += ySlopes[i] * up;
        }
        x += firstX;
        y += firstY;
        toGradients();
    }

    /** Sets the geometry of a sample whose functions are added with their gradients in x and y. */
    public void place(Vector position, Vector byXi, Vector byEta) {
        x = position.x();
        y = position.y();
        xByXi = byXi.x();
        yByXi = byXi.y();
        xByEta = byEta.x();
        yByEta = byEta.y();
    }

    public int count() {
        return count;
    }

    public double value(int index) {
        return values[index];
    }

    public double xSlope(int index) {
        return xSlopes[index];
    }

    public double ySlope(int index) {
        return ySlopes[index];
    }

    public Vector position() {
        return new Vector(x, y);
    }

    /** Area per unit of parent area. */
    public double jacobian() {
        return xByXi * yByEta - xByEta * yByXi;
    }

    /** The step in space that a small step in the parent domain makes. */
    public Vector toSpace(Vector step) {
        return new Vector(xByXi * step.x() + xByEta * step.y(), yByXi * step.x() + yByEta * step.y());
    }

    /** The inverse of {@link #toSpace}. */
    public Vector toParent(Vector step) {
        return new Vector(yByEta * step.x() - xByEta * step.y(), xByXi * step.y() - yByXi * step.x())
                .times(1 / jacobian());
    }

    /** Replaces the functions by those of an interpolation, on the geometry that the sample has. */
    public void keepGeometry(Interpolation interpolation, double xi, double eta) {
        clear();
        interpolation.evaluate(xi, eta, this);
        toGradients();
    }

    private void toGradients() {
        double inverse = 1 / jacobian();
        for (int i = 0; i < count; i++) {
            double byXi = xSlopes[i];
            xSlopes[i] = (byXi * yByEta - ySlopes[i] * yByXi) * inverse;
            ySlopes[i] = (ySlopes[i] * xByXi - byXi * xByEta) * inverse;
        }
    }
}
