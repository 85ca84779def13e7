package org.kerf.core.internal;

import java.util.Collections;
import java.util.List;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.run.Phases;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Problem;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** The kernel's equations of a job. Making them meshes and enriches its bodies. */
public final class AssembledEquations implements Equations {
    private final Discretisation structure;
    private final Assembler assembler;
    private final Loads loads;
    private final Factoriser factoriser;
    private final Phases phases;
    private SymmetricMatrix stiffness;

    public AssembledEquations(Job job, Workers workers, Findings findings, Phases phases) {
        this.phases = phases;
        structure = new Discretisation(job, workers, findings);
        assembler = new Assembler(structure.bodyParts(), structure.unknownCount(), workers);
        loads = new Loads(job, structure, assembler);
        factoriser = new Factoriser(structure, job.analysis(), phases);
    }

    /** Evaluates the materials and cells at every quadrature point, as assembly would. */
    public void sampleEverywhere() {
        assembler.advance(rest(), new double[structure.unknownCount()]);
    }

    /** Warns of materials that the mesh does not follow. */
    public void checkMaterials(Solution solution) {
        structure.bodyParts().stream()
                .filter(part -> !part.body().material().isUniform())
                .forEach(part -> MaterialResolution.check(solution, part));
    }

    @Override
    public Structure structure() {
        return structure;
    }

    @Override
    public boolean isLinear() {
        return structure.parts().stream().allMatch(Part::isLinear);
    }

    @Override
    public State rest() {
        return new State(
                new double[structure.unknownCount()],
                new double[structure.unknownCount()],
                Collections.nCopies(structure.parts().size(), new double[0][][]));
    }

    @Override
    public double[] externalForce(double time) {
        return phases.time("assemble", () -> loads.force(time));
    }

    @Override
    public List<Constraint> supports(double time) {
        return structure.supports().at(time);
    }

    @Override
    public State advance(State converged, double[] displacement) {
        if (isLinear()) {
            return new State(displacement, tangent(converged, displacement).times(displacement), converged.history());
        }
        return phases.time("assemble", () -> assembler.advance(converged, displacement));
    }

    @Override
    public SymmetricMatrix tangent(State converged, double[] displacement) {
        if (stiffness == null || !isLinear()) {
            stiffness = phases.time("assemble", () -> assembler.tangent(converged, displacement));
        }
        return stiffness;
    }

    @Override
    public void requireHeld(List<Constraint> constraints) {
        List<Problem> problems = structure.bodyParts().stream()
                .flatMap(part -> RigidMotions.find(part, constraints).stream())
                .toList();
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    @Override
    public Factored factor(SymmetricMatrix matrix, List<Constraint> constraints) {
        return phases.time("factor", () -> factoriser.factor(matrix, constraints));
    }

    @Override
    public Solution solution(int step, double time, State state, double[] externalForce) {
        structure.supports().checkPoints(state.internalForce(), externalForce, time);
        return new Step(structure, loads, step, time, state, externalForce);
    }
}
