package org.kerf.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.catalogue.Kind;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;
import picocli.CommandLine;

/** Lists the installed contributions. */
@CommandLine.Command(name = "list", description = "Lists the types that are installed.")
final class ListCommand implements Callable<Integer> {
    private final Catalogue catalogue;
    private final Console console;

    @CommandLine.Parameters(
            paramLabel = "KIND",
            arity = "0..1",
            description = "Only this kind, such as elements or loads.")
    String wanted;

    ListCommand(Catalogue catalogue, Console console) {
        this.catalogue = catalogue;
        this.console = console;
    }

    @Override
    public Integer call() {
        List<Kind> kinds = List.of(Kind.values());
        if (wanted != null) {
            List<String> words = kinds.stream().map(Kind::word).toList();
            kinds = List.of(Kind.named(wanted)
                    .orElseThrow(() -> new InputException(
                            "there is no kind " + Wording.quote(wanted) + "; " + Wording.suggest(wanted, words))));
        }
        for (Kind kind : kinds) {
            List<List<String>> rows = catalogue.all(kind).stream()
                    .map(type -> List.of(type.id(), type.summary()))
                    .toList();
            console.print(kind.word() + "\n" + (rows.isEmpty() ? "  none is installed\n" : Columns.of(rows)));
        }
        return Kerf.DONE;
    }
}
