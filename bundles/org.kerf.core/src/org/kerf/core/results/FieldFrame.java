package org.kerf.core.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;

/**
 * One step as linear tiles with values at their points, for files and pictures. Tiles on the two faces of a crack
 * share no points, so the crack opens.
 *
 * @param coordinates x and y of each point, undeformed
 * @param corners four points for each tile; a triangle's last is -1
 * @param cells for each tile its cell of the mesh, counted on from body to body
 * @param bodies for each tile the index of its body
 * @param values for each quantity, its value at each point; stresses are means over the cells that meet there
 * @param jumpNodes the nodes that a crack splits
 * @param tipNodes the nodes that have tip functions
 * @param extras the fields that only some runs have, such as velocity
 * @param reactions none if the run stored none
 */
public record FieldFrame(
        double[] coordinates,
        int[] corners,
        int[] cells,
        int[] bodies,
        Map<Quantity, double[]> values,
        List<Vector> jumpNodes,
        List<Vector> tipNodes,
        List<Segment> cracks,
        List<Layer> extras,
        List<Reaction> reactions) {
    /** The total force that the supports put on a place, and a point of that place at which to draw it. */
    public record Reaction(String place, Vector position, Vector force) {}

    /** The field that is 0 where a contactor is open, 1 where it slides and 2 where it sticks. */
    public static final String CONTACT_STATUS = "contact status";

    /** The field that is the pressure on a contactor, in the cells along its edge. */
    public static final String CONTACT_PRESSURE = "contact pressure";

    /**
     * The status of the faces of cracks with {@code faces: contact}, in the cells along them.
     *
     * @since 0.2
     */
    public static final String FACE_STATUS = "face status";

    /**
     * The pressure between those faces.
     *
     * @since 0.2
     */
    public static final String FACE_PRESSURE = "face pressure";

    /**
     * The number that a mesh file gave the node at each point, or -1 at other points.
     *
     * @since 0.2
     */
    public static final String NODE_ID = "node id";

    /**
     * The number that a mesh file gave each cell.
     *
     * @since 0.2
     */
    public static final String CELL_ID = "cell id";

    public Layer layer(Quantity quantity) {
        return new Layer(
                quantity.word(), values.get(quantity), false, magnitude(quantity), !quantity.isKinOf(Quantity.UX));
    }

    /** The names of all its fields. */
    public List<String> names() {
        return Stream.concat(
                        Arrays.stream(Quantity.values()).map(Quantity::word),
                        extras.stream().map(Layer::name))
                .toList();
    }

    /** The field of one of those names. */
    public Layer layer(String name) {
        int index = names().indexOf(name);
        return index < values.size() ? layer(Quantity.values()[index]) : extras.get(index - values.size());
    }

    public int pointCount() {
        return coordinates.length / 2;
    }

    /** Where a point lies when its displacement is magnified by a factor. */
    public Vector position(int point, double magnification) {
        return new Vector(
                coordinates[2 * point] + magnification * values.get(Quantity.UX)[point],
                coordinates[2 * point + 1] + magnification * values.get(Quantity.UY)[point]);
    }

    /** The box round all points, with displacement magnified by a factor. */
    public Box bounds(double magnification) {
        double[] across = values.get(Quantity.UX);
        double[] up = values.get(Quantity.UY);
        double left = Double.POSITIVE_INFINITY;
        double bottom = left;
        double right = Double.NEGATIVE_INFINITY;
        double top = right;
        for (int point = 0; point < pointCount(); point++) {
            double x = coordinates[2 * point] + magnification * across[point];
            double y = coordinates[2 * point + 1] + magnification * up[point];
            left = Math.min(left, x);
            right = Math.max(right, x);
            bottom = Math.min(bottom, y);
            top = Math.max(top, y);
        }
        return new Box(left, bottom, right, top);
    }

    /** The largest magnitude among a quantity and its kin, beside which to judge round-off. */
    public double magnitude(Quantity quantity) {
        double largest = 0;
        for (Quantity kin : Quantity.values()) {
            if (quantity.isKinOf(kin)) {
                for (double value : values.get(kin)) {
                    largest = Math.abs(value) > largest && Double.isFinite(value) ? Math.abs(value) : largest;
                }
            }
        }
        return largest;
    }

    /** The cells of the mesh, of which each has one tile or more. */
    public int cellCount() {
        int last = -1;
        for (int cell : cells) {
            last = Math.max(last, cell);
        }
        return last + 1;
    }

    public int tileCount() {
        return cells.length;
    }
}
