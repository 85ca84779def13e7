package org.kerf.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.kerf.core.results.FailureDiagram;
import org.kerf.core.results.Table;
import org.kerf.model.problem.InputException;
import org.kerf.plots.Graph;

/** One output, as a chart of any column against any other, over its table. Both follow the step that is shown. */
final class TablePane extends SashForm {
    private static final String COMPARE = "Compare with a results folder";

    private final Table table;
    private final org.eclipse.swt.widgets.Table grid;
    private Chart chart;
    private Runnable plot;

    /** The rows that are drawn: of a path, those of one step. */
    private Table drawn;

    /** The listener hears the time of a row or a point that is chosen. */
    TablePane(Composite parent, Table table, Histories histories, DoubleConsumer picked) {
        super(parent, SWT.VERTICAL);
        this.table = table;
        drawn = table;
        Optional<FailureDiagram> diagram = FailureDiagram.of(histories.tables())
                .filter(found -> found.points() == table || found.lines() == table);
        if (diagram.isPresent()) {
            addDiagram(diagram.get());
        } else if (hasCurves(table)) {
            addChart(histories, picked);
        }
        grid = new org.eclipse.swt.widgets.Table(this, SWT.VIRTUAL | SWT.FULL_SELECTION);
        Table filled = table.filled();
        List<String> headings = new ArrayList<>(filled.headings());
        headings.set(
                1,
                histories.timeline().word().equals("step")
                        ? "time"
                        : histories.timeline().word());
        TextGrid.fill(
                grid,
                headings,
                table.lines().size(),
                row -> filled.shown(filled.lines().get(row)));
        grid.addListener(SWT.Selection, event -> {
            if (grid.getSelectionIndex() >= 0) {
                picked.accept(table.lines().get(grid.getSelectionIndex()).time());
            }
        });
        if (chart != null) {
            setWeights(72, 28);
            // In a low window the chart needs all the room; the table is then a choice in its menu.
            addListener(SWT.Resize, event -> setMaximizedControl(getSize().y < 380 ? chart.getParent() : null));
        }
    }

    /** One step makes no curve. */
    static boolean hasCurves(Table table) {
        return !table.columns().isEmpty()
                && (table.isDense() || table.lines().size() > table.lastLines().size());
    }

    /** Whether it opens on a crack's length against cycles. */
    static boolean showsLife(Table table) {
        return Graph.of(table).stream()
                .limit(1)
                .anyMatch(graph ->
                        graph.across().equals("cycles") && !graph.curves(table).isEmpty());
    }

    void export() {
        TextGrid.export(
                this,
                table.name(),
                table.header(),
                table.lines().stream().map(table::cells).toList());
    }

    /** Moves the chart's cursor, and selects the row that is nearest in time. */
    void follow(double time) {
        if (chart != null && table.isPath()) {
            drawn = table.at(time);
            plot.run();
        }
        if (chart == null || table.isProfile()) {
            return;
        }
        chart.moveCursor(time);
        int chosen = grid.getSelectionIndex();
        if (chosen < 0 || table.lines().get(chosen).time() != time) {
            IntStream.range(0, table.lines().size())
                    .boxed()
                    .min(Comparator.comparingDouble(
                            row -> Math.abs(table.lines().get(row).time() - time)))
                    .ifPresent(grid::setSelection);
        }
    }

    private void addDiagram(FailureDiagram diagram) {
        Composite side = new Composite(this, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
        Label verdict = Widgets.label(
                side, (diagram.verdict() + " " + diagram.allowance()).strip() + " " + FailureDiagram.CAVEAT);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(verdict);
        DropDown menu = new DropDown(side, "Chart", "Zoom and export");
        chart = new Chart(side);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(chart);
        chart.show(diagram);
        menu.add(SWT.PUSH, "Zoom to fit", chart::fit);
        menu.add(SWT.PUSH, "Show the table", () -> setMaximizedControl(null));
        menu.add(SWT.PUSH, "Export the chart as PNG...", () -> chart.export(table.name()));
    }

    private void addChart(Histories histories, DoubleConsumer picked) {
        Composite side = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(2, 2).applyTo(side);
        Graph usual = Graph.of(table).stream()
                .findFirst()
                .orElse(new Graph("time", table.columns().subList(0, 1)));
        Map<String, Histories.Column> abscissas = histories.abscissas(table);
        Combo up = choice(side, table.columns(), usual.up().get(0), "What to plot, with the columns of its kind");
        Combo across = choice(
                side,
                List.copyOf(abscissas.keySet()),
                usual.across(),
                "What to plot it against, from this table or another");
        DropDown menu = new DropDown(side, "Chart", "Compare, zoom and export");
        chart = new Chart(side);
        GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(chart);
        chart.onPick(picked);
        MenuItem compared = menu.add(SWT.CHECK, "Earlier runs", () -> up.notifyListeners(SWT.Selection, new Event()));
        compared.setEnabled(!histories.earlier().isEmpty());
        plot = () -> chart.show(
                histories.chart(drawn, up.getText(), abscissas.get(across.getText()), compared.getSelection()));
        menu.add(SWT.PUSH, COMPARE + "...", () -> {
            Optional<String> added = addRun(histories);
            if (added.isPresent()) {
                compared.setEnabled(true);
                compared.setSelection(true);
                plot.run();
                if (chart.traces().stream()
                        .noneMatch(trace -> trace.earlier() && trace.name().endsWith(", " + added.get()))) {
                    MessageDialog.openInformation(
                            getShell(),
                            COMPARE,
                            added.get() + " has nothing to draw on this chart. It needs an output named '"
                                    + table.name() + "', with these columns in the same units.");
                }
            }
        });
        menu.add(SWT.PUSH, "Zoom to fit", chart::fit);
        menu.add(SWT.PUSH, "Show the table", () -> setMaximizedControl(null));
        menu.add(SWT.PUSH, "Export the chart as PNG...", () -> chart.export(table.name()));
        up.addListener(SWT.Selection, event -> plot.run());
        across.addListener(SWT.Selection, event -> plot.run());
        addListener(SWT.Show, event -> compared.setEnabled(!histories.earlier().isEmpty()));
        plot.run();
    }

    /** Asks for a folder, and gives the name under which its run is kept. */
    private Optional<String> addRun(Histories histories) {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setText(COMPARE);
        dialog.setFilterPath(
                histories.folder().toAbsolutePath().resolveSibling("").toString());
        try {
            return Optional.ofNullable(dialog.open()).map(Path::of).map(histories::add);
        } catch (InputException damaged) {
            MessageDialog.openError(getShell(), COMPARE, damaged.getMessage());
            return Optional.empty();
        }
    }

    private static Combo choice(Composite bar, List<String> items, String first, String hint) {
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(Math.max(0, items.indexOf(first)));
        combo.setToolTipText(hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
        return combo;
    }
}
