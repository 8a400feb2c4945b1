package io.moraine.cartography.internal.map;

import io.moraine.support.Vectors;
import io.moraine.weights.support.Shapes;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds a feature that is wider than all the others together, as Russia is in Europe. A {@link MapLayout} lets it run
 * off the map.
 */
final class WideFeatureFinder {
    /**
     * The least width of a layer to crop, in degrees. A narrower one is hardly turned by its projection, and is shown
     * whole.
     */
    private static final double NARROWEST = 60;

    private static final int FEWEST = 5;

    private WideFeatureFinder() {}

    /**
     * Returns all features but the wide one; empty if there is none that reaches in among the others. The shapes are in
     * degrees.
     */
    static Optional<Shapes> without(Shapes shapes) {
        Envelope all = shapes.bounds();
        if (MapProjection.isWorld(all) || all.getWidth() < NARROWEST || shapes.size() < FEWEST) {
            return Optional.empty();
        }
        double[] widths = Vectors.of(shapes.size(), feature -> width(shapes, feature));
        int widest = IntStream.range(0, widths.length).reduce(0, (a, b) -> widths[b] > widths[a] ? b : a);
        if (widths[widest] < all.getWidth() / 2) {
            return Optional.empty();
        }
        Shapes others = shapes.subset(IntStream.range(0, shapes.size())
                .filter(feature -> feature != widest)
                .toArray());
        Envelope rest = others.bounds();
        boolean among = IntStream.range(
                        shapes.firstVertex(shapes.firstPart(widest)), shapes.firstVertex(shapes.firstPart(widest + 1)))
                .anyMatch(v -> rest.contains(shapes.x(v), shapes.y(v)));
        return among && rest.getWidth() < all.getWidth() / 2 ? Optional.of(others) : Optional.empty();
    }

    private static double width(Shapes shapes, int feature) {
        var box = new Envelope();
        IntStream.range(shapes.firstPart(feature), shapes.firstPart(feature + 1))
                .forEach(part -> box.expandToInclude(ShapeClipping.bounds(shapes, part)));
        return box.getWidth();
    }
}
