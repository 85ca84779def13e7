package org.kerf.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.kerf.core.mechanics.Space;
import org.kerf.editor.document.Yaml;
import org.kerf.model.text.AtomicFile;
import org.kerf.model.yaml.Node;
import org.kerf.model.yaml.YamlPatcher;
import org.kerf.results.Widgets;

/** Makes an empty model file, and opens it. */
public final class NewModelWizard extends Wizard {
    private final IWorkbenchWindow window;
    private final Page page = new Page();

    private NewModelWizard(IWorkbenchWindow window) {
        this.window = window;
        setWindowTitle("New Model");
        addPage(page);
    }

    static void open(IWorkbenchWindow window) {
        WizardDialog dialog = new WizardDialog(window.getShell(), new NewModelWizard(window));
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    /** The text of a model with nothing in it. */
    public static String empty(String title, String units, String space) {
        Node.Pairs tree = Yaml.mapping().with("kerf", Yaml.text("1")).with("title", Yaml.text(title));
        return YamlPatcher.patch(
                "kerf: 1\n",
                (units.isBlank() ? tree : tree.with("units", Yaml.text(units))).with("space", Yaml.text(space)));
    }

    @Override
    public boolean performFinish() {
        Path file = page.file();
        try {
            AtomicFile.write(file, empty(page.name.getText().strip(), page.units.getText(), page.space.getText()));
        } catch (IOException failure) {
            page.setErrorMessage("The file cannot be written: " + AtomicFile.reason(failure) + ".");
            return false;
        }
        return Opener.open(window, file).isPresent();
    }

    private static final class Page extends WizardPage {
        private Text name;
        private Text folder;
        private Text units;
        private Combo space;

        Page() {
            super("model", "A new model", null);
            setDescription("It starts empty; draw the part with the tools of the palette.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite form = new Composite(parent, SWT.NONE);
            form.setLayout(new GridLayout(3, false));
            Path here = Path.of("").toAbsolutePath();
            name = text(
                    form,
                    "Name",
                    IntStream.iterate(1, i -> i + 1)
                            .mapToObj(i -> "part" + i)
                            .filter(stem -> !Files.exists(here.resolve(stem + ".kerf.yaml")))
                            .findFirst()
                            .orElseThrow());
            Widgets.label(form, ".kerf.yaml");
            folder = text(form, "Folder", here.toString());
            Widgets.button(
                    form, SWT.PUSH, "Browse...", null, () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                            .ifPresent(folder::setText));
            Widgets.label(form, "Space");
            space = new Combo(form, SWT.READ_ONLY);
            space.setItems(Arrays.stream(Space.values()).map(Space::id).toArray(String[]::new));
            space.select(Space.PLANE_STRAIN.ordinal());
            GridDataFactory.fillDefaults().applyTo(space);
            Widgets.label(form, "");
            units = text(form, "Units", "mm, N");
            Widgets.label(form, "a label only");
            List.of(name, folder).forEach(field -> field.addModifyListener(event -> validate()));
            name.selectAll();
            setControl(form);
        }

        private static Text text(Composite form, String label, String value) {
            Widgets.label(form, label);
            Text text = new Text(form, SWT.BORDER);
            text.setText(value);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
            return text;
        }

        Path file() {
            return Path.of(folder.getText(), name.getText().strip() + ".kerf.yaml");
        }

        private void validate() {
            String objection = null;
            if (!name.getText().matches("[^/\\\\:*?\"<>|]*[^/\\\\:*?\"<>| ] *")) {
                objection = "Give a name, without slashes or other signs that a file's name cannot have.";
            } else if (!new File(folder.getText()).isDirectory()) {
                objection = "There is no such folder.";
            } else if (Files.exists(file())) {
                objection = "A model of that name is there already.";
            }
            setErrorMessage(objection);
            setPageComplete(objection == null);
        }
    }
}
