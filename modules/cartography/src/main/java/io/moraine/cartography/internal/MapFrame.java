package io.moraine.cartography.internal;

import io.moraine.weights.spi.Shapes;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A projected layer fitted to a rectangle of the page. */
public final class MapFrame {
    public static final Color OUTLINE = new Color(0x6E6E6E);
    /** Past this many features, outlines would hide the colours. */
    private static final int MOST_OUTLINED = 12_000;

    private static final int BATCH = 500;

    public final Shapes shapes;
    /** Page units to a unit of the plane. */
    public final double scale;

    private final Rectangle2D area;
    private final Coordinate centre;
    private final double radius;

    public MapFrame(Shapes shapes, Rectangle2D area) {
        this.shapes = shapes;
        this.area = area;
        Envelope box = shapes.bounds();
        radius = Math.max(0.7, Math.min(5, 0.22 * Math.sqrt(area.getWidth() * area.getHeight() / shapes.size())));
        double margin = shapes.dimension() == 0 ? 2 * radius + 2 : 2;
        double fit =
                Math.min((area.getWidth() - margin) / box.getWidth(), (area.getHeight() - margin) / box.getHeight());
        scale = Double.isFinite(fit) ? fit : 1;
        centre = box.centre();
    }

    /** Height over width, within what a page can take. */
    public static double aspect(Shapes shapes) {
        Envelope box = shapes.bounds();
        return box.getWidth() > 0 ? Math.max(0.35, Math.min(1.3, box.getHeight() / box.getWidth())) : 1;
    }

    /** A pale fill would not show as a line on white. */
    public static Color asLine(Color fill) {
        return fill.getRed() + fill.getGreen() + fill.getBlue() > 700 ? new Color(0xC4C4C4) : fill;
    }

    /** A grey border would vanish between two dark fills. */
    private static Color outlineOf(Color fill) {
        return 0.3 * fill.getRed() + 0.6 * fill.getGreen() + 0.1 * fill.getBlue() < 115 ? new Color(0xD0D0D0) : OUTLINE;
    }

    public double x(double planar) {
        return Markup.tenth(area.getCenterX() + (planar - centre.x) * scale);
    }

    public double y(double planar) {
        return Markup.tenth(area.getCenterY() - (planar - centre.y) * scale);
    }

    /** The outline of a feature, without vertices too close to the last to be seen. */
    public Path2D path(int feature) {
        var path = new Path2D.Double(shapes.dimension(feature) == 2 ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
        for (int part = shapes.firstPart(feature); part < shapes.firstPart(feature + 1); part++) {
            int first = shapes.firstVertex(part);
            int last = shapes.firstVertex(part + 1) - 1;
            double x = x(shapes.x(first));
            double y = y(shapes.y(first));
            if (shapes.kind(part) == Shapes.POINT) {
                path.append(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), false);
                continue;
            }
            path.moveTo(x, y);
            for (int v = first + 1; v <= last; v++) {
                double nextX = x(shapes.x(v));
                double nextY = y(shapes.y(v));
                if (Math.abs(nextX - x) + Math.abs(nextY - y) > 0.45 || v == last) {
                    x = nextX;
                    y = nextY;
                    path.lineTo(x, y);
                }
            }
        }
        return path;
    }

    /** Paints features in their colours. Pale ones go first, so that they never cover a cluster. */
    public void paint(Pen pen, IntFunction<Color> colourOf) {
        boolean outlined = shapes.size() <= MOST_OUTLINED;
        double outline = Math.max(0.15, Math.min(0.6, 10 / Math.sqrt(shapes.size())));
        Map<Color, List<Integer>> groups = IntStream.range(0, shapes.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        colourOf::apply,
                        () -> new TreeMap<>(
                                Comparator.comparingInt((Color c) -> -c.getRed() - c.getGreen() - c.getBlue())
                                        .thenComparingInt(Color::getRGB)),
                        Collectors.toList()));
        groups.forEach((colour, features) -> {
            var batch = new Path2D.Double();
            for (int k = 0; k < features.size(); k++) {
                int feature = features.get(k);
                int dimension = shapes.dimension(feature);
                if (dimension == 1) {
                    pen.stroke(path(feature), asLine(colour), Math.max(0.6, radius / 2));
                } else if (outlined
                        || (dimension == 2 && shapes.firstPart(feature + 1) - shapes.firstPart(feature) > 1)) {
                    Path2D path = path(feature);
                    pen.fill(path, colour);
                    pen.stroke(path, outlined ? outlineOf(colour) : colour, outline);
                } else {
                    batch.append(path(feature), false);
                }
                if ((k % BATCH == BATCH - 1 || k == features.size() - 1) && batch.getCurrentPoint() != null) {
                    // A stroke in the same colour covers the hairlines that smoothing leaves between cells.
                    pen.fill(batch, shapes.dimension() == 0 ? asLine(colour) : colour);
                    pen.stroke(batch, colour, 0.3);
                    batch.reset();
                }
            }
        });
    }
}
