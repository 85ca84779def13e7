package org.kerf.cli.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** x. */
public final class Application implements IApplication {
    @Override public Object start(IApplicationContext context) { System.out.println("hi"); return 0; }
    @Override public void stop() {}
}
