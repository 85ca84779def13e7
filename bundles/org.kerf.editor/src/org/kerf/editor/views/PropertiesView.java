package org.kerf.editor.views;

import org.eclipse.swt.widgets.Composite;
import org.kerf.editor.ModelEditor;

/** The form of the selected object. */
public final class PropertiesView extends ModelView {
    public static final String ID = "org.kerf.editor.properties";
    private PropertyForm form;

    public PropertyForm form() {
        return form;
    }

    @Override
    void fill(Composite parent, ModelEditor editor) {
        form = new PropertyForm(parent, editor.document());
    }
}
