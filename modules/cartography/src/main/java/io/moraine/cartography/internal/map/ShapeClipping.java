package io.moraine.cartography.internal.map;

import io.moraine.weights.support.Antimeridian;
import io.moraine.weights.support.PolygonAreas;
import io.moraine.weights.support.Shapes;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Crops shapes, and shifts their longitudes by whole turns. A hole goes with its shell. */
final class ShapeClipping {
    /** The narrowest gap in longitude, in degrees, at which a layer is cut instead of at the antimeridian. */
    private static final int WIDE_GAP = 100;

    private ShapeClipping() {}

    static Envelope bounds(Shapes shapes, int part) {
        var box = new Envelope();
        for (int v = shapes.firstVertex(part); v < shapes.firstVertex(part + 1); v++) {
            box.expandToInclude(shapes.x(v), shapes.y(v));
        }
        return box;
    }

    /**
     * Drops the parts far outside a box, and clamps the other vertices to a wider box. That keeps them where the
     * projection is valid, while the clamped edges stay out of sight.
     */
    static Shapes crop(Shapes shapes, Envelope box, boolean degrees) {
        var wider = new Envelope(box);
        double reach = 0.6 * Math.max(box.getWidth(), box.getHeight());
        // Near a pole, the corners of a page lie many degrees of longitude away.
        double latitude = Math.min(89, Math.max(-box.getMinY(), box.getMaxY()));
        wider.expandBy(
                degrees
                        ? Math.max(0, Math.min(179.9 - box.getWidth() / 2, reach / Math.cos(Math.toRadians(latitude))))
                        : reach,
                reach);
        Shapes near = PolygonAreas.keep(shapes, part -> bounds(shapes, part).intersects(wider));
        return MapProjection.apply(
                (x, y) -> new double[] {
                    Math.max(wider.getMinX(), Math.min(wider.getMaxX(), x)),
                    Math.max(wider.getMinY(), Math.min(wider.getMaxY(), y))
                },
                near);
    }

    /** Moves each part to within 180° of a meridian. */
    static Shapes towards(Shapes shapes, double meridian) {
        Envelope all = shapes.bounds();
        if (all.getMinX() >= meridian - 180 && all.getMaxX() <= meridian + 180) {
            return shapes;
        }
        double[] xy = shapes.coordinates();
        double shift = 0;
        for (int part = 0; part < shapes.partCount(); part++) {
            shift = shapes.kind(part) == Shapes.HOLE
                    ? shift
                    : Antimeridian.towards(meridian, bounds(shapes, part).centre().x);
            for (int v = shapes.firstVertex(part); v < shapes.firstVertex(part + 1); v++) {
                xy[2 * v] += shift;
            }
        }
        return shapes.withCoordinates(xy);
    }

    /** Makes longitudes continuous over the layer, by cutting it in its widest gap, or at 180° if no gap is wide. */
    static Shapes together(Shapes degrees) {
        Shapes atlantic = towards(Antimeridian.unwrap(degrees), 0);
        if (atlantic.bounds().getWidth() < 180) {
            return atlantic;
        }
        var taken = new BitSet();
        for (int part = 0; part < atlantic.partCount(); part++) {
            Envelope box = bounds(atlantic, part);
            IntStream.rangeClosed((int) Math.floor(box.getMinX()), (int) Math.floor(box.getMaxX()))
                    .forEach(degree -> taken.set(Math.floorMod(degree, 360)));
        }
        IntUnaryOperator gapFrom = start -> (int) IntStream.range(0, 360)
                .takeWhile(k -> !taken.get((start + k) % 360))
                .count();
        int start = IntStream.range(0, 360)
                .boxed()
                .max(Comparator.comparingInt(gapFrom::applyAsInt))
                .orElseThrow();
        int gap = gapFrom.applyAsInt(start);
        return gap < WIDE_GAP ? atlantic : towards(atlantic, Math.IEEEremainder(start + gap / 2.0 + 180, 360));
    }

    /**
     * Returns the vertices on 180° or at a pole. An edge between two of them is where the file splits a feature, and
     * not a real border.
     */
    static BitSet seam(Shapes degrees) {
        var seam = new BitSet();
        for (int v = 0; v < degrees.vertexCount(); v++) {
            if (Math.abs(Math.abs(degrees.x(v)) - 180) < 0.002 || Math.abs(degrees.y(v)) > 89.8) {
                seam.set(v);
            }
        }
        return seam;
    }
}
