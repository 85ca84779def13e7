package org.kerf.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.catalogue.Kind;
import org.kerf.core.catalogue.Parameter;

/** The declarations as pages of help, for the terminal and for the manual. */
final class Reference {
    private static final String SECTION = "section";

    private Reference() {}

    /** One type or section, with a row of key, what it takes, default and help for each parameter. */
    record Page(String kind, String id, String summary, List<List<String>> rows) {}

    static List<Page> pages(Catalogue catalogue) {
        Parameter model = catalogue.model();
        List<Page> pages = new ArrayList<>(List.of(new Page(
                SECTION,
                "model",
                model.help(),
                model.members().stream().map(member -> row("", member)).toList())));
        model.members().stream()
                .filter(member -> !member.members().isEmpty())
                .forEach(member ->
                        pages.add(new Page(SECTION, member.name(), member.help(), rows("", member.members()))));
        Arrays.stream(Kind.values())
                .flatMap(kind -> catalogue.all(kind).stream())
                .forEach(type -> pages.add(
                        new Page(type.kind().word(), type.id(), type.summary(), rows("", type.parameters()))));
        return pages;
    }

    static String text(Page page) {
        List<List<String>> lines = page.rows.stream()
                .flatMap(row -> Stream.of(
                        List.of(row.get(0), row.get(3)), List.of("", "(" + row.get(1) + "; " + row.get(2) + ")")))
                .toList();
        return page.id + " (" + page.kind + "): " + page.summary + "\n\n"
                + (lines.isEmpty() ? "  It has no parameters.\n" : Columns.of(lines));
    }

    static String markdown(List<Page> pages) {
        StringBuilder text = new StringBuilder("# Keys and types\n\nGenerated from the declarations by `./kerf "
                + "explain --markdown > docs/types.md`.\n");
        String kind = "";
        for (Page page : pages) {
            text.append(page.kind.equals(kind) ? "" : "\n## " + page.kind + "\n")
                    .append("\n### " + page.id + "\n\n" + page.summary + "\n");
            text.append(page.rows.isEmpty() ? "" : "\n| key | takes | if left out | meaning |\n|---|---|---|---|\n");
            page.rows.forEach(row ->
                    text.append("| `" + row.get(0) + "` | " + String.join(" | ", row.subList(1, row.size())) + " |\n"));
            kind = page.kind;
        }
        return text.toString();
    }

    private static List<List<String>> rows(String prefix, List<Parameter> parameters) {
        return parameters.stream()
                .flatMap(parameter -> Stream.concat(
                        Stream.of(row(prefix, parameter)),
                        rows(prefix + parameter.name() + ".", parameter.members()).stream()))
                .toList();
    }

    private static List<String> row(String prefix, Parameter parameter) {
        String absent = parameter.isRequired()
                ? "required"
                : parameter
                        .fallback()
                        .filter(text -> !text.equals("{}"))
                        .map(text -> "default " + text)
                        .orElse("optional");
        return List.of(
                prefix + parameter.name(),
                parameter.takes() + (parameter.unit().isEmpty() ? "" : "; in " + parameter.unit()),
                absent,
                parameter.help());
    }
}
