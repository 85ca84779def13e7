package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** The cursor that GEF 3.2 shows while its palette is dragged, which the workbench no longer has. */
public final class DragCursors {
    private DragCursors() {}

    public static Cursor getCursor(int code) {
        return Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL);
    }
}
