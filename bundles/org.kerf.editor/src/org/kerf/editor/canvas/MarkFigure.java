package org.kerf.editor.canvas;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.results.Paint;

/** Polylines in pixels, picked by their lines and not by their bounds. */
final class MarkFigure extends Figure {
    private static final int REACH = 6;
    private List<List<Vector>> lines = List.of();
    private Predicate<Vector> interior = pixel -> false;
    private List<List<Vector>> knotLines = List.of();
    private List<List<Vector>> net = List.of();
    private Color fill;
    private int width = 1;
    private boolean selected;

    /** Closed lines are filled if there is a colour to fill them with. */
    void style(Color line, Color filling, int lineWidth) {
        setForegroundColor(line);
        fill = filling;
        width = lineWidth;
    }

    /** Lines that are drawn with the marks, and cannot be picked. */
    void guide(List<List<Vector>> solid, List<List<Vector>> dashed) {
        knotLines = solid;
        net = dashed;
    }

    void show(List<List<Vector>> marks, Predicate<Vector> inside) {
        lines = marks;
        interior = inside;
        List<Vector> points = Stream.concat(marks.stream(), net.stream())
                .flatMap(List::stream)
                .toList();
        Box box = points.isEmpty() ? new Box(0, 0, 0, 0) : Box.around(points).grown(REACH);
        setBounds(new Rectangle((int) box.left(), (int) box.bottom(), (int) box.width(), (int) box.height()));
        repaint();
    }

    void select(boolean chosen) {
        selected = chosen;
        repaint();
    }

    @Override
    public boolean containsPoint(int x, int y) {
        Vector pixel = new Vector(x, y);
        return super.containsPoint(x, y)
                && (lines.stream()
                                .flatMap(line -> Segment.along(line).stream())
                                .anyMatch(segment -> segment.distance(pixel) <= REACH)
                        || interior.test(pixel));
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        graphics.setAntialias(SWT.ON);
        graphics.setLineJoin(SWT.JOIN_ROUND);
        graphics.setForegroundColor(Paint.FAINT);
        knotLines.forEach(line -> graphics.drawPolyline(Paint.pixels(line)));
        graphics.setForegroundColor(Paint.colour(0xC2691A));
        graphics.setLineStyle(SWT.LINE_DASH);
        net.forEach(line -> graphics.drawPolyline(Paint.pixels(line)));
        graphics.setLineStyle(SWT.LINE_SOLID);
        net.stream()
                .flatMap(List::stream)
                .forEach(point ->
                        graphics.drawOval((int) Math.round(point.x()) - 3, (int) Math.round(point.y()) - 3, 6, 6));
        if (selected) {
            graphics.setForegroundColor(Paint.colour(0xFFC861));
            graphics.setLineWidth(width + 5);
            lines.forEach(line -> graphics.drawPolyline(Paint.pixels(line)));
        }
        graphics.setForegroundColor(getForegroundColor());
        graphics.setLineWidth(width);
        for (List<Vector> line : lines) {
            if (fill != null && line.get(0).equals(line.get(line.size() - 1))) {
                graphics.setBackgroundColor(fill);
                graphics.fillPolygon(Paint.pixels(line));
            }
            graphics.drawPolyline(Paint.pixels(line));
        }
    }
}
