package org.kerf.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.resources.Memory;
import org.kerf.core.solve.StoppedException;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Problem;
import org.kerf.model.text.TextFile;
import org.kerf.model.yaml.ModelResource;
import picocli.CommandLine;

/** The command line. */
@CommandLine.Command(
        name = "kerf",
        description = "Solves 2D and axisymmetric solids with cracks.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Try: kerf run examples/graded-cylinder.kerf.yaml",
            "Exit status: 0 done; 1 a check failed; 2 bad input or usage;",
            "  3 the solution stopped early; 4 a fault in Kerf."
        })
public final class Kerf {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int STOPPED = 3;
    static final int FAULT = 4;
    private static final int MOST_ERRORS = 100;
    private static final List<String> COMMANDS =
            List.of("run", "check", "info", "import", "study", "list", "explain", "schema", "plugin", "workbench");

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private Kerf() {}

    /** Runs one command, and returns its exit status. */
    public static int execute(List<String> arguments, Console console) {
        int status;
        try {
            // EMF takes as long to start as the commands. Two threads that both start it may deadlock, so it is joined.
            CompletableFuture<Void> modelling = CompletableFuture.runAsync(Kerf::startModelling);
            CommandLine commands = commands(arguments.isEmpty() ? "" : arguments.get(0), console);
            modelling.join();
            status = commands.execute(arguments.toArray(String[]::new));
        } catch (RuntimeException | Error failure) {
            status = explain(failure, console);
        }
        if (console.out().checkError()) {
            console.tell("kerf: error: standard output cannot be written; check the disk or the pipe that it goes to");
            status = Math.max(status, BAD_INPUT);
        }
        console.finish(status);
        return status;
    }

    private static void startModelling() {
        new ModelResource(Path.of("empty.kerf.yaml")).read(new TextFile("kerf: 1", StandardCharsets.UTF_8, false));
    }

    /** To describe a command takes time, so the others are left out if one is named. */
    private static CommandLine commands(String named, Console console) {
        Catalogue catalogue = new Catalogue();
        catalogue.faults().forEach(console::tell);
        CommandLine commands = new CommandLine(new Kerf());
        for (String name : COMMANDS.contains(named) ? List.of(named) : COMMANDS) {
            commands.addSubcommand(command(name, catalogue, console));
        }
        commands.getCommandSpec().version(System.getProperty("kerf.name", "Kerf") + " " + catalogue.version());
        return commands.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, console))
                .setParameterExceptionHandler((failure, given) -> {
                    console.tell("kerf: " + failure.getMessage());
                    if (!CommandLine.UnmatchedArgumentException.printSuggestions(failure, console.err())) {
                        failure.getCommandLine().usage(console.err());
                    }
                    return BAD_INPUT;
                });
    }

    private static Object command(String name, Catalogue catalogue, Console console) {
        return switch (name) {
            case "run" -> new RunCommand(catalogue, console);
            case "check" -> new CheckCommand(catalogue, console);
            case "info" -> new InfoCommand(catalogue, console);
            case "import" -> new ImportCommand(catalogue, console);
            case "study" -> new StudyCommand(catalogue, console);
            case "list" -> new ListCommand(catalogue, console);
            case "explain" -> new ExplainCommand(catalogue, console);
            case "schema" -> new SchemaCommand(catalogue, console);
            case "plugin" -> new PluginCommand(catalogue, console);
            default -> new WorkbenchCommand();
        };
    }

    private static int explain(Throwable failure, Console console) {
        if (failure instanceof InputException refusal) {
            List<Problem> problems = new ArrayList<>(refusal.problems(Location.of("kerf")));
            List<Problem> offers = problems.stream()
                    .filter(problem -> problem.severity() == Problem.Severity.NOTICE)
                    .toList();
            problems.removeAll(offers);
            problems.stream().limit(MOST_ERRORS).forEach(console::tell);
            if (problems.size() > MOST_ERRORS) {
                console.tell("kerf: and " + (problems.size() - MOST_ERRORS) + " more errors");
            }
            offers.forEach(console::tell);
            return BAD_INPUT;
        }
        if (failure instanceof StoppedException stop) {
            console.tell("kerf: error: " + stop.getMessage());
            return STOPPED;
        }
        if (failure instanceof CancellationException) {
            console.tell("kerf: interrupted");
            return STOPPED;
        }
        if (failure instanceof OutOfMemoryError exhausted) {
            console.tell("kerf: error: " + Memory.explain(exhausted));
            return STOPPED;
        }
        console.tell("kerf: " + new Catalogue().blame(failure) + "; please report it with the model and these lines:");
        failure.printStackTrace(console.err());
        return FAULT;
    }
}
