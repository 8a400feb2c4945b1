package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Dots for the polygons that are too small to show their colour, as the District of Columbia is among the states. */
public final class Specks {
    /** Of its bounding box. */
    private static final double LARGEST_AREA = 32;

    private static final double RADIUS = 2.6;

    private final SortedMap<Integer, Swatch> swatches = new TreeMap<>();

    /** They are chosen for a map of about this size, since the caption that explains them comes before the layout. */
    public Specks(Atlas atlas, Rectangle2D size, int[] classes, List<Swatch> ofClasses) {
        if (classes.length > MapFrame.MOST_OUTLINED || atlas.dimension() < 2) {
            return;
        }
        var frame = new MapFrame(atlas, size);
        Map<Integer, Path2D> coloured = new TreeMap<>();
        IntStream.range(0, classes.length)
                .filter(feature -> frame.dimension(feature) == 2
                        && !ofClasses.get(classes[feature]).isBlank())
                .forEach(feature -> coloured.put(feature, frame.path(feature)));
        Rectangle2D[] boxes = new Rectangle2D[classes.length];
        coloured.forEach((feature, path) -> boxes[feature] = path.getBounds2D());
        IntPredicate tiny = feature -> boxes[feature].getWidth() * boxes[feature].getHeight() < LARGEST_AREA;
        coloured.keySet().stream().filter(tiny::test).forEach(feature -> {
            Point2D at = centre(boxes[feature]);
            var around = new Rectangle2D.Double(at.getX() - 2 * RADIUS, at.getY() - 2 * RADIUS, 4 * RADIUS, 4 * RADIUS);
            // Beside its own class it shows as part of a patch, and beside another tiny feature its dot would hide
            // that.
            if (frame.bounds().contains(at)
                    && coloured.entrySet().stream()
                            .noneMatch(other -> !other.getKey().equals(feature)
                                    && boxes[other.getKey()].intersects(around)
                                    && ((tiny.test(other.getKey())
                                                    && centre(boxes[other.getKey()])
                                                                    .distance(at)
                                                            < 2 * RADIUS)
                                            || (classes[other.getKey()] == classes[feature]
                                                    && other.getValue().intersects(around))))) {
                swatches.put(feature, ofClasses.get(classes[feature]));
            }
        });
    }

    private static Point2D centre(Rectangle2D box) {
        return new Point2D.Double(box.getCenterX(), box.getCenterY());
    }

    public boolean isEmpty() {
        return swatches.isEmpty();
    }

    public List<Point2D> places(MapFrame frame) {
        return swatches.keySet().stream()
                .map(feature -> centre(frame.path(feature).getBounds2D()))
                .toList();
    }

    public void paint(Pen pen, MapFrame frame) {
        swatches.forEach((feature, swatch) -> {
            Point2D at = centre(frame.path(feature).getBounds2D());
            var dot = new Ellipse2D.Double(at.getX() - RADIUS, at.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS);
            pen.area(dot, swatch);
            pen.stroke(dot, Pen.MUTED, 0.5);
        });
    }
}
