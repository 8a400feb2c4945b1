package io.moraine.cartography.internal.map;

import io.moraine.weights.spi.Antimeridian;
import io.moraine.weights.spi.Shapes;
import java.nio.DoubleBuffer;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;

/** Takes parts out of shapes, and moves them round the earth. A hole goes with its shell. */
final class Cuts {
    private Cuts() {}

    static Envelope bounds(Shapes shapes, int part) {
        var box = new Envelope();
        for (int v = shapes.firstVertex(part); v < shapes.firstVertex(part + 1); v++) {
            box.expandToInclude(shapes.x(v), shapes.y(v));
        }
        return box;
    }

    /** Every feature, with only the parts that pass. */
    static Shapes keep(Shapes shapes, IntPredicate wanted) {
        var kept = new Shapes.Builder(0);
        DoubleBuffer xy = DoubleBuffer.wrap(shapes.coordinates());
        boolean keeps = false;
        for (int feature = 0; feature < shapes.size(); feature++) {
            for (int part = shapes.firstPart(feature); part < shapes.firstPart(feature + 1); part++) {
                keeps = shapes.kind(part) == Shapes.HOLE ? keeps : wanted.test(part);
                if (keeps) {
                    kept.addPart(
                            shapes.kind(part),
                            xy,
                            2 * shapes.firstVertex(part),
                            shapes.firstVertex(part + 1) - shapes.firstVertex(part));
                }
            }
            kept.endFeature();
        }
        return kept.build();
    }

    /**
     * What lies far outside a box is left out or pressed against a wider one, where a projection still holds and
     * nothing is seen.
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
        Shapes near = keep(shapes, part -> bounds(shapes, part).intersects(wider));
        return Plane.apply(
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

    /** Longitudes that are continuous over the layer: around Greenwich, or around the Pacific if that is narrower. */
    static Shapes together(Shapes degrees) {
        Shapes whole = Antimeridian.unwrap(degrees);
        Shapes atlantic = towards(whole, 0);
        if (atlantic.bounds().getWidth() < 180) {
            return atlantic;
        }
        Shapes pacific = towards(whole, 180);
        return pacific.bounds().getWidth() < Math.min(atlantic.bounds().getWidth() - 1, 250) ? pacific : atlantic;
    }
}
