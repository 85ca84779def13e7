package org.kerf.model.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.kerf.model.document.Contribution;
import org.kerf.model.document.DocumentFactory;
import org.kerf.model.document.DocumentPackage;
import org.kerf.model.document.Entry;
import org.kerf.model.document.Mapping;
import org.kerf.model.document.Model;
import org.kerf.model.document.Named;
import org.kerf.model.document.Scalar;
import org.kerf.model.document.Section;
import org.kerf.model.document.Sequence;
import org.kerf.model.document.Value;

/**
 * Converts between the YAML tree and the EMF model, by the names of the model's features. Nothing is judged or lost
 * here: what does not fit a feature is kept as an entry, for validation to report.
 */
final class ModelMapper {
    private static final DocumentPackage TYPES = DocumentPackage.eINSTANCE;
    private static final DocumentFactory FACTORY = DocumentFactory.eINSTANCE;
    private static final Set<EStructuralFeature> NOT_KEYS =
            Set.of(TYPES.getSection_Entries(), TYPES.getNamed_Name(), TYPES.getContribution_Bare());

    private ModelMapper() {}

    static Model toModel(Node.Pairs root) {
        return (Model) object(TYPES.getModel(), root).orElseThrow();
    }

    static Node.Pairs toTree(Model model) {
        return (Node.Pairs) node(model);
    }

    private static Optional<EObject> object(EClass type, Node node) {
        if (type == TYPES.getValue()) {
            return Optional.of(value(node));
        }
        EObject object = FACTORY.create(type);
        if (object instanceof Entry entry) {
            entry.setValue(value(node));
        } else if (node instanceof Node.Text id && object instanceof Contribution contribution) {
            contribution.setType(id.text());
            contribution.setBare(true);
        } else if (node instanceof Node.Pairs mapping) {
            for (Node.Pair pair : mapping.pairs()) {
                EStructuralFeature feature = type.getEStructuralFeature(pair.name());
                Optional<?> content = feature == null || NOT_KEYS.contains(feature)
                        ? Optional.empty()
                        : content(feature, pair.value());
                content.ifPresentOrElse(
                        fitting -> object.eSet(feature, fitting),
                        () -> ((Section) object).getEntries().add(entry(pair)));
            }
        } else {
            return Optional.empty();
        }
        return Optional.of(object);
    }

    private static Optional<?> content(EStructuralFeature feature, Node node) {
        if (!(feature instanceof EReference reference)) {
            return node instanceof Node.Text scalar ? Optional.of(scalar.text()) : Optional.empty();
        }
        EClass type = reference.getEReferenceType();
        if (!reference.isMany()) {
            return object(type, node);
        }
        boolean named = TYPES.getNamed().isSuperTypeOf(type);
        List<Node> children = YamlWriter.children(node);
        if (children.isEmpty() || named != node instanceof Node.Pairs) {
            return Optional.empty();
        }
        List<EObject> members =
                children.stream().flatMap(child -> object(type, child).stream()).toList();
        if (members.size() < children.size()) {
            return Optional.empty();
        }
        for (int i = 0; named && i < members.size(); i++) {
            ((Named) members.get(i)).setName(((Node.Pairs) node).pairs().get(i).name());
        }
        return Optional.of(members);
    }

    private static Entry entry(Node.Pair pair) {
        Entry entry = FACTORY.createEntry();
        entry.setName(pair.name());
        entry.setValue(value(pair.value()));
        return entry;
    }

    private static Value value(Node node) {
        if (node instanceof Node.Pairs pairs) {
            Mapping mapping = FACTORY.createMapping();
            mapping.getEntries()
                    .addAll(pairs.pairs().stream().map(ModelMapper::entry).toList());
            return mapping;
        }
        if (node instanceof Node.Items list) {
            Sequence sequence = FACTORY.createSequence();
            sequence.getItems()
                    .addAll(list.items().stream().map(ModelMapper::value).toList());
            return sequence;
        }
        Scalar scalar = FACTORY.createScalar();
        scalar.setText(((Node.Text) node).text());
        return scalar;
    }

    private static Node node(Object content) {
        if (content instanceof Scalar scalar) {
            return text(scalar.getText());
        }
        if (content instanceof Entry entry) {
            return node(entry.getValue());
        }
        if (content instanceof Sequence sequence) {
            return node(sequence.getItems());
        }
        if (content instanceof Mapping mapping) {
            return new Node.Pairs(pairs(mapping.getEntries()), Node.Origin.NONE);
        }
        if (content instanceof Contribution contribution
                && contribution.isBare()
                && contribution.getEntries().isEmpty()) {
            return text(contribution.getType());
        }
        if (content instanceof List<?> list) {
            return !list.isEmpty() && list.get(0) instanceof Named
                    ? new Node.Pairs(pairs(list), Node.Origin.NONE)
                    : new Node.Items(list.stream().map(ModelMapper::node).toList(), Node.Origin.NONE);
        }
        return content instanceof Section section ? section(section) : text((String) content);
    }

    private static Node section(Section section) {
        Map<String, Node.Pair> pairs = new LinkedHashMap<>();
        for (EStructuralFeature feature : section.eClass().getEAllStructuralFeatures()) {
            if (!NOT_KEYS.contains(feature) && section.eIsSet(feature)) {
                pairs.put(feature.getName(), new Node.Pair(text(feature.getName()), node(section.eGet(feature))));
            }
        }
        // An empty section is kept as an entry until its feature gets a member.
        pairs(section.getEntries()).forEach(pair -> pairs.putIfAbsent(pair.name(), pair));
        return new Node.Pairs(List.copyOf(pairs.values()), Node.Origin.NONE);
    }

    private static List<Node.Pair> pairs(List<?> members) {
        return members.stream()
                .map(member -> new Node.Pair(text(((Named) member).getName()), node(member)))
                .toList();
    }

    private static Node.Text text(String text) {
        return new Node.Text(text == null ? "" : text, Node.Origin.NONE);
    }
}
