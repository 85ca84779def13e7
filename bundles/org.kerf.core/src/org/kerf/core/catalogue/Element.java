package org.kerf.core.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;

/** An element of a plugin.xml, with the parameters that are declared inside it. */
record Element(String name, Map<String, String> attributes, List<Element> parameters) {
    static Element of(IConfigurationElement element) {
        Map<String, String> attributes = new HashMap<>();
        for (String name : element.getAttributeNames()) {
            attributes.put(name, element.getAttribute(name));
        }
        List<Element> parameters = new ArrayList<>();
        for (IConfigurationElement child : element.getChildren("parameter")) {
            parameters.add(of(child));
        }
        return new Element(element.getName(), attributes, parameters);
    }
}
