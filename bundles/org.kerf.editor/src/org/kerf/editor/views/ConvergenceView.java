package org.kerf.editor.views;

import org.eclipse.swt.widgets.Composite;
import org.kerf.editor.ModelEditor;
import org.kerf.editor.document.ModelDocument;
import org.kerf.plots.Graph;
import org.kerf.results.Chart;

/** The residual of each iteration of a nonlinear run, while it runs. */
public final class ConvergenceView extends ModelView {
    public static final String ID = "org.kerf.editor.convergence";

    @Override
    void fill(Composite parent, ModelEditor editor) {
        Chart chart = new Chart(parent);
        Runnable show = () -> editor.document()
                .convergence()
                .ifPresent(table -> chart.show(Graph.of(table).get(0), table));
        show.run();
        editor.document().listen(chart, change -> {
            if (change == ModelDocument.Change.CONVERGENCE) {
                show.run();
            }
        });
    }
}
