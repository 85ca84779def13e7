package org.kerf.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;
import org.kerf.core.units.UnitSystem;
import org.kerf.model.problem.Wording;
import org.kerf.plots.Graph;

/** Curves on labelled axes. */
final class GraphDrawing {
    private static final int WIDTH = 390;
    private static final int HEIGHT = 270;
    private static final Box FRAME = new Box(56, 24, WIDTH - 24, HEIGHT - 40);
    private static final int STYLES = 6;
    private static final int MOST_POINTS = 1500;
    private static final int FEW_POINTS = 25;

    private GraphDrawing() {}

    /** What an axis shows. */
    record Label(String name, String unit) {}

    /** A range with round marks. */
    private record Axis(double low, double high, List<Double> marks, boolean logarithmic) {
        static Axis over(DoubleStream values, boolean logarithmic) {
            DoubleSummaryStatistics range = values.summaryStatistics();
            if (logarithmic) {
                double low = range.getMin() / 1.3;
                double high = range.getMax() * 1.3;
                return new Axis(
                        low,
                        high,
                        IntStream.rangeClosed((int) Math.floor(Math.log10(low)), (int) Math.log10(high))
                                .filter(power -> high < 1e8 * low || power % 2 == 0)
                                .boxed()
                                .flatMap(power -> (high > 300 * low ? Stream.of(1) : Stream.of(1, 2, 5))
                                        .map(digit -> digit * Math.pow(10, power)))
                                .filter(mark -> mark >= low && mark <= high)
                                .toList(),
                        true);
            }
            double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
            double span = Math.max(range.getMax() - range.getMin(), size == 0 ? 1 : 1e-3 * size);
            double decade = Math.pow(10, Math.floor(Math.log10(span / 5)));
            double pitch = decade
                    * DoubleStream.of(1, 2, 5, 10)
                            .filter(digit -> digit * decade >= span / 5.5)
                            .findFirst()
                            .orElse(10);
            long first = (long) Math.floor(range.getMin() / pitch + 0.02);
            long last = Math.max(first + 1, (long) Math.ceil(range.getMax() / pitch - 0.02));
            return new Axis(
                    first * pitch,
                    last * pitch,
                    LongStream.rangeClosed(first, last).mapToObj(k -> k * pitch).toList(),
                    false);
        }

        /** The power of ten that is taken out of all marks, so that they have one style. */
        int exponent() {
            double size = Math.max(Math.abs(low), Math.abs(high));
            return logarithmic || size >= 0.01 && size < 1e5 ? 0 : 3 * (int) Math.floor(Math.log10(size) / 3);
        }

        String mark(double value) {
            return logarithmic && high > 300 * low
                    ? "1e" + Math.round(Math.log10(value))
                    : Wording.number(value / Math.pow(10, exponent()), 5);
        }

        String heading(String name, String unit) {
            return UnitSystem.heading(name, Phrases.join(exponent() == 0 ? "" : "× 1e" + exponent(), unit))
                    .strip();
        }

        double fraction(double value) {
            return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
        }
    }

    static String figure(String title, Label across, String unit, Map<String, List<Vector>> curves, Graph graph) {
        return figure(title, across, unit, curves, graph, "");
    }

    /** The same with a name on the vertical axis. A curve of one point is drawn as a dot. */
    static String figure(
            String title, Label across, String unit, Map<String, List<Vector>> curves, Graph graph, String up) {
        Axis horizontal = Axis.over(
                curves.values().stream().flatMap(List::stream).mapToDouble(Vector::x), graph.isLogarithmicAcross());
        Axis vertical =
                Axis.over(curves.values().stream().flatMap(List::stream).mapToDouble(Vector::y), graph.isLogarithmic());
        UnaryOperator<Vector> place = point -> new Vector(
                FRAME.left() + FRAME.width() * horizontal.fraction(point.x()),
                FRAME.top() - FRAME.height() * vertical.fraction(point.y()));
        int abreast = curves.keySet().stream().allMatch(name -> name.length() < 15) ? 3 : 1;
        Svg svg = new Svg(WIDTH, HEIGHT + 16 * ((curves.size() + abreast - 1) / abreast));
        for (double mark : horizontal.marks) {
            double x = place.apply(new Vector(mark, vertical.low)).x();
            svg.line("grid", new Vector(x, FRAME.bottom()), new Vector(x, FRAME.top()));
            svg.text("middle", new Vector(x, FRAME.top() + 15), horizontal.mark(mark));
        }
        for (double mark : vertical.marks) {
            double y = place.apply(new Vector(horizontal.low, mark)).y();
            svg.line(mark == 0 ? "rule" : "grid", new Vector(FRAME.left(), y), new Vector(FRAME.right(), y));
            svg.text("end", new Vector(FRAME.left() - 5, y + 4), vertical.mark(mark));
        }
        svg.text(
                "middle",
                new Vector(FRAME.centre().x(), FRAME.top() + 32),
                horizontal.heading(across.name, across.unit));
        svg.text("start", new Vector(FRAME.left() - 30, 12), vertical.heading(up, unit));
        int index = 0;
        for (Map.Entry<String, List<Vector>> curve : curves.entrySet()) {
            String style = "curve curve" + index % STYLES;
            List<Vector> points = thinned(curve.getValue()).stream().map(place).toList();
            svg.path(style, Svg.path(points));
            if (points.size() == 1) {
                svg.circle("dot dot" + index % STYLES, points.get(0), 4.5);
            } else if (points.size() <= FEW_POINTS && up.isEmpty()) {
                points.forEach(point -> svg.circle(style, point, 2));
            }
            Vector key = new Vector(FRAME.left() + 106 * (index % abreast), HEIGHT + 6 + 16 * (index / abreast));
            if (points.size() == 1) {
                svg.circle("dot dot" + index % STYLES, key.plus(new Vector(8, 0)), 4.5);
            } else {
                svg.line(style, key, key.plus(new Vector(16, 0)));
            }
            svg.text("start", key.plus(new Vector(20, 4)), curve.getKey());
            index++;
        }
        return Markup.figure(title, svg.toString(), "");
    }

    /** Keeps the highest and lowest point of each stretch, so that no peak is lost. */
    private static List<Vector> thinned(List<Vector> points) {
        int stretch = 2 * points.size() / MOST_POINTS + 1;
        if (stretch == 1) {
            return points;
        }
        return IntStream.iterate(0, first -> first < points.size(), first -> first + stretch)
                .mapToObj(first -> points.subList(first, Math.min(points.size(), first + stretch)))
                .flatMap(part -> Stream.of(
                                Collections.min(part, Comparator.comparingDouble(Vector::y)),
                                Collections.max(part, Comparator.comparingDouble(Vector::y)))
                        .distinct()
                        .sorted(Comparator.comparingInt(part::indexOf)))
                .toList();
    }
}
