package io.moraine.cartography.internal;

import io.moraine.layer.spi.Column;
import io.moraine.spi.text.Words;
import io.moraine.weights.spi.Shapes;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Places labels so that none overlaps another or leaves the map. Larger features choose first. */
public final class MapLabels {
    private static final int MOST_TRIED = 3000;
    private static final GeometryFactory FACTORY = new GeometryFactory();
    /** Offsets to try, in label widths away from the middle of the map, and in label heights. */
    private static final double[][] OFFSETS = {
        {0, 0},
        {0, -0.6},
        {0, 0.6},
        {0, -1.05},
        {0, 1.05},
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
        {1, 0},
        {1, 1},
        {1, 2},
        {1, 3},
        {1, 4},
        {1, 5},
        {-0.5, -2},
        {-0.5, -3},
        {-0.5, -4}
    };

    /** The first offsets leave the label on its feature. */
    private static final int ON_FEATURE = 5;

    private record Anchor(int feature, String text, Coordinate at, double area) {}

    private MapLabels() {}

    public static void paint(Pen pen, MapFrame frame, Rectangle2D room, Column field) {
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
        List<Path2D> outlines = anchors.stream()
                .filter(a -> a.area() > 0)
                .map(a -> frame.path(a.feature()))
                .toList();
        List<Rectangle2D> bounds = outlines.stream().map(Path2D::getBounds2D).toList();
        Predicate<Rectangle2D> overSea = box -> IntStream.range(0, outlines.size())
                .noneMatch(k -> bounds.get(k).intersects(box)
                        && outlines.get(k)
                                .intersects(
                                        box.getX() + 0.2 * box.getWidth(), box.getCenterY(), 0.6 * box.getWidth(), 1));
        double height = Pen.SMALL.getSize2D() + 2;
        for (Anchor anchor : anchors) {
            double width = Pen.width(anchor.text(), Pen.SMALL) + 3;
            int outward = anchor.at().x < room.getCenterX() ? -1 : 1;
            List<Rectangle2D.Double> boxes = Arrays.stream(OFFSETS)
                    .map(o -> new Rectangle2D.Double(
                            anchor.at().x + (outward * o[0] - 0.5) * width,
                            anchor.at().y + (o[1] - 0.5) * height,
                            width,
                            height))
                    .toList();
            Predicate<Rectangle2D> free =
                    box -> room.contains(box) && placed.stream().noneMatch(box::intersects);
            Path2D own = frame.path(anchor.feature());
            // A label that sits on another polygon would seem to name it.
            Stream<Rectangle2D.Double> on = boxes.stream()
                    .limit(anchor.area() > 0 ? ON_FEATURE : 0)
                    .filter(free)
                    .filter(box -> own.contains(box.getCenterX(), box.getCenterY()));
            Stream<Rectangle2D.Double> beside =
                    boxes.stream().skip(ON_FEATURE).filter(free).filter(overSea);
            // A label on top of a tiny polygon hides its colour, so there it is the second choice.
            (anchor.area() < 0.8 * width * height ? Stream.concat(beside, on) : Stream.concat(on, beside))
                    .findFirst()
                    .ifPresent(box -> {
                        placed.add(box);
                        if (boxes.indexOf(box) >= ON_FEATURE) {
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
                        ? new Anchor(feature, text, points[points.length / 2], 0)
                        : new Anchor(feature, text, inside(polygon), polygon.getArea());
            }
        }
        return Objects.requireNonNull(best);
    }

    private static Coordinate inside(Polygon polygon) {
        return MaximumInscribedCircle.getCenter(polygon, 1).getCoordinate();
    }
}
