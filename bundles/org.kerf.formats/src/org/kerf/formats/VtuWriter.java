package org.kerf.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Layer;
import org.kerf.core.results.Quantity;

/** Frames as VTK unstructured grids. Arrays are inline base64, so a file is both compact and well-formed XML. */
final class VtuWriter {
    /** Starts the name of an array that holds the position and the force of a reaction. */
    static final String REACTION = "reaction at ";
    /** These are whole numbers, of which a float would keep only seven digits. */
    private static final Set<String> IDS = Set.of(FieldFrame.NODE_ID, FieldFrame.CELL_ID);

    private static final int TRIANGLE = 5;
    private static final int QUADRILATERAL = 9;
    /** The text of a mesh of up to so many points is kept for the next frame. It takes some 70 bytes for each. */
    private static final int MOST_KEPT = 200_000;

    private Encoded mesh;

    /** The text of the points and cells of a frame. */
    private record Encoded(
            double[] coordinates, int[] corners, int[] cells, int[] bodies, byte[] pointText, byte[] cellText) {
        static Encoded of(FieldFrame frame) throws IOException {
            ByteArrayOutputStream points = new ByteArrayOutputStream();
            ByteArrayOutputStream cells = new ByteArrayOutputStream();
            writePoints(frame, new VtuArrays(points));
            writeCells(frame, new VtuArrays(cells));
            return new Encoded(
                    frame.coordinates(),
                    frame.corners(),
                    frame.cells(),
                    frame.bodies(),
                    points.toByteArray(),
                    cells.toByteArray());
        }

        boolean fits(FieldFrame frame) {
            return Arrays.equals(coordinates, frame.coordinates())
                    && Arrays.equals(corners, frame.corners())
                    && Arrays.equals(cells, frame.cells())
                    && Arrays.equals(bodies, frame.bodies());
        }
    }

    void write(FieldFrame frame, OutputStream stream) throws IOException {
        if (mesh == null || !mesh.fits(frame)) {
            mesh = frame.pointCount() > MOST_KEPT ? null : Encoded.of(frame);
        }
        VtuArrays out = new VtuArrays(stream);
        out.text("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" "
                + "byte_order=\"LittleEndian\" header_type=\"UInt64\">\n<UnstructuredGrid>\n");
        writeMarks(frame, out);
        out.text("<Piece NumberOfPoints=\"" + frame.pointCount() + "\" NumberOfCells=\"" + frame.tileCount() + "\">\n");
        if (mesh == null) {
            writePoints(frame, out);
        } else {
            stream.write(mesh.pointText);
        }
        writePointData(frame, out);
        if (mesh == null) {
            writeCells(frame, out);
        } else {
            stream.write(mesh.cellText);
        }
        writeExtras(frame, true, out);
        out.text("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private static void writeMarks(FieldFrame frame, VtuArrays out) throws IOException {
        out.text("<FieldData>\n");
        writeVectors("jump_nodes", frame.jumpNodes(), out);
        writeVectors("tip_nodes", frame.tipNodes(), out);
        List<Vector> ends = new ArrayList<>();
        for (Segment segment : frame.cracks()) {
            ends.add(segment.from());
            ends.add(segment.to());
        }
        writeVectors("crack_segments", ends, out);
        for (FieldFrame.Reaction reaction : frame.reactions()) {
            writeVectors(REACTION + reaction.place(), List.of(reaction.position(), reaction.force()), out);
        }
        out.text("</FieldData>\n");
    }

    private static void writeVectors(String name, List<Vector> vectors, VtuArrays out) throws IOException {
        double[][] components = new double[2][vectors.size()];
        for (int k = 0; k < vectors.size(); k++) {
            components[0][k] = vectors.get(k).x();
            components[1][k] = vectors.get(k).y();
        }
        if (!vectors.isEmpty()) {
            out.doubles(name, 2, components);
        }
    }

    private static void writePoints(FieldFrame frame, VtuArrays out) throws IOException {
        double[] coordinates = frame.coordinates();
        double[][] components = new double[2][frame.pointCount()];
        for (int k = 0; k < coordinates.length; k++) {
            components[k % 2][k / 2] = coordinates[k];
        }
        out.text("<Points>\n");
        out.doubles("points", 3, components);
        out.text("</Points>\n");
    }

    /** A symmetric tensor is in VTK's order: xx, yy, zz, xy, yz, xz. */
    private static void writePointData(FieldFrame frame, VtuArrays out) throws IOException {
        out.text("<PointData Vectors=\"displacement\" Scalars=\"mises\">\n");
        out.doubles("displacement", 3, values(frame, Quantity.UX, Quantity.UY));
        out.floats("stress", 6, values(frame, Quantity.SXX, Quantity.SYY, Quantity.SZZ, Quantity.SXY));
        out.floats("strain", 6, values(frame, Quantity.EXX, Quantity.EYY, Quantity.EZZ, Quantity.EXY));
        out.floats("mises", 1, values(frame, Quantity.MISES));
        writeExtras(frame, false, out);
        out.text("</PointData>\n");
    }

    private static double[][] values(FieldFrame frame, Quantity... components) {
        double[][] values = new double[components.length][];
        for (int k = 0; k < values.length; k++) {
            values[k] = frame.values().get(components[k]);
        }
        return values;
    }

    /** Leaves the cells' data open. */
    private static void writeCells(FieldFrame frame, VtuArrays out) throws IOException {
        int[] corners = frame.corners();
        int[] connectivity = new int[corners.length];
        int[] ends = new int[frame.tileCount()];
        byte[] types = new byte[ends.length];
        int end = 0;
        for (int tile = 0; tile < ends.length; tile++) {
            boolean triangle = corners[4 * tile + 3] < 0;
            System.arraycopy(corners, 4 * tile, connectivity, end, 4);
            end += triangle ? 3 : 4;
            ends[tile] = end;
            types[tile] = (byte) (triangle ? TRIANGLE : QUADRILATERAL);
        }
        out.text("<Cells>\n");
        out.integers("connectivity", connectivity, end);
        out.integers("offsets", ends, ends.length);
        out.bytes("types", types);
        out.text("</Cells>\n<CellData>\n");
        out.integers("cell", frame.cells(), ends.length);
        out.integers("body", frame.bodies(), ends.length);
    }

    private static void writeExtras(FieldFrame frame, boolean perTile, VtuArrays out) throws IOException {
        for (Layer layer : frame.extras()) {
            if (layer.perTile() == perTile && IDS.contains(layer.name())) {
                out.longs(layer.name(), layer.values());
            } else if (layer.perTile() == perTile) {
                out.floats(layer.name(), 1, layer.values());
            }
        }
    }
}
