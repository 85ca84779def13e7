package org.kerf.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.kerf.cli.cache.Linker;

/** The reference is Java's own linking of the same class. */
class LinkerTest {
    @Test
    void linkedCodeGivesWhatJavaDoes() throws IOException, ReflectiveOperationException {
        Map<String, byte[]> files = new HashMap<>();
        for (Class<?> type : Specimen.class.getNestMembers()) {
            try (InputStream bytes = type.getResourceAsStream("/" + file(type.getName()))) {
                files.put(file(type.getName()), bytes.readAllBytes());
            }
        }
        Map<String, byte[]> linked = Linker.link(files);
        ClassLoader loader = new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) {
                byte[] bytes = linked.get(file(name));
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        Class<?> copy = loader.loadClass(Specimen.class.getName());
        assertEquals(new Specimen().get(), ((Supplier<?>) copy.getConstructor().newInstance()).get());

        assertTrue(Specimen.constant().getClass().isHidden());
        assertFalse(copy.getMethod("constant").invoke(null).getClass().isHidden());
        assertTrue(List.of(copy.getNestMembers()).size() > files.size() + 10);
    }

    private static String file(String className) {
        return className.replace('.', '/') + ".class";
    }
}
