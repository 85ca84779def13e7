package org.kerf.core.geometry;

import java.util.List;
import org.kerf.model.problem.InputException;

/** A rational spline surface, with the names of its four sides. */
public record NurbsPatch(Knots first, Knots second, List<ControlPoint> net, List<String> edges) implements Surface {
    public NurbsPatch {
        if (net.size() != (long) first.count() * second.count()) {
            throw new InputException("the knots call for " + first.count() + " by " + second.count()
                    + " control points, but there are " + net.size() + "; correct one or the other");
        }
    }

    @Override
    public ControlPoint at(double u, double v) {
        int column = first.first(u);
        int row = second.first(v);
        double[] across = first.evaluate(column, u);
        double[] up = second.evaluate(row, v);
        Vector sum = Vector.ZERO;
        double weight = 0;
        for (int j = 0; j <= second.degree(); j++) {
            for (int i = 0; i <= first.degree(); i++) {
                ControlPoint point = net.get((row + j) * first.count() + column + i);
                double share = across[i] * up[j] * point.weight();
                sum = sum.plus(point.position().times(share));
                weight += share;
            }
        }
        return new ControlPoint(sum.times(1 / weight), weight);
    }

    @Override
    public String edge(int side) {
        return edges.get(side);
    }

    @Override
    public Knots knots(int direction) {
        return direction == 0 ? first : second;
    }
}
