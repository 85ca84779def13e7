package org.kerf.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gauss rules on the interval [-1, 1], the square [-1, 1]² and the triangle (0, 0), (1, 0), (0, 1). */
public final class Quadrature {
    private static final int MAXIMUM_POINTS = 16;
    private static final List<List<Point>> LINES = IntStream.rangeClosed(1, MAXIMUM_POINTS)
            .mapToObj(Quadrature::legendre)
            .toList();
    private static final List<List<Point>> SQUARES =
            LINES.stream().map(Quadrature::product).toList();
    private static final List<List<Point>> KITES =
            SQUARES.stream().map(Quadrature::kites).toList();
    private static final List<Point> CENTROID = List.of(new Point(1.0 / 3, 1.0 / 3, 0.5));
    private static final List<Point> THREE_POINTS = orbit(1.0 / 6, 1.0 / 6);
    private static final List<Point> SEVEN_POINTS = Stream.of(
                    List.of(new Point(1.0 / 3, 1.0 / 3, 9.0 / 80)),
                    orbit((6 - Math.sqrt(15)) / 21, (155 - Math.sqrt(15)) / 2400),
                    orbit((6 + Math.sqrt(15)) / 21, (155 + Math.sqrt(15)) / 2400))
            .flatMap(List::stream)
            .toList();

    /** Dunavant's (1985) rules of degree 6, 8 and 10, with weights that sum to one before they are halved. */
    private static final List<List<Point>> DUNAVANT = Stream.of(
                    Stream.of(
                            orbit(0.249286745170910, 0.116786275726379),
                            orbit(0.063089014491502, 0.050844906370207),
                            orbit(0.053145049844817, 0.310352451033784, 0.082851075618374)),
                    Stream.of(
                            List.of(new Point(1.0 / 3, 1.0 / 3, 0.144315607677787)),
                            orbit(0.459292588292723, 0.095091634267285),
                            orbit(0.170569307751760, 0.103217370534718),
                            orbit(0.050547228317031, 0.032458497623198),
                            orbit(0.008394777409958, 0.263112829634638, 0.027230314174435)),
                    Stream.of(
                            List.of(new Point(1.0 / 3, 1.0 / 3, 0.090817990382754)),
                            orbit(0.485577633383657, 0.036725957756467),
                            orbit(0.109481575485037, 0.045321059435528),
                            orbit(0.141707219414880, 0.307939838764121, 0.072757916845420),
                            orbit(0.025003534762686, 0.246672560639903, 0.028327242531057),
                            orbit(0.009540815400299, 0.066803251012200, 0.009421666963733)))
            .map(orbits -> orbits.flatMap(List::stream)
                    .map(point -> new Point(point.xi, point.eta, point.weight / 2))
                    .toList())
            .toList();

    private Quadrature() {}

    /** A point of a rule, in parent coordinates. On the interval, eta is 0. */
    public record Point(double xi, double eta, double weight) {}

    /** Exact for polynomials of this degree, up to 31. */
    public static List<Point> line(int degree) {
        return LINES.get(Math.min(degree / 2, MAXIMUM_POINTS - 1));
    }

    /** Exact for polynomials of this degree, up to 31, in each coordinate. */
    public static List<Point> square(int degree) {
        return SQUARES.get(Math.min(degree / 2, MAXIMUM_POINTS - 1));
    }

    /**
     * Exact for polynomials of this total degree, up to 30. Every rule is symmetric, so that no result depends on which
     * corner a cell lists first.
     */
    public static List<Point> triangle(int degree) {
        if (degree <= 5) {
            return degree <= 1 ? CENTROID : degree == 2 ? THREE_POINTS : SEVEN_POINTS;
        }
        return degree <= 10
                ? DUNAVANT.get((degree - 5) / 2)
                : KITES.get(Math.min((degree + 1) / 2, MAXIMUM_POINTS - 1));
    }

    /** Newton's method on the Legendre polynomial's three-term recurrence. */
    private static List<Point> legendre(int count) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double root = -Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 1;
            for (int iteration = 0; iteration < 8; iteration++) {
                double value = 1;
                double previous = 0;
                for (int k = 1; k <= count; k++) {
                    double next = ((2 * k - 1) * root * value - (k - 1) * previous) / k;
                    previous = value;
                    value = next;
                }
                slope = count * (root * value - previous) / (root * root - 1);
                root -= value / slope;
            }
            points.add(new Point(root, 0, 2 / ((1 - root * root) * slope * slope)));
        }
        return List.copyOf(points);
    }

    private static List<Point> product(List<Point> line) {
        List<Point> points = new ArrayList<>();
        for (Point second : line) {
            for (Point first : line) {
                points.add(new Point(first.xi, second.xi, first.weight * second.weight));
            }
        }
        return List.copyOf(points);
    }

    /** The triangle as three quadrilaterals that meet at its centroid. */
    private static List<Point> kites(List<Point> square) {
        List<Point> points = new ArrayList<>();
        for (Point point : square) {
            double s = (1 + point.xi) / 2;
            double t = (1 + point.eta) / 2;
            double xi = s / 2 - s * t / 6;
            double eta = t / 2 - s * t / 6;
            double weight = point.weight / 4 * (0.25 - (s + t) / 12);
            points.add(new Point(xi, eta, weight));
            points.add(new Point(eta, 1 - xi - eta, weight));
            points.add(new Point(1 - xi - eta, xi, weight));
        }
        return List.copyOf(points);
    }

    private static List<Point> orbit(double a, double weight) {
        return List.of(new Point(a, a, weight), new Point(1 - 2 * a, a, weight), new Point(a, 1 - 2 * a, weight));
    }

    private static List<Point> orbit(double a, double b, double weight) {
        double c = 1 - a - b;
        return List.of(
                new Point(a, b, weight),
                new Point(b, c, weight),
                new Point(c, a, weight),
                new Point(b, a, weight),
                new Point(c, b, weight),
                new Point(a, c, weight));
    }
}
