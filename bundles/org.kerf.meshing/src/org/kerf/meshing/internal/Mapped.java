package org.kerf.meshing.internal;

import java.util.List;
import org.kerf.core.geometry.ControlPoint;
import org.kerf.core.geometry.Surface;
import org.kerf.core.geometry.Vector;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.plugin.Field;
import org.kerf.model.problem.InputException;

/** The image of the unit square under the user's two expressions. */
public final class Mapped extends Patch {
    private static final int PROBES = 40;
    private final Field x;
    private final Field y;

    public Mapped(Arguments arguments) {
        super("bottom", "right", "top", "left");
        x = arguments.field("x");
        y = arguments.field("y");
        double sign = Math.signum(stretch(0.49, 0.51));
        for (int i = 0; i < PROBES * PROBES; i++) {
            Vector parameters = new Vector(i % PROBES + 0.5, i / PROBES + 0.5).times(1.0 / PROBES);
            if (!(sign * stretch(parameters.x(), parameters.y()) > 0)) {
                throw new InputException("the map folds over, or has no area, near [u, v] = " + parameters
                        + "; make x and y take each u and v to a point of its own");
            }
        }
    }

    @Override
    Vector at(double u, double v) {
        return new Vector(x.at(new Vector(u, v), 0), y.at(new Vector(u, v), 0));
    }

    @Override
    public List<Surface> surfaces() {
        return List.of(new Surface() {
            @Override
            public ControlPoint at(double u, double v) {
                return new ControlPoint(Mapped.this.at(u, v), 1);
            }

            @Override
            public String edge(int side) {
                return name(side);
            }
        });
    }
}
