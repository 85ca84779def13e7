package org.kerf.core.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerf.core.geometry.Vector;
import org.kerf.model.yaml.Node;

/** The sound parts of a model that may have errors, for an editor. Supports and loads are found by their nodes. */
public final class Draft {
    private final Optional<Job> job;
    private final Layout layout;
    private final Map<Node, List<Job.Support>> supports;
    private final Map<Node, Job.Loading> loads;
    private final Formulas formulas;
    private final Optional<Variation> variation;

    Draft(
            Optional<Job> job,
            Layout layout,
            Map<Node, List<Job.Support>> supports,
            Map<Node, Job.Loading> loads,
            Formulas formulas,
            Optional<Variation> variation) {
        this.variation = variation;
        this.job = job;
        this.layout = layout;
        this.supports = supports;
        this.loads = loads;
        this.formulas = formulas;
    }

    /** The whole, if there is no error. */
    public Optional<Job> job() {
        return job;
    }

    public Optional<Variation> variation() {
        return variation;
    }

    public Layout layout() {
        return layout;
    }

    public List<Job.Support> supports(Node written) {
        return supports.getOrDefault(written, List.of());
    }

    public Optional<Job.Loading> load(Node written) {
        return Optional.ofNullable(loads.get(written));
    }

    /** The value of a constant expression. */
    public Optional<Double> number(Node written) {
        return new Findings(problem -> {}).attempt(written.location(), () -> formulas.number(written));
    }

    public Optional<Vector> point(Node written) {
        return new Findings(problem -> {})
                .attempt(
                        written.location(),
                        () -> written instanceof Node.Items list && list.items().size() == 3
                                ? formulas.control(written).position()
                                : formulas.point(written));
    }
}
