package org.kerf.formats;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Layer;
import org.kerf.core.results.Quantity;

/**
 * Reads back what {@link VtuWriter} wrote. Each array begins with its length, so its text is decoded unseen, which
 * is several times as fast as a parser of XML.
 */
final class VtuReader {
    private static final Set<String> FIXED = Set.of("stress", "strain", "mises");
    /** So much base64 holds the length of an array, and its first byte. */
    private static final int HEAD = 12;

    private static final int BLOCK = 1 << 16;

    private final InputStream stream;
    private final byte[] text = new byte[BLOCK];
    private final byte[] decoded = new byte[BLOCK];
    private final Map<String, ByteBuffer> arrays = new LinkedHashMap<>();
    private final List<Layer> extras = new ArrayList<>();

    private VtuReader(InputStream stream) {
        this.stream = stream;
    }

    static FieldFrame read(Path path) throws IOException {
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(path))) {
            VtuReader reader = new VtuReader(stream);
            boolean perTile = false;
            for (String tag = reader.tag(); !tag.equals("/VTKFile"); tag = reader.tag()) {
                perTile |= tag.equals("CellData");
                if (tag.startsWith("DataArray ")) {
                    reader.add(attribute(tag, "Name"), attribute(tag, "type"), perTile, Files.size(path));
                }
            }
            return reader.frame();
        }
    }

    /** What stands between the next angle brackets. */
    private String tag() throws IOException {
        int next = next();
        while (Character.isWhitespace(next)) {
            next = next();
        }
        if (next != '<') {
            throw new IOException("it has text between its tags");
        }
        ByteArrayOutputStream tag = new ByteArrayOutputStream();
        boolean quoted = false;
        for (next = next(); quoted || next != '>'; next = next()) {
            quoted ^= next == '"';
            tag.write(next);
        }
        return tag.toString(StandardCharsets.UTF_8);
    }

    private int next() throws IOException {
        int next = stream.read();
        if (next < 0) {
            throw new EOFException();
        }
        return next;
    }

    private static String attribute(String tag, String key) throws IOException {
        int start = tag.indexOf(" " + key + "=\"");
        if (start < 0) {
            throw new IOException("an array has no " + key);
        }
        start += key.length() + 3;
        return tag.substring(start, tag.indexOf('"', start))
                .replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&amp;", "&");
    }

    private void add(String name, String type, boolean perTile, long fileSize) throws IOException {
        ByteBuffer array = array(fileSize);
        arrays.put(name, array);
        if (type.equals("Int64")) {
            LongBuffer longs = array.asLongBuffer();
            extras.add(Layer.of(
                    name,
                    IntStream.range(0, longs.capacity()).mapToDouble(longs::get).toArray(),
                    perTile));
        } else if (type.equals("Float32") && !FIXED.contains(name)) {
            extras.add(Layer.of(name, component(floats(name), 0, 1), perTile));
        }
    }

    private ByteBuffer array(long fileSize) throws IOException {
        int filled = decode(HEAD);
        long length = ByteBuffer.wrap(decoded).order(ByteOrder.LITTLE_ENDIAN).getLong();
        if (length < 0 || length > fileSize) {
            throw new IOException("an array is longer than the file");
        }
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length)).put(decoded, Long.BYTES, filled - Long.BYTES);
        while (bytes.hasRemaining()) {
            bytes.put(decoded, 0, decode((int) Math.min(BLOCK, (bytes.remaining() + 2L) / 3 * 4)));
        }
        return bytes.flip().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Decodes so many characters, and returns how many bytes they make. */
    private int decode(int count) throws IOException {
        if (stream.readNBytes(text, 0, count) < count) {
            throw new EOFException();
        }
        return Base64.getDecoder().decode(count == BLOCK ? text : Arrays.copyOf(text, count), decoded);
    }

    private FieldFrame frame() {
        double[] points = doubles("points");
        int count = points.length / 3;
        double[] coordinates = new double[2 * count];
        for (int point = 0; point < count; point++) {
            coordinates[2 * point] = points[3 * point];
            coordinates[2 * point + 1] = points[3 * point + 1];
        }
        List<Vector> ends = nodes("crack_segments");
        List<Segment> cracks = new ArrayList<>();
        for (int k = 0; k + 1 < ends.size(); k += 2) {
            cracks.add(new Segment(ends.get(k), ends.get(k + 1)));
        }
        return new FieldFrame(
                coordinates,
                corners(count),
                integers("cell"),
                integers("body"),
                values(count),
                nodes("jump_nodes"),
                nodes("tip_nodes"),
                cracks,
                extras,
                reactions());
    }

    private Map<Quantity, double[]> values(int count) {
        Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
        double[] moved = doubles("displacement");
        values.put(Quantity.UX, component(moved, 0, 3));
        values.put(Quantity.UY, component(moved, 1, 3));
        values.put(Quantity.MISES, component(floats("mises"), 0, 1));
        for (Quantity first : List.of(Quantity.SXX, Quantity.EXX)) {
            float[] tensors = floats(first == Quantity.SXX ? "stress" : "strain");
            for (int k = 0; k < 4; k++) {
                values.put(Quantity.values()[first.ordinal() + k], component(tensors, k, 6));
            }
        }
        for (double[] field : values.values()) {
            Objects.checkFromIndexSize(0, count, field.length);
        }
        return values;
    }

    private int[] corners(int points) {
        int[] connectivity = integers("connectivity");
        int[] ends = integers("offsets");
        int[] corners = new int[4 * ends.length];
        int start = 0;
        for (int tile = 0; tile < ends.length; tile++) {
            for (int k = 0; k < 4; k++) {
                corners[4 * tile + k] =
                        start + k < ends[tile] ? Objects.checkIndex(connectivity[start + k], points) : -1;
            }
            start = ends[tile];
        }
        return corners;
    }

    private List<FieldFrame.Reaction> reactions() {
        return arrays.keySet().stream()
                .filter(name -> name.startsWith(VtuWriter.REACTION)
                        && extras.stream().noneMatch(layer -> layer.name().equals(name)))
                .map(name -> new FieldFrame.Reaction(
                        name.substring(VtuWriter.REACTION.length()),
                        nodes(name).get(0),
                        nodes(name).get(1)))
                .toList();
    }

    private static double[] component(double[] tuples, int component, int stride) {
        double[] values = new double[tuples.length / stride];
        for (int i = 0; i < values.length; i++) {
            values[i] = tuples[component + i * stride];
        }
        return values;
    }

    private static double[] component(float[] tuples, int component, int stride) {
        double[] values = new double[tuples.length / stride];
        for (int i = 0; i < values.length; i++) {
            values[i] = tuples[component + i * stride];
        }
        return values;
    }

    private double[] doubles(String name) {
        double[] values = new double[arrays.get(name).capacity() / Double.BYTES];
        arrays.get(name).asDoubleBuffer().get(values);
        return values;
    }

    private float[] floats(String name) {
        float[] values = new float[arrays.get(name).capacity() / Float.BYTES];
        arrays.get(name).asFloatBuffer().get(values);
        return values;
    }

    private int[] integers(String name) {
        int[] values = new int[arrays.get(name).capacity() / Integer.BYTES];
        arrays.get(name).asIntBuffer().get(values);
        return values;
    }

    private List<Vector> nodes(String name) {
        double[] pairs = arrays.containsKey(name) ? doubles(name) : new double[0];
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Vector(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }
}
