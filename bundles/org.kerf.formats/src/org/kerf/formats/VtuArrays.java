package org.kerf.formats;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

/** Writes the arrays of a VTK file: each is its length in bytes and then its tuples, together in base64. */
final class VtuArrays {
    /** The tuples that are converted at a time. */
    private static final int BLOCK = 1024;

    private static final int WIDEST = 3 * Double.BYTES;

    private final OutputStream stream;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK * WIDEST).order(ByteOrder.LITTLE_ENDIAN);

    /** Puts some tuples at the start of the block. */
    private interface Tuples {
        void put(int first, int count);
    }

    VtuArrays(OutputStream stream) {
        this.stream = stream;
    }

    void text(String text) throws IOException {
        stream.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The components that are not given are zero. */
    void doubles(String name, int components, double[]... given) throws IOException {
        double[] tuples = new double[BLOCK * components];
        array("Float", Double.BYTES, name, components, given[0].length, (first, count) -> {
            for (int k = 0; k < given.length; k++) {
                spread(given[k], first, count, tuples, k, components);
            }
            block.asDoubleBuffer().put(tuples, 0, count * components);
        });
    }

    /** The components that are not given are zero. */
    void floats(String name, int components, double[]... given) throws IOException {
        float[] tuples = new float[BLOCK * components];
        array("Float", Float.BYTES, name, components, given[0].length, (first, count) -> {
            for (int k = 0; k < given.length; k++) {
                spread(given[k], first, count, tuples, k, components);
            }
            block.asFloatBuffer().put(tuples, 0, count * components);
        });
    }

    private static void spread(double[] values, int first, int count, double[] tuples, int component, int stride) {
        for (int i = 0; i < count; i++) {
            tuples[component + i * stride] = values[first + i];
        }
    }

    private static void spread(double[] values, int first, int count, float[] tuples, int component, int stride) {
        for (int i = 0; i < count; i++) {
            tuples[component + i * stride] = (float) values[first + i];
        }
    }

    /** Rounds the values. */
    void longs(String name, double[] values) throws IOException {
        array("Int", Long.BYTES, name, 1, values.length, (first, count) -> {
            for (int i = 0; i < count; i++) {
                block.putLong(i * Long.BYTES, Math.round(values[first + i]));
            }
        });
    }

    void integers(String name, int[] values, int length) throws IOException {
        array("Int", Integer.BYTES, name, 1, length, (first, count) -> block.asIntBuffer()
                .put(values, first, count));
    }

    void bytes(String name, byte[] values) throws IOException {
        array("UInt", 1, name, 1, values.length, (first, count) -> block.put(0, values, first, count));
    }

    private void array(String kind, int bytes, String name, int components, int length, Tuples tuples)
            throws IOException {
        StringBuilder tag = new StringBuilder("<DataArray type=\"")
                .append(kind)
                .append(bytes * Byte.SIZE)
                .append("\" Name=\"")
                .append(escaped(name))
                .append("\" NumberOfComponents=\"")
                .append(components);
        List<String> names = components == 6 ? List.of("XX", "YY", "ZZ", "XY", "YZ", "XZ") : List.of("X", "Y", "Z");
        for (int k = 0; components > 1 && k < components; k++) {
            tag.append("\" ComponentName").append(k).append("=\"").append(names.get(k));
        }
        text(tag.append("\" NumberOfTuples=\"")
                .append(length)
                .append("\" format=\"binary\">")
                .toString());
        try (OutputStream encoded = Base64.getEncoder().wrap(new Unclosed(stream))) {
            encoded.write(block.putLong(0, (long) bytes * components * length).array(), 0, Long.BYTES);
            for (int first = 0; first < length; first += BLOCK) {
                int count = Math.min(BLOCK, length - first);
                tuples.put(first, count);
                encoded.write(block.array(), 0, bytes * components * count);
            }
        }
        text("</DataArray>\n");
    }

    private static String escaped(String name) {
        char[] text = name.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;")
                .toCharArray();
        for (int k = 0; k < text.length; k++) {
            text[k] = text[k] < ' ' || text[k] == 0x7F ? ' ' : text[k];
        }
        return new String(text);
    }

    /** Closing the encoder ends an array, and must not end the file. */
    private static final class Unclosed extends FilterOutputStream {
        Unclosed(OutputStream stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            out.write(bytes, from, count);
        }

        @Override
        public void close() {}
    }
}
