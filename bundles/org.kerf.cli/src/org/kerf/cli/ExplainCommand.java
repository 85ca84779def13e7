package org.kerf.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;
import picocli.CommandLine;

/** Shows the parameters of a type, or the keys of a section of the model file. */
@CommandLine.Command(name = "explain", description = "Shows the parameters of a type, or of a section such as bodies.")
final class ExplainCommand implements Callable<Integer> {
    private final Catalogue catalogue;
    private final Console console;

    @CommandLine.Parameters(paramLabel = "TYPE", arity = "0..1", description = "By default, the keys of a model file.")
    String wanted = "model";

    @CommandLine.Option(names = "--markdown", description = "Prints the reference page of every type instead.")
    boolean markdown;

    ExplainCommand(Catalogue catalogue, Console console) {
        this.catalogue = catalogue;
        this.console = console;
    }

    @Override
    public Integer call() {
        List<Reference.Page> pages = Reference.pages(catalogue);
        if (markdown) {
            console.print(Reference.markdown(pages));
            return Kerf.DONE;
        }
        List<Reference.Page> found =
                pages.stream().filter(page -> page.id().equals(wanted)).toList();
        if (found.isEmpty()) {
            String remedy = Wording.suggest(
                    wanted, pages.stream().map(Reference.Page::id).toList());
            throw new InputException("there is no type " + Wording.quote(wanted) + "; "
                    + (remedy.endsWith("?") ? remedy : "'kerf list' shows them all"));
        }
        console.print(found.stream().map(Reference::text).collect(Collectors.joining("\n")));
        return Kerf.DONE;
    }
}
