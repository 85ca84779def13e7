package org.kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.job.JobReader;
import org.kerf.core.job.ModelInput;
import org.kerf.core.run.Phases;
import org.kerf.model.problem.InputException;
import org.kerf.numerics.Workers;
import picocli.CommandLine;

/** A command that reads a model. */
abstract class ModelCommand implements Callable<Integer> {
    final Console console;
    final Findings findings;
    final Phases phases = new Phases();
    private final Catalogue catalogue;

    @CommandLine.Parameters(paramLabel = "FILE", description = "A model, or a file of any importer.")
    Path file;

    @CommandLine.Option(
            names = "--set",
            paramLabel = "K=V",
            description = "Changes a parameter, or a path such as bodies.tube.element. V is YAML.")
    List<String> settings = new ArrayList<>();

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            description = "By default one for each core. Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    ModelCommand(Catalogue catalogue, Console console) {
        this.catalogue = catalogue;
        this.console = console;
        findings = new Findings(console::tell);
    }

    abstract int work(ModelInput input, Job job, Workers workers, Progress progress);

    @Override
    public Integer call() {
        if (threads < 1 || threads > 1024) {
            throw new InputException("--threads is " + threads + "; make it from 1 to 1024");
        }
        try (Workers workers = new Workers(threads);
                Progress progress = new Progress(console, phases)) {
            console.onInterrupt(workers::cancel, () -> false);
            ModelInput input = phases.time("read", () -> new ModelInput(file, settings, catalogue));
            return work(
                    input, phases.time("read", () -> JobReader.read(input, catalogue, findings)), workers, progress);
        }
    }
}
