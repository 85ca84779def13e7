package org.kerf.formats;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerf.core.solve.Checkpoint;

/** A checkpoint as bytes. The types that the caller names decide what is read, and the file never does. */
final class CheckpointStream implements Checkpoint {
    private final DataInputStream in;
    private final DataOutputStream out;
    private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();
    private boolean whole = true;

    private interface Transfer<T> {
        T run() throws IOException, ReflectiveOperationException;
    }

    CheckpointStream(InputStream stream) {
        in = new DataInputStream(new BufferedInputStream(stream, 1 << 16));
        out = null;
    }

    CheckpointStream(OutputStream stream) {
        in = null;
        out = new DataOutputStream(new BufferedOutputStream(stream, 1 << 16));
    }

    /** Whether all could be saved. */
    boolean isWhole() {
        return whole;
    }

    void flush() throws IOException {
        out.flush();
    }

    @Override
    public boolean isRestoring() {
        return in != null;
    }

    @Override
    public void cannotKeep() {
        whole = false;
    }

    @Override
    public boolean keep(boolean value) {
        return keep(value ? 1 : 0) != 0;
    }

    @Override
    public int keep(int value) {
        return transfer(() -> {
            if (isRestoring()) {
                return in.readInt();
            }
            out.writeInt(value);
            return value;
        });
    }

    @Override
    public double keep(double value) {
        return Double.longBitsToDouble(bits(Double.doubleToRawLongBits(value)));
    }

    private long bits(long value) {
        return transfer(() -> {
            if (isRestoring()) {
                return in.readLong();
            }
            out.writeLong(value);
            return value;
        });
    }

    @Override
    public double[] keep(double[] values) {
        int length = keep(values == null ? -1 : values.length);
        if (length < 0) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * length);
        if (!isRestoring()) {
            bytes.asDoubleBuffer().put(values);
        }
        bytes(bytes.array());
        if (!isRestoring()) {
            return values;
        }
        double[] read = new double[length];
        bytes.asDoubleBuffer().get(read);
        return read;
    }

    private int[] integers(int[] values) {
        int length = keep(values == null ? -1 : values.length);
        if (length < 0) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * length);
        if (!isRestoring()) {
            bytes.asIntBuffer().put(values);
            bytes(bytes.array());
            return values;
        }
        int[] read = new int[length];
        ByteBuffer.wrap(bytes(bytes.array())).asIntBuffer().get(read);
        return read;
    }

    private byte[] bytes(byte[] bytes) {
        return transfer(() -> {
            if (isRestoring()) {
                in.readFully(bytes);
            } else {
                out.write(bytes);
            }
            return bytes;
        });
    }

    @Override
    public <T> T keep(Class<T> type, T value) {
        return type.cast(data(type, value));
    }

    @Override
    public <T> List<T> keepAll(Class<T> type, List<T> values) {
        List<Object> kept = items(type, values == null ? List.of() : values);
        return isRestoring() ? kept.stream().map(type::cast).toList() : values;
    }

    private List<Object> items(Type type, Collection<?> values) {
        int count = keep(values.size());
        Iterator<?> given = values.iterator();
        List<Object> kept = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            kept.add(data(type, isRestoring() ? null : given.next()));
        }
        return kept;
    }

    private Object data(Type type, Object given) {
        if (type == double[].class) {
            return keep((double[]) given);
        }
        if (type == int[].class) {
            return integers((int[]) given);
        }
        if (!(type instanceof Class<?> plain && plain.isPrimitive()) && !keep(given != null)) {
            return null;
        }
        Object value = isRestoring() ? null : given;
        Object kept =
                type instanceof ParameterizedType generic ? container(generic, value) : plain((Class<?>) type, value);
        return isRestoring() ? kept : given;
    }

    private Object container(ParameterizedType type, Object value) {
        Type[] of = type.getActualTypeArguments();
        if (type.getRawType() == List.class) {
            return items(of[0], value == null ? List.of() : (List<?>) value);
        }
        if (type.getRawType() == Optional.class) {
            return Optional.ofNullable(data(of[0], value == null ? null : ((Optional<?>) value).orElse(null)));
        }
        if (type.getRawType() == Map.class) {
            Map<?, ?> given = value == null ? Map.of() : (Map<?, ?>) value;
            List<Object> keys = items(of[0], given.keySet());
            Iterator<Object> values = items(of[1], given.values()).iterator();
            Map<Object, Object> map = new LinkedHashMap<>();
            keys.forEach(key -> map.put(key, values.next()));
            return map;
        }
        throw notData(type);
    }

    private Object plain(Class<?> type, Object value) {
        if (type == double.class || type == Double.class) {
            return keep(value == null ? 0 : (Double) value);
        }
        if (type == int.class || type == Integer.class) {
            return keep(value == null ? 0 : (Integer) value);
        }
        if (type == long.class || type == Long.class) {
            return bits(value == null ? 0 : (Long) value);
        }
        if (type == boolean.class || type == Boolean.class) {
            return keep(Boolean.TRUE.equals(value));
        }
        if (type == String.class) {
            byte[] text = value == null ? new byte[0] : ((String) value).getBytes(StandardCharsets.UTF_8);
            return new String(bytes(Arrays.copyOf(text, keep(text.length))), StandardCharsets.UTF_8);
        }
        if (type.isEnum()) {
            return type.getEnumConstants()[keep(value == null ? 0 : ((Enum<?>) value).ordinal())];
        }
        if (type.isArray()) {
            int length = keep(value == null ? 0 : Array.getLength(value));
            Object array = Array.newInstance(type.componentType(), length);
            for (int i = 0; i < length; i++) {
                Array.set(array, i, data(type.componentType(), value == null ? null : Array.get(value, i)));
            }
            return array;
        }
        if (type.isRecord()) {
            return transfer(() -> record(type, value));
        }
        throw notData(type);
    }

    private Object record(Class<?> type, Object value) throws ReflectiveOperationException {
        RecordComponent[] parts = components.computeIfAbsent(type, Class::getRecordComponents);
        Object[] values = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i].getAccessor().setAccessible(true);
            values[i] = data(
                    parts[i].getGenericType(),
                    value == null ? null : parts[i].getAccessor().invoke(value));
        }
        if (!isRestoring()) {
            return value;
        }
        Constructor<?> canonical = type.getDeclaredConstructor(
                Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
        canonical.setAccessible(true);
        return canonical.newInstance(values);
    }

    private static IllegalArgumentException notData(Type type) {
        return new IllegalArgumentException(
                "a checkpoint holds only plain data, and " + type.getTypeName() + " is not");
    }

    private static <T> T transfer(Transfer<T> transfer) {
        try {
            return transfer.run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
