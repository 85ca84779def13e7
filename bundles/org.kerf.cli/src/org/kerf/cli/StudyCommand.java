package org.kerf.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.job.ModelInput;
import org.kerf.model.located.Written;
import org.kerf.studies.Study;
import org.kerf.studies.StudyResults;
import picocli.CommandLine;

/** Runs a model's study. */
@CommandLine.Command(name = "study", description = "Runs every case of a model's study, into study.csv and a report.")
final class StudyCommand implements Callable<Integer> {
    private static final int MOST_ROWS = 40;

    private final Catalogue catalogue;
    private final Console console;

    @CommandLine.Mixin
    ModelOptions model;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder; by default NAME.study, here. Cases that it has already are kept.")
    Path out;

    @CommandLine.Option(names = "--on", paramLabel = "WHERE", description = "local, slurm or another executor.")
    String executor;

    @CommandLine.Option(names = "--partition", description = "For Slurm.")
    String partition;

    @CommandLine.Option(names = "--time", description = "For Slurm: the limit of each case, as in 0:30:00.")
    String time;

    @CommandLine.Option(names = "--memory", description = "For Slurm: that of each case, as in 4G.")
    String memory;

    @CommandLine.Option(names = "--throttle", paramLabel = "N", description = "For Slurm: the most cases at once.")
    String throttle;

    @CommandLine.Option(names = "--fields", description = "Writes the fields and report of each case too.")
    boolean fields;

    @CommandLine.Option(names = "--json", description = "Prints what was found, and the cases, as JSON.")
    boolean json;

    @CommandLine.Option(names = "--cancel", description = "Cancels the jobs of the study in that folder.")
    boolean cancel;

    @CommandLine.Option(names = "--case", hidden = true)
    Integer number;

    StudyCommand(Catalogue catalogue, Console console) {
        this.catalogue = catalogue;
        this.console = console;
    }

    @Override
    public Integer call() {
        if (number != null) {
            Study.solveCase(
                    model.file,
                    number,
                    catalogue,
                    model.threads(),
                    study -> console.onInterrupt(study::cancel, () -> false));
            return Kerf.DONE;
        }
        ModelInput input = model.open(catalogue);
        Path folder = out == null ? Path.of(input.stem() + ".study") : out;
        if (input.root().get("study").isPresent()) {
            // Jobs that were submitted with --on are cancelled without it.
            executor = executor == null && cancel && Files.isDirectory(folder.resolve("slurm")) ? "slurm" : executor;
            input = input.with(executorSettings(input));
        }
        Study study = new Study(
                input,
                catalogue,
                new Study.Options(folder, model.threads(), fields),
                message -> console.tell("kerf: " + message));
        if (cancel) {
            study.cancelSubmitted();
            return Kerf.DONE;
        }
        console.onInterrupt(study::cancel, () -> true);
        StudyResults results = study.run();
        results.messages().forEach(message -> console.tell(model.file + ": " + message));
        List<List<String>> table = results.shown();
        console.print(
                json
                        ? results.json()
                        : (table.size() <= MOST_ROWS ? Columns.of(table) + "\n" : "")
                                + results.summary()
                                + results.found().stream()
                                        .map(found -> "\n" + found.message())
                                        .collect(Collectors.joining())
                                + "\nResults: " + folder.resolve("report.html") + "\n");
        Set<String> statuses = new HashSet<>(results.statuses().keySet());
        // A range with no answer ends as a check that fails does.
        results.found().stream()
                .filter(found -> !found.isAnswer())
                .forEach(found ->
                        statuses.add(Set.of("none", "jump").contains(found.status()) ? "check-failed" : "failed"));
        return Set.of("done").containsAll(statuses)
                ? Kerf.DONE
                : Set.of("done", "check-failed").containsAll(statuses) ? Kerf.CHECK_FAILED : Kerf.STOPPED;
    }

    /** The options of the model's own executor stay, unless another is asked for. */
    private List<String> executorSettings(ModelInput input) {
        List<String> settings = new ArrayList<>();
        Optional<Written> own = input.root().at("study", "on", "type");
        if (executor != null && own.filter(type -> type.text().equals(executor)).isEmpty()) {
            settings.add("study.on=" + executor);
        }
        BiConsumer<String, String> option = (key, value) -> Optional.ofNullable(value)
                .ifPresent(given -> settings.add("study.on." + key + "='" + given.replace("'", "''") + "'"));
        option.accept("partition", partition);
        option.accept("time", time);
        option.accept("memory", memory);
        option.accept("throttle", throttle);
        return settings;
    }
}
