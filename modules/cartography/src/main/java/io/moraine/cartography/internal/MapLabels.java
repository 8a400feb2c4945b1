package io.moraine.cartography.internal;

import io.moraine.analysis.internal.layer.Column;
import io.moraine.internal.Words;
import io.moraine.weights.internal.geometry.Shapes;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Places labels so that none overlaps another or leaves the map. Larger features choose first. */
final class MapLabels {
    private static final int MOST_TRIED = 3000;
    private static final GeometryFactory FACTORY = new GeometryFactory();
    /** Offsets to try, in label widths away from the middle of the map, and in label heights. */
    private static final double[][] OFFSETS = {
        {0, 0},
        {0, -0.6},
        {0, 0.6},
        {0.4, 0},
        {-0.4, 0},
        {0.7, 0},
        {0.7, 1},
        {0.7, -1},
        {0.7, 2},
        {0.7, -2},
        {0.7, 3},
        {0, -1.2},
        {0, 1.2},
        {-0.7, 0},
        {-0.7, -1},
        {-0.7, 1},
        {0, -3},
        {0, 3},
        {0.7, 4},
        {-0.5, -4}
    };

    private record Anchor(String text, Coordinate at, double area) {}

    private MapLabels() {}

    static void paint(Pen pen, MapFrame frame, Rectangle2D room, Column field) {
        List<Integer> named = IntStream.range(0, frame.shapes.size())
                .filter(f -> !frame.shapes.isEmpty(f)
                        && !Objects.requireNonNullElse(field.text(f), "").isBlank())
                .boxed()
                .toList();
        List<Anchor> anchors = named.stream()
                .limit(MOST_TRIED)
                .map(f -> anchor(frame, f, Markup.printable(String.valueOf(field.text(f)))))
                .sorted(Comparator.comparingDouble(a -> -a.area()))
                .toList();
        List<Rectangle2D> placed = new ArrayList<>();
        double height = Pen.SMALL.getSize2D() + 2;
        for (Anchor anchor : anchors) {
            double width = Pen.width(anchor.text(), Pen.SMALL) + 3;
            // A label on top of a point or a tiny polygon would hide its colour.
            boolean beside = anchor.area() < width * height * 0.8;
            int outward = anchor.at().x < room.getCenterX() ? -1 : 1;
            Arrays.stream(OFFSETS)
                    .skip(beside ? 5 : 0)
                    .map(o -> new Rectangle2D.Double(
                            anchor.at().x + (outward * o[0] - 0.5) * width,
                            anchor.at().y + (o[1] - 0.5) * height,
                            width,
                            height))
                    .filter(box -> room.contains(box) && placed.stream().noneMatch(box::intersects))
                    .findFirst()
                    .ifPresent(box -> {
                        placed.add(box);
                        if (beside
                                || Math.abs(box.getCenterX() - anchor.at().x) > width / 2
                                || Math.abs(box.getCenterY() - anchor.at().y) > height) {
                            pen.stroke(
                                    new Line2D.Double(
                                            anchor.at().x,
                                            anchor.at().y,
                                            Math.max(box.x, Math.min(box.getMaxX(), anchor.at().x)),
                                            Math.max(box.y, Math.min(box.getMaxY(), anchor.at().y))),
                                    Pen.INK,
                                    0.5);
                        }
                        // A plate rather than a halo, which would not follow the text when an SVG is shown in another
                        // font.
                        pen.fill(
                                new RoundRectangle2D.Double(box.x, box.y + 0.5, width, height - 0.5, 4, 4),
                                new Color(255, 255, 255, 185));
                        pen.text(anchor.text(), Pen.SMALL, Pen.INK, box.x + 1.5, box.getMaxY() - 2.5, 0);
                    });
        }
        if (placed.size() < named.size()) {
            pen.warnings()
                    .add("The map has no room for " + Words.count(named.size() - placed.size(), "label") + " of "
                            + Words.count(named.size()) + ".");
        }
    }

    /** A point inside the largest shell, or the middle vertex of a line. */
    private static Anchor anchor(MapFrame frame, int feature, String text) {
        Shapes shapes = frame.shapes;
        Anchor best = null;
        for (int part = shapes.firstPart(feature); part < shapes.firstPart(feature + 1); part++) {
            Coordinate[] points = IntStream.range(shapes.firstVertex(part), shapes.firstVertex(part + 1))
                    .mapToObj(v -> new Coordinate(frame.x(shapes.x(v)), frame.y(shapes.y(v))))
                    .toArray(Coordinate[]::new);
            Polygon polygon =
                    shapes.kind(part) == Shapes.SHELL && points.length > 3 ? FACTORY.createPolygon(points) : null;
            if (best == null || (polygon != null && polygon.getArea() > best.area())) {
                best = polygon == null || polygon.getArea() < 1
                        ? new Anchor(text, points[points.length / 2], 0)
                        : new Anchor(text, inside(polygon), polygon.getArea());
            }
        }
        return Objects.requireNonNull(best);
    }

    private static Coordinate inside(Polygon polygon) {
        return MaximumInscribedCircle.getCenter(polygon, 1).getCoordinate();
    }
}
