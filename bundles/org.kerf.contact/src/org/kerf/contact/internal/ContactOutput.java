package org.kerf.contact.internal;

import java.util.List;
import org.kerf.core.output.Output;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Contact;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.Structure;

/** The totals of one pair. */
public final class ContactOutput implements Output {
    /** With fewer nodes in touch, pressure and length tell of the mesh. */
    private static final int FEWEST = 4;

    private final Arguments arguments;

    public ContactOutput(Arguments arguments) {
        this.arguments = arguments;
    }

    @Override
    public List<String> columns() {
        return List.of("force", "pressure", "length", "penetration", "friction");
    }

    @Override
    public Recorder prepare(Structure structure) {
        String name = arguments.text("pair");
        int index = List.copyOf(structure.contacts().keySet()).indexOf(name);
        return new Recorder() {
            private boolean loaded;
            private boolean resolved;

            @Override
            public List<Row> record(Solution solution) {
                List<Contact.Node> nodes = solution.contacts().get(index).nodes();
                List<Contact.Node> pressed =
                        nodes.stream().filter(node -> node.force() > 0).toList();
                loaded |= !pressed.isEmpty();
                resolved |= pressed.size() >= Math.min(FEWEST, nodes.size());
                return Row.single(
                        pressed.stream().mapToDouble(Contact.Node::force).sum(),
                        pressed.stream()
                                .mapToDouble(Contact.Node::pressure)
                                .max()
                                .orElse(0),
                        pressed.stream().mapToDouble(Contact.Node::length).sum(),
                        nodes.stream().mapToDouble(node -> -node.gap()).reduce(0, Math::max),
                        pressed.stream().mapToDouble(Contact.Node::friction).sum());
            }

            @Override
            public void finish() {
                if (loaded && !resolved) {
                    arguments.warn("fewer than " + FEWEST + " nodes of '" + name
                            + "' touch, so its pressure and length depend on the mesh; refine it "
                            + "there, unless a sharp corner touches");
                }
            }
        };
    }
}
