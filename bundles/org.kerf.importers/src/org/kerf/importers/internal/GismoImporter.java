package org.kerf.importers.internal;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.kerf.core.geometry.Knots;
import org.kerf.core.plugin.Importer;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Wording;

/** The XML geometry of G+Smo. Its list of interfaces is not trusted: patches join where they coincide. */
public final class GismoImporter implements Importer {
    private static final Set<String> SURFACES = Set.of("TensorBSpline2", "TensorNurbs2");
    private static final int DEEPEST = 32;

    /** An XML element with its line. */
    private record Element(
            String name,
            Map<String, String> attributes,
            StringBuilder text,
            List<Element> children,
            Location location) {
        Stream<Element> all(String wanted) {
            return children.stream().flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.all(wanted));
        }

        String attribute(String key) {
            return attributes.getOrDefault(key, "");
        }

        InputException error(String message) {
            return new InputException(location, message);
        }

        double[] numbers() {
            return Arrays.stream(text.toString().strip().split("\\s+"))
                    .mapToDouble(word -> Bytes.parse(word)
                            .orElseThrow(() ->
                                    error(Wording.quote(word) + " is not a number; correct it. Decimals have a point")))
                    .toArray();
        }

        int whole(String key) {
            return (int) Bytes.parse(attribute(key))
                    .orElseThrow(() -> error("<" + name + "> lacks a number as '" + key + "'; add it"));
        }
    }

    @Override
    public boolean accepts(Path file) {
        return Bytes.endsWith(file, ".xml");
    }

    @Override
    public String translate(Path file) {
        return ModelText.starter(file, SplineDraft.MESH);
    }

    @Override
    public Optional<Geometry> geometry(Path file, Optional<String> part) {
        Element root = parse(file);
        Stream.of("TrimSurface", "PlanarDomain", "Solid")
                .flatMap(root::all)
                .findFirst()
                .ifPresent(trimmed -> {
                    throw trimmed.error("<" + trimmed.name
                            + "> is trimmed geometry, which Kerf does not read; split it into whole patches");
                });
        Predicate<Element> chosen = root.all("MultiPatch")
                .flatMap(multi -> multi.all("patches"))
                .findFirst()
                .<Predicate<Element>>map(list -> {
                    double[] ids = list.numbers();
                    return list.attribute("type").equals("id_range")
                            ? each -> each.whole("id") >= ids[0] && each.whole("id") <= ids[ids.length - 1]
                            : each -> Arrays.stream(ids).anyMatch(id -> id == each.whole("id"));
                })
                .orElse(each -> true);
        SplineDraft draft = new SplineDraft();
        root.all("Geometry")
                .filter(chosen)
                .forEach(geometry -> SplineDraft.located(geometry::error, () -> add(geometry, draft)));
        return Optional.of(SplineDraft.located(root::error, () -> draft.build(Map.of())));
    }

    private static SplineDraft add(Element geometry, SplineDraft draft) {
        if (!SURFACES.contains(geometry.attribute("type"))) {
            throw geometry.error("geometry of the type " + Wording.quote(geometry.attribute("type"))
                    + " is not read; give TensorBSpline2 or TensorNurbs2");
        }
        List<Knots> knots = geometry.all("KnotVector")
                .map(each ->
                        SplineDraft.located(each::error, () -> Knots.checked(each.whole("degree"), each.numbers())))
                .toList();
        Element coefficients = geometry.all("coefs")
                .findFirst()
                .filter(any -> knots.size() == 2)
                .orElseThrow(() -> geometry.error("the patch is incomplete; give it two <KnotVector> and its <coefs>"));
        int dimension = coefficients.whole("geoDim");
        double[] values = coefficients.numbers();
        Optional<double[]> weights = geometry.all("weights").findFirst().map(Element::numbers);
        if (dimension < 2
                || dimension > 3
                || values.length % dimension != 0
                || weights.filter(each -> each.length * dimension != values.length)
                        .isPresent()) {
            throw coefficients.error(
                    "the coordinates do not make one point of 2 or 3 for each weight; correct them, or geoDim");
        }
        draft.add(
                knots.get(0),
                knots.get(1),
                IntStream.range(0, values.length / dimension)
                        .mapToObj(k -> new double[] {
                            values[dimension * k],
                            values[dimension * k + 1],
                            dimension == 3 ? values[3 * k + 2] : 0,
                            weights.map(each -> each[k]).orElse(1.0)
                        })
                        .toList());
        return draft;
    }

    /** A document type is refused, so that no entity is expanded and no other file is opened. */
    private static Element parse(Path file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        Deque<Element> open = new ArrayDeque<>(List.of(
                new Element("", Map.of(), new StringBuilder(), new ArrayList<>(), Location.of(file.toString()))));
        try {
            // G+Smo lets comments and blank lines stand before the declaration, which XML does not.
            XMLStreamReader reader = factory.createXMLStreamReader(
                    new StringReader(Bytes.text(file).replaceFirst("<\\?xml[^>\\n]*>", "")));
            while (reader.hasNext()) {
                int event = reader.next();
                Location location =
                        new Location(file.toString(), reader.getLocation().getLineNumber(), 1);
                if (event == XMLStreamConstants.DTD || open.size() > DEEPEST) {
                    throw new InputException(location, "a document type, or nesting this deep, is not read; remove it");
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    Map<String, String> attributes = new HashMap<>();
                    IntStream.range(0, reader.getAttributeCount())
                            .forEach(k -> attributes.put(reader.getAttributeLocalName(k), reader.getAttributeValue(k)));
                    Element element = new Element(
                            reader.getLocalName(), attributes, new StringBuilder(), new ArrayList<>(), location);
                    open.peek().children.add(element);
                    open.push(element);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    open.pop();
                } else if (event == XMLStreamConstants.CHARACTERS) {
                    open.peek().text.append(reader.getText());
                }
            }
        } catch (XMLStreamException malformed) {
            throw new InputException(
                    new Location(
                            file.toString(),
                            malformed.getLocation() == null
                                    ? 0
                                    : Math.max(0, malformed.getLocation().getLineNumber()),
                            1),
                    "this is not well-formed XML; mend it, or write it again. "
                            + String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        return open.peek();
    }
}
