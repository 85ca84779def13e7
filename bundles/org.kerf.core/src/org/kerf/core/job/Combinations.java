package org.kerf.core.job;

import org.kerf.model.problem.InputException;

/** Refuses, by name, what is valid piece by piece but cannot be done together. */
final class Combinations {
    private Combinations() {}

    static Job require(Job job) {
        if (job.analysis().value().movesCracks()) {
            if (job.cracks().stream().allMatch(crack -> crack.tips().isEmpty())) {
                throw new InputException("the model has no crack tip to grow; add a crack that ends inside its body");
            }
            for (Job.Body body : job.bodies()) {
                if (job.accuracy(body).isPresent()) {
                    throw new InputException(
                            body.element().location(),
                            "an adaptive element cannot follow a growing crack; give it a fixed order");
                }
            }
        }
        job.bodies().stream()
                .filter(body -> BodyReader.varies(body.values(), "thickness")
                        && !job.cracksOf(body).isEmpty())
                .forEach(body -> body.values()
                        .warn("the thickness of '" + body.name()
                                + "' varies, which K ignores; K holds only if it is the same far round each tip"));
        job.outputs().forEach((name, output) -> {
            if (job.isAdaptive() && name.equalsIgnoreCase(Job.ADAPTATION)) {
                throw new InputException(
                        output.location(),
                        "an adaptive run writes a table '" + name + "' of its own; rename this output");
            }
        });
        return job;
    }
}
