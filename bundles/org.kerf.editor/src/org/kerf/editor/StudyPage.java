package org.kerf.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.kerf.core.catalogue.Kind;
import org.kerf.editor.document.ModelDocument;
import org.kerf.editor.document.Yaml;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.yaml.Address;
import org.kerf.model.yaml.Node;
import org.kerf.report.Overview;
import org.kerf.results.Chart;
import org.kerf.results.Widgets;
import org.kerf.studies.Study;
import org.kerf.studies.StudyResults;

/** What the model's study varies, and its results. */
public final class StudyPage extends Composite {
    private static final Address VARY = Address.of("study", "vary");
    private static final Address ON = Address.of("study", "on");

    private final ModelDocument document;
    private final Composite form;
    private final Label banner;
    private final Table table;
    private final Combo choice;
    private final Chart chart;
    private List<Overview.Plot> plots = List.of();
    private List<String> builtFrom = List.of();
    private String shownFor = "";
    private Optional<Study> running = Optional.empty();

    StudyPage(Composite parent, ModelDocument document, Runnable commitFields) {
        super(parent, SWT.NONE);
        this.document = document;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        form = new Composite(this, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        Composite bar = Widgets.bar(this);
        Widgets.button(bar, SWT.PUSH, "Run the study", "Runs the cases that have no result yet", () -> {
            commitFields.run();
            start();
        });
        Widgets.button(bar, SWT.PUSH, "Cancel", "Finished cases are kept", this::cancel);
        choice = new Combo(bar, SWT.READ_ONLY);
        choice.setToolTipText("What to plot");
        choice.setVisible(false);
        banner = Widgets.banner(this);
        SashForm sash = Widgets.filling(new SashForm(this, SWT.VERTICAL));
        chart = new Chart(sash);
        table = new Table(sash, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        sash.setWeights(3, 2);
        choice.addListener(SWT.Selection, event -> plot());
        addDisposeListener(event -> cancel());
        document.listen(this, change -> {
            if (change == ModelDocument.Change.TEXT) {
                Widgets.later(this, this::refresh);
            }
        });
        refresh();
    }

    public boolean isRunning() {
        return running.isPresent();
    }

    void cancel() {
        running.ifPresent(Study::cancel);
    }

    private void refresh() {
        // Making the fields anew is slow, and most edits do not concern them.
        List<String> wanted = new ArrayList<>(document.edits().templates().names("parameters"));
        wanted.add(VARY.parent().get(document.tree()).map(Yaml::show).orElse(""));
        if (!wanted.equals(builtFrom)) {
            builtFrom = wanted;
            buildForm();
        }
        if (!isRunning() && !shownFor.isEmpty() && !shownFor.equals(document.text())) {
            Widgets.show(banner, "The model has changed since these results. Run the study again.");
        }
    }

    /** One row for each thing that is varied, and an empty one to add another. */
    private void buildForm() {
        Arrays.stream(form.getChildren()).forEach(Control::dispose);
        Widgets.label(form, "Vary a parameter or path");
        Widgets.label(form, "over values, as in 1, 2, 5 or {from: 1, to: 5, count: 9}");
        VARY.get(document.tree()).stream()
                .flatMap(node -> Yaml.members(VARY, node).stream())
                .forEach(address -> addRow(address.last()));
        addRow("");
        Widgets.label(form, "Run on");
        Combo executor =
                field(new Combo(form, SWT.NONE), "An executor, or one with options: {type: slurm, partition: long}");
        document.catalogue().all(Kind.EXECUTOR).forEach(type -> executor.add(type.id()));
        String written = ON.get(document.tree()).map(Yaml::show).orElse("local");
        executor.setText(written);
        executor.setEnabled(VARY.get(document.tree()).isPresent());
        Runnable commit = () -> edit(
                !executor.getText().equals(written), () -> ON.put(document.tree(), Yaml.parse(executor.getText())));
        Widgets.onCommit(executor, commit);
        executor.addListener(SWT.Selection, event -> commit.run());
        layout(true, true);
    }

    private void addRow(String name) {
        Combo key = new Combo(form, SWT.NONE);
        GridDataFactory.fillDefaults().hint(220, SWT.DEFAULT).applyTo(key);
        document.edits().templates().names("parameters").forEach(key::add);
        key.setText(name);
        Text values = field(new Text(form, SWT.BORDER), "Clear this to stop varying it");
        String written = VARY.child(name).get(document.tree()).map(Yaml::show).orElse("");
        values.setText(written);
        Runnable commit = () -> {
            String typed = values.getText().strip();
            boolean whole = !typed.isEmpty() && !key.getText().isBlank();
            edit(
                    (whole || !name.isEmpty())
                            && !(typed.equals(written) && key.getText().equals(name)),
                    () -> {
                        Node.Pairs tree =
                                name.isEmpty() || whole && key.getText().equals(name)
                                        ? document.tree()
                                        : VARY.child(name).remove(document.tree());
                        if (whole) {
                            return VARY.child(key.getText().strip())
                                    .put(tree, Yaml.parse(typed.matches("[\\[{].*") ? typed : "[" + typed + "]"));
                        }
                        return VARY.get(tree)
                                        .filter(left ->
                                                !Yaml.members(VARY, left).isEmpty())
                                        .isPresent()
                                ? tree
                                : VARY.parent().remove(tree);
                    });
        };
        Widgets.onCommit(values, commit);
        Widgets.onCommit(key, commit);
    }

    private static <T extends Control> T field(T control, String hint) {
        control.setToolTipText(hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(control);
        return control;
    }

    private void edit(boolean changed, Supplier<Node.Pairs> tree) {
        try {
            if (changed) {
                document.change("Set the study", tree.get());
            }
        } catch (InputException malformed) {
            document.tell(malformed.getMessage());
        }
    }

    private void start() {
        if (isRunning()) {
            return;
        }
        Path folder = document.path().resolveSibling(document.input().stem() + ".study");
        String text = document.text();
        try {
            Study study = new Study(
                    document.input(),
                    document.catalogue(),
                    new Study.Options(folder, Runtime.getRuntime().availableProcessors(), false),
                    message -> Widgets.later(this, () -> {
                        document.log(message);
                        Widgets.show(banner, message);
                    }));
            running = Optional.of(study);
            new Background("Study", self -> {
                try {
                    StudyResults results = study.run();
                    Widgets.later(this, () -> show(results, text, folder));
                } catch (InputException refusal) {
                    Widgets.later(this, () -> Widgets.show(banner, refusal.getMessage()));
                } finally {
                    Widgets.later(this, () -> running = Optional.empty());
                }
            });
        } catch (InputException refusal) {
            Widgets.show(banner, refusal.problems(Location.of("")).get(0).message());
        }
    }

    private void show(StudyResults results, String text, Path folder) {
        shownFor = text;
        results.messages().forEach(document::log);
        document.tell(results.summary() + " The table and report are in " + folder.getFileName() + ".");
        Widgets.show(
                banner,
                !text.equals(document.text())
                        ? "The model has changed since these results. Run the study again."
                        : results.statuses().keySet().equals(Set.of("done"))
                                        && results.messages().isEmpty()
                                ? ""
                                : results.summary() + " See the log.");
        List<List<String>> rows = results.shown();
        table.removeAll();
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        rows.get(0).forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
        rows.stream().skip(1).forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
        plots = results.plots();
        choice.setItems(plots.stream().map(Overview.Plot::title).toArray(String[]::new));
        choice.select(0);
        choice.setVisible(!plots.isEmpty());
        choice.requestLayout();
        plot();
    }

    private void plot() {
        if (choice.getSelectionIndex() >= 0) {
            Overview.Plot plot = plots.get(choice.getSelectionIndex());
            chart.show(plot.across(), plot.up(), plot.curves(), false, false);
        }
    }
}
