package org.kerf.outputs.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.PointState;

/**
 * What can be read at a point: the columns of a probe.
 *
 * @param fields the scalar fields and state variables of the model
 * @param center of the polar components, if they are wanted
 */
record PointColumns(List<String> fields, Optional<Vector> center) {
    static final List<String> POLAR = List.of("srr", "stt", "srt", "ur", "ut");
    private static final List<String> PLAIN =
            List.of("ux", "uy", "vx", "vy", "sxx", "syy", "szz", "sxy", "mises", "peeq", "s1", "s2", "s3", "tresca");

    PointColumns(Arguments arguments, List<String> fields) {
        this(fields, arguments.optional("center", Vector.class));
    }

    List<String> names() {
        return Stream.of(PLAIN, fields, center.isPresent() ? POLAR : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    static String dimension(String column) {
        return switch (column) {
            case "ux", "uy", "ur", "ut" -> "length";
            case "vx", "vy" -> "length / time";
            case "sxx", "syy", "szz", "sxy", "mises", "s1", "s2", "s3", "tresca", "srr", "stt", "srt" -> "stress";
            case "temperature" -> "temperature";
            case "qx", "qy" -> "power / area";
            default -> "";
        };
    }

    /** The mean of the states that the pieces at one point have there. */
    double[] read(List<PointState> states) {
        List<String> names = fields.isEmpty() && center.isEmpty() ? PLAIN : names();
        double[] values = new double[names.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = read(names.get(k), states);
        }
        return values;
    }

    double read(String column, List<PointState> states) {
        return switch (column) {
            case "s1", "s2", "s3" -> stress(states).principal()[column.charAt(1) - '1'];
            case "tresca" -> {
                double[] principal = stress(states).principal();
                yield principal[0] - principal[2];
            }
            default -> {
                double mean = 0;
                for (PointState state : states) {
                    mean += 1.0 / states.size() * component(column, state);
                }
                yield mean;
            }
        };
    }

    static Stress stress(List<PointState> states) {
        Stress mean = Stress.ZERO;
        for (PointState state : states) {
            mean = mean.plus(1.0 / states.size(), state.stress());
        }
        return mean;
    }

    private double component(String column, PointState state) {
        return switch (column) {
            case "ux" -> state.displacement().x();
            case "uy" -> state.displacement().y();
            case "vx" -> state.velocity().x();
            case "vy" -> state.velocity().y();
            case "sxx" -> state.stress().xx();
            case "syy" -> state.stress().yy();
            case "szz" -> state.stress().zz();
            case "sxy" -> state.stress().xy();
            case "mises" -> state.stress().mises();
            case "peeq" -> state.response().plasticStrain();
            case "srr" -> state.stress().inFrame(radial(state)).xx();
            case "stt" -> state.stress().inFrame(radial(state)).yy();
            case "srt" -> state.stress().inFrame(radial(state)).xy();
            case "ur" -> state.displacement().inFrame(radial(state)).x();
            case "ut" -> state.displacement().inFrame(radial(state)).y();
            default -> state.quantity(column);
        };
    }

    /** In the undeformed model; at the centre itself, along x. */
    private Vector radial(PointState state) {
        Vector radius = state.position().minus(center.orElseThrow());
        return radius.length() <= 1e-9 * Math.sqrt(Math.abs(state.jacobian())) ? new Vector(1, 0) : radius.unit();
    }
}
