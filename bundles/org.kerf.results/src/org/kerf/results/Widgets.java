package org.kerf.results;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.kerf.model.text.AtomicFile;

/** What the workbench's panes are all built from. */
public final class Widgets {
    private Widgets() {}

    /** Runs on the user interface's thread, unless the widget has gone by then. */
    public static void later(Widget widget, Runnable work) {
        Display display =
                PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
        if (display != null && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!widget.isDisposed()) {
                    work.run();
                }
            });
        }
    }

    /** A row of controls across a grid of one column, which wraps when it is short of room. */
    public static Composite bar(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayout layout = new RowLayout();
        layout.center = true;
        layout.spacing = 6;
        bar.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
        bar.addListener(SWT.Resize, event -> {
            ((GridData) bar.getLayoutData()).widthHint = bar.getSize().x;
            bar.requestLayout();
        });
        return bar;
    }

    /** Controls one above another, beside something that fills a grid. */
    public static Composite stack(Composite parent) {
        Composite stack = new Composite(parent, SWT.NONE);
        RowLayout layout = new RowLayout(SWT.VERTICAL);
        layout.fill = true;
        stack.setLayout(layout);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(stack);
        return stack;
    }

    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    public static Button button(Composite parent, int style, String text, String hint, Runnable action) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.setToolTipText(hint);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(plain(text));
        return label;
    }

    /** A strip for a message, which takes no room while it is empty. */
    public static Label banner(Composite parent) {
        Label banner = new Label(parent, SWT.WRAP);
        banner.setData("org.eclipse.e4.ui.css.disabled", true);
        banner.setBackground(Paint.CAUTION);
        banner.setForeground(Paint.INK);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(banner);
        return banner;
    }

    public static void show(Label banner, String message) {
        if (!banner.getText().equals(plain(message))) {
            banner.setText(plain(message));
            ((GridData) banner.getLayoutData()).exclude = message.isEmpty();
            banner.setVisible(!message.isEmpty());
            banner.requestLayout();
        }
    }

    /** SWT would take an ampersand for a mnemonic. */
    public static String plain(String text) {
        return text.replace("&", "&&");
    }

    /** Calls back on Enter, and when the focus leaves. */
    public static void onCommit(Control field, Runnable commit) {
        field.addListener(SWT.DefaultSelection, event -> commit.run());
        field.addListener(SWT.FocusOut, event -> commit.run());
    }

    /** Asks where to save, and writes there atomically. */
    public static void export(Shell shell, String name, AtomicFile.Contents contents) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export");
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        try {
            if (chosen != null) {
                AtomicFile.write(Path.of(chosen), contents);
            }
        } catch (IOException failure) {
            MessageDialog.openError(
                    shell, "Export", chosen + " cannot be written: " + AtomicFile.reason(failure) + ".");
        }
    }
}
