package org.kerf.core.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Constants;

/** The extensions of each plugin.xml on a plain class path. That never changes, so it is read once. */
final class ClassPathExtensions {
    static final Extensions INSTALLED = find(Extensions.class.getClassLoader());

    private ClassPathExtensions() {}

    /** The launcher names a file of its cache. */
    private static Extensions find(ClassLoader loader) {
        String file = System.getProperty("kerf.extensions");
        return file == null
                ? parse(loader)
                : new ExtensionCache(Path.of(file), System.getProperty("java.class.path"), loader::loadClass)
                        .orElse(() -> parse(loader));
    }

    private static Extensions parse(ClassLoader loader) {
        Object key = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(null, key, key);
        Map<String, Contributor> found = new HashMap<>();
        try {
            for (URL descriptor : Collections.list(loader.getResources("plugin.xml"))) {
                Attributes headers = headers(descriptor);
                String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
                if (name == null || name.startsWith("org.eclipse.")) {
                    continue;
                }
                Contributor contributor = new Contributor(
                        name.split(";")[0].strip(),
                        String.valueOf(headers.getValue(Constants.BUNDLE_VERSION)),
                        Extensions.lastName(descriptor.getPath().replaceFirst("!?/plugin\\.xml$", "")),
                        loader::loadClass);
                if (found.putIfAbsent(contributor.name(), contributor) == null) {
                    try (InputStream text = descriptor.openStream()) {
                        IContributor source = ContributorFactorySimple.createContributor(contributor.name());
                        registry.addContribution(text, source, false, contributor.name(), null, key);
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Extensions.of(registry, each -> found.get(each.getName()));
    }

    /** A plugin.xml with no manifest beside it belongs to some other program. */
    private static Attributes headers(URL descriptor) {
        try (InputStream text = new URL(descriptor, "META-INF/MANIFEST.MF").openStream()) {
            return new Manifest(text).getMainAttributes();
        } catch (IOException noManifest) {
            return new Attributes();
        }
    }
}
