package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Dots for the polygons that are too small to show their colour, as the District of Columbia is among the states. */
public final class Specks {
    private static final double LARGEST_AREA = 14;
    private static final double RADIUS = 2.3;

    private record Speck(Point2D at, Swatch swatch) {}

    private final List<Speck> specks;

    public Specks(MapFrame frame, int[] classes, List<Swatch> swatches) {
        List<Speck> tiny = new ArrayList<>();
        for (int feature = 0; frame.size() <= MapFrame.MOST_OUTLINED && feature < frame.size(); feature++) {
            Swatch swatch = swatches.get(classes[feature]);
            if (frame.dimension(feature) == 2 && !swatch.isBlank()) {
                Rectangle2D box = frame.path(feature).getBounds2D();
                if (box.getWidth() * box.getHeight() < LARGEST_AREA
                        && frame.bounds().contains(box.getCenterX(), box.getCenterY())) {
                    tiny.add(new Speck(new Point2D.Double(box.getCenterX(), box.getCenterY()), swatch));
                }
            }
        }
        // Several together show as a patch, where their dots would hide each other.
        specks = tiny.stream()
                .filter(one -> tiny.stream()
                                .filter(other -> other.at().distanceSq(one.at()) < 9 * RADIUS * RADIUS)
                                .limit(2)
                                .count()
                        == 1)
                .toList();
    }

    public List<Point2D> places() {
        return specks.stream().map(Speck::at).toList();
    }

    public void paint(Pen pen) {
        specks.forEach(speck -> pen.point(speck.at().getX(), speck.at().getY(), RADIUS, speck.swatch()));
    }
}
