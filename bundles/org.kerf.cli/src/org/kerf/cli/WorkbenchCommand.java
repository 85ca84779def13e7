package org.kerf.cli;

import java.nio.file.Path;
import java.util.List;
import org.kerf.model.problem.InputException;
import picocli.CommandLine;

/** Only the help: the launcher script starts the workbench, which is a product of its own. */
@CommandLine.Command(name = "workbench", description = "Opens the graphical workbench.")
final class WorkbenchCommand implements Runnable {
    @CommandLine.Parameters(paramLabel = "FILE", arity = "0..*", description = "Models, or folders of results.")
    List<Path> files;

    @Override
    public void run() {
        throw new InputException("this installation has no workbench; start it with the launcher of one that has");
    }
}
