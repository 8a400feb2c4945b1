package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Dots for the polygons that are too small to show their colour, as the District of Columbia is among the states. */
public final class SmallFeatureMarkers {
    /** A feature may get a dot if the bounding box of its largest part has less than this area on the page. */
    private static final double LARGEST_AREA = 32;

    private static final double RADIUS = 2.6;
    private static final int MOST_TINY = 300;

    /** A feature on the page, with the boxes of its rings. */
    private record Drawn(int feature, Path2D path, Rectangle2D bounds, List<Rectangle2D> rings, int largest) {
        static Drawn of(MapFrame frame, int feature) {
            Path2D path = frame.path(feature);
            List<Rectangle2D> rings = new ArrayList<>();
            double[] at = new double[6];
            for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
                if (steps.currentSegment(at) == PathIterator.SEG_MOVETO) {
                    rings.add(new Rectangle2D.Double(at[0], at[1], 0, 0));
                }
                rings.get(rings.size() - 1).add(at[0], at[1]);
            }
            Rectangle2D largest = Collections.max(rings, Comparator.comparingDouble(SmallFeatureMarkers::size));
            return new Drawn(feature, path, path.getBounds2D(), rings, rings.indexOf(largest));
        }

        double area() {
            return size(rings.get(largest));
        }

        Point2D centre() {
            return middle(rings.get(largest));
        }
    }

    /** A marker on one ring of a feature. The ring is chosen once, or rounding could move the dot to another island. */
    private record Dot(int feature, int ring, Swatch swatch) {
        Point2D at(MapFrame frame) {
            return middle(Drawn.of(frame, feature).rings().get(ring));
        }
    }

    private final List<Dot> dots = new ArrayList<>();

    /**
     * Chooses the dots for a map of roughly the given size. The exact size is not yet known, because it depends on the
     * caption, which mentions the dots.
     */
    public SmallFeatureMarkers(MapLayout layout, Rectangle2D size, int[] classes, List<Swatch> ofClasses) {
        if (classes.length > MapFrame.MOST_OUTLINED || layout.dimension() < 2) {
            return;
        }
        var frame = new MapFrame(layout, size);
        List<Drawn> all = IntStream.range(0, classes.length)
                .filter(feature -> frame.dimension(feature) == 2)
                .mapToObj(feature -> Drawn.of(frame, feature))
                .toList();
        // If most features are small, dots would make isolated ones look more common than clusters.
        if (2 * all.stream().filter(own -> own.area() < LARGEST_AREA).count() > Math.min(all.size(), 2 * MOST_TINY)) {
            return;
        }
        List<Drawn> coloured = all.stream()
                .filter(own -> !ofClasses.get(classes[own.feature()]).isBlank())
                .toList();
        int[] counts = new int[ofClasses.size()];
        Arrays.stream(classes).forEach(c -> counts[c]++);
        List<Point2D> taken = new ArrayList<>();
        // The rarest classes first, since a reader looks for each class of the legend.
        coloured.stream()
                .filter(own -> own.area() < LARGEST_AREA && frame.bounds().contains(own.centre()))
                .sorted(Comparator.comparingInt(own -> counts[classes[own.feature()]]))
                .forEach(own -> {
                    if (isNeeded(own, coloured, classes, counts)
                            && taken.stream().allMatch(dot -> dot.distance(own.centre()) >= 2 * RADIUS)) {
                        taken.add(own.centre());
                        dots.add(new Dot(own.feature(), own.largest(), ofClasses.get(classes[own.feature()])));
                    }
                });
    }

    /**
     * Whether a small feature needs a dot. It gets none if it is visible as part of a patch of its class, or if the dot
     * would hide a tiny feature of another class that is about as rare.
     */
    private static boolean isNeeded(Drawn own, List<Drawn> coloured, int[] classes, int[] counts) {
        int kind = classes[own.feature()];
        var around = new Rectangle2D.Double(
                own.centre().getX() - 2 * RADIUS, own.centre().getY() - 2 * RADIUS, 4 * RADIUS, 4 * RADIUS);
        List<Drawn> near = coloured.stream()
                .filter(other ->
                        other.bounds().intersects(around) && other.path().intersects(around))
                .toList();
        Stream<Drawn> patch = near.stream().filter(other -> classes[other.feature()] == kind);
        return patch.mapToDouble(Drawn::area).sum() < LARGEST_AREA
                && near.stream()
                        .noneMatch(other -> classes[other.feature()] != kind
                                && other.area() < LARGEST_AREA
                                && other.centre().distance(own.centre()) < 2 * RADIUS
                                && counts[classes[other.feature()]] < 2 * counts[kind]);
    }

    private static double size(Rectangle2D box) {
        return box.getWidth() * box.getHeight();
    }

    private static Point2D middle(Rectangle2D box) {
        return new Point2D.Double(box.getCenterX(), box.getCenterY());
    }

    public boolean isEmpty() {
        return dots.isEmpty();
    }

    public List<Point2D> places(MapFrame frame) {
        return dots.stream().map(dot -> dot.at(frame)).toList();
    }

    public void paint(Pen pen, MapFrame frame) {
        for (Dot dot : dots) {
            Point2D at = dot.at(frame);
            var disc = new Ellipse2D.Double(at.getX() - RADIUS, at.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS);
            pen.area(disc, dot.swatch());
            pen.stroke(disc, Pen.MUTED, 0.5);
        }
    }
}
