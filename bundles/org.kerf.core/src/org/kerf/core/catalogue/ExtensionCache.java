package org.kerf.core.catalogue;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.kerf.model.text.AtomicFile;

/**
 * A file with the extensions of a class path, which spares a run the opening of every jar and the parsing of XML. It is
 * a checksum and then a row of texts, parted by a character that XML cannot hold.
 */
record ExtensionCache(Path file, String classPath, Contributor.Classes classes) {
    private static final String SEPARATOR = "\0";

    /** Those of the file, if it is whole and was written for these very jars; else the others, which it then keeps. */
    Extensions orElse(Supplier<Extensions> parsing) {
        return read().orElseGet(() -> keep(parsing.get()));
    }

    private Optional<Extensions> read() {
        String[] parts;
        try (InputStream bytes = new FileInputStream(file.toFile())) {
            parts = new String(bytes.readAllBytes(), StandardCharsets.UTF_8).split(SEPARATOR, 2);
        } catch (IOException missing) {
            return Optional.empty();
        }
        if (parts.length < 2 || !parts[0].equals(checksum(parts[1]))) {
            return Optional.empty();
        }
        Iterator<String> texts = Arrays.asList(parts[1].split(SEPARATOR, -1)).iterator();
        Contributor kernel = contributor(texts);
        List<Element> structure = elements(texts);
        List<Extensions.Contribution> contributions = new ArrayList<>();
        while (texts.hasNext()) {
            contributions.add(new Extensions.Contribution(
                    Kind.valueOf(texts.next()),
                    contributor(texts),
                    elements(texts).get(0)));
        }
        return Optional.of(new Extensions(kernel, structure, contributions));
    }

    private Contributor contributor(Iterator<String> texts) {
        return new Contributor(texts.next(), texts.next(), texts.next(), classes);
    }

    private static List<Element> elements(Iterator<String> texts) {
        List<Element> elements = new ArrayList<>();
        for (int count = Integer.parseInt(texts.next()); count > 0; count--) {
            Map<String, String> attributes = new HashMap<>();
            for (int pairs = Integer.parseInt(texts.next()); pairs > 0; pairs--) {
                attributes.put(texts.next(), texts.next());
            }
            elements.add(new Element(texts.next(), attributes, elements(texts)));
        }
        return elements;
    }

    private Extensions keep(Extensions extensions) {
        List<String> texts = new ArrayList<>();
        add(extensions.kernel(), texts);
        add(extensions.structure(), texts);
        for (Extensions.Contribution each : extensions.contributions()) {
            texts.add(each.kind().name());
            add(each.bundle(), texts);
            add(List.of(each.element()), texts);
        }
        String row = String.join(SEPARATOR, texts);
        try {
            AtomicFile.write(file, checksum(row) + SEPARATOR + row);
        } catch (IOException unwritable) {
            // The next run is only slower.
        }
        return extensions;
    }

    private static void add(Contributor bundle, List<String> texts) {
        texts.addAll(List.of(bundle.name(), bundle.version(), bundle.file()));
    }

    private static void add(List<Element> elements, List<String> texts) {
        texts.add(String.valueOf(elements.size()));
        for (Element element : elements) {
            texts.add(String.valueOf(element.attributes().size()));
            element.attributes().forEach((name, value) -> texts.addAll(List.of(name, value)));
            texts.add(element.name());
            add(element.parameters(), texts);
        }
    }

    /** Of the row, and of the name, size and date of each jar. */
    private String checksum(String row) {
        CRC32 sum = new CRC32();
        sum.update(row.getBytes(StandardCharsets.UTF_8));
        for (String name : classPath.split(File.pathSeparator)) {
            File jar = new File(name);
            sum.update((name + " " + jar.length() + " " + jar.lastModified()).getBytes(StandardCharsets.UTF_8));
        }
        return Long.toHexString(sum.getValue());
    }
}
