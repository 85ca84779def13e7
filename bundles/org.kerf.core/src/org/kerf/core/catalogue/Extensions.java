package org.kerf.core.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;

/**
 * What an extension registry holds for Kerf: that of the running framework, or that of a plain class path.
 *
 * @param structure the keys of a model file, and those that the kernel gives to all of a kind
 */
record Extensions(Contributor kernel, List<Element> structure, List<Contribution> contributions) {
    record Contribution(Kind kind, Contributor bundle, Element element) {}

    static boolean hasFramework() {
        return Extensions.class.getClassLoader() instanceof BundleReference;
    }

    static Extensions installed() {
        return hasFramework()
                ? of(RegistryFactory.getRegistry(), each -> of(ContributorFactoryOSGi.resolve(each)))
                : ClassPathExtensions.INSTALLED;
    }

    static Extensions of(IExtensionRegistry registry, Function<IContributor, Contributor> contributors) {
        // Kerf's own come first, so that a plug-in which repeats an id cannot change what a model means.
        Comparator<Contribution> order = Comparator.comparing((Contribution each) -> !each.bundle.isKerf())
                .thenComparing(each -> each.bundle.name());
        List<Contribution> contributions = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            for (IConfigurationElement each : registry.getConfigurationElementsFor(kind.extensionPoint())) {
                contributions.add(new Contribution(kind, contributors.apply(each.getContributor()), Element.of(each)));
            }
        }
        contributions.sort(order);
        return new Extensions(
                contributors.apply(
                        registry.getExtensionPoint("org.kerf.core", "structure").getContributor()),
                Arrays.stream(registry.getConfigurationElementsFor("org.kerf.core", "structure", "org.kerf.core.file"))
                        .map(Element::of)
                        .toList(),
                contributions);
    }

    static String lastName(String location) {
        return location.replaceFirst(".*[/\\\\](?=.)", "");
    }

    private static Contributor of(Bundle bundle) {
        return new Contributor(
                bundle.getSymbolicName(),
                bundle.getVersion().toString(),
                lastName(bundle.getLocation()),
                bundle::loadClass);
    }
}
