package org.kerf.cli.cache;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies the jars of an installation to the launcher's cache, in a form that starts sooner. Kerf's own are linked.
 * Signatures are dropped: Java archives no class of a signed jar, and would hash each one at every start, which
 * Equinox does not.
 */
public final class JarCopies {
    private JarCopies() {}

    /** Takes the folder of the jars, and that of the copies. */
    public static void main(String[] folders) throws IOException {
        List<Path> jars;
        try (Stream<Path> files = Files.list(Path.of(folders[0]))) {
            jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
        for (Path jar : jars) {
            Path target = Path.of(folders[1]).resolve(jar.getFileName());
            Map<String, byte[]> files = unsigned(jar);
            write(jar.getFileName().toString().startsWith("org.kerf.") ? Linker.link(files) : files, target);
        }
    }

    private static boolean isSignature(ZipEntry entry) {
        return entry.getName().startsWith("META-INF/") && entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)");
    }

    private static Map<String, byte[]> unsigned(Path source) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipFile jar = new ZipFile(source.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!isSignature(entry)) {
                    try (InputStream bytes = jar.getInputStream(entry)) {
                        files.put(entry.getName(), bytes.readAllBytes());
                    }
                }
            }
        }
        Manifest manifest = new Manifest(new ByteArrayInputStream(files.get(JarFile.MANIFEST_NAME)));
        manifest.getEntries().clear();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        manifest.write(text);
        files.put(JarFile.MANIFEST_NAME, text.toByteArray());
        return files;
    }

    private static void write(Map<String, byte[]> files, Path target) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            jar.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                jar.putNextEntry(new ZipEntry(file.getKey()));
                jar.write(file.getValue());
            }
        }
    }
}
