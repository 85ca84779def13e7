package org.kerf.cli;

import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.job.Job;
import org.kerf.core.job.ModelInput;
import org.kerf.core.run.Simulation;
import org.kerf.numerics.Workers;
import picocli.CommandLine;

/** Does all that a run does before it solves. */
@CommandLine.Command(name = "check", description = "Validates and meshes a model, without solving it.")
final class CheckCommand extends ModelCommand {
    CheckCommand(Catalogue catalogue, Console console) {
        super(catalogue, console);
    }

    @Override
    int work(ModelInput input, Job job, Workers workers, Progress progress) {
        Simulation simulation = new Simulation(job, workers, findings, phases);
        phases.run("check", simulation::rehearse);
        console.print(model.file + " is ready to run: " + simulation.structure().unknownCount() + " unknowns\n");
        return Kerf.DONE;
    }
}
