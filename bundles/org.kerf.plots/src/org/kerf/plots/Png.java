package org.kerf.plots;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Pictures with a palette as PNG files (ISO/IEC 15948). ImageIO takes several times as long, since it tries every
 * filter on every row.
 */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte INDEXED = 3;
    /** Flat bands shrink nearly as far with a quick compression. */
    private static final int EFFORT = 2;

    private Png() {}

    /** Takes the pixels row by row, each an index into the colours, of which one is clear. */
    static byte[] of(int width, int height, byte[] pixels, int[] colours, int clear) {
        ByteBuffer palette = ByteBuffer.allocate(3 * colours.length);
        byte[] opacity = new byte[colours.length];
        for (int k = 0; k < colours.length; k++) {
            palette.put((byte) (colours[k] >> 16)).putShort((short) colours[k]);
            opacity[k] = (byte) (k == clear ? 0 : 0xFF);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) Byte.SIZE)
                        .put(INDEXED)
                        .array(),
                file);
        chunk("PLTE", palette.array(), file);
        chunk("tRNS", opacity, file);
        chunk("IDAT", compressed(width, height, pixels), file);
        chunk("IEND", new byte[0], file);
        return file.toByteArray();
    }

    /** Each row begins with a zero, which says that it is not filtered. */
    private static byte[] compressed(int width, int height, byte[] pixels) {
        byte[] rows = new byte[(width + 1) * height];
        for (int row = 0; row < height; row++) {
            System.arraycopy(pixels, row * width, rows, row * (width + 1) + 1, width);
        }
        Deflater deflater = new Deflater(EFFORT);
        deflater.setInput(rows);
        deflater.finish();
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        byte[] block = new byte[1 << 14];
        while (!deflater.finished()) {
            data.write(block, 0, deflater.deflate(block));
        }
        deflater.end();
        return data.toByteArray();
    }

    private static void chunk(String type, byte[] data, ByteArrayOutputStream file) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 3 * Integer.BYTES)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), Integer.BYTES, Integer.BYTES + data.length);
        file.writeBytes(chunk.putInt((int) sum.getValue()).array());
    }
}
