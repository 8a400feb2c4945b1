package io.moraine.weights.support;

import java.nio.DoubleBuffer;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The areas of the polygons that features consist of. Areas in degrees are scaled by the cosine of their latitude. */
public final class PolygonAreas {
    private PolygonAreas() {}

    /** Reduces each feature to its largest polygon, with that polygon's holes. Points and lines are unchanged. */
    public static Shapes largest(Shapes shapes, boolean degrees) {
        Shapes whole = degrees ? Antimeridian.unwrap(shapes) : shapes;
        var wanted = new BitSet();
        for (int f = 0; f < shapes.size(); f++) {
            int end = shapes.firstPart(f + 1);
            int best = -1;
            double most = 0;
            for (int part = shapes.firstPart(f); part < end; part++) {
                double area = shapes.kind(part) == Shapes.SHELL ? ring(whole, part, degrees) : 0;
                best = area > most ? part : best;
                most = Math.max(most, area);
            }
            wanted.set(best < 0 ? shapes.firstPart(f) : best, best < 0 ? end : best + 1);
        }
        return keep(shapes, wanted::get);
    }

    /** Returns every feature with only the parts that pass a test. A hole is kept if its shell is. */
    public static Shapes keep(Shapes shapes, IntPredicate wanted) {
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

    /** Returns the total area of a feature's shells. */
    public static double area(Shapes shapes, int feature, boolean degrees) {
        return IntStream.range(shapes.firstPart(feature), shapes.firstPart(feature + 1))
                .filter(part -> shapes.kind(part) == Shapes.SHELL)
                .mapToDouble(part -> ring(shapes, part, degrees))
                .sum();
    }

    private static double ring(Shapes shapes, int part, boolean degrees) {
        int first = shapes.firstVertex(part);
        double sum = 0;
        for (int v = first + 1; v < shapes.firstVertex(part + 1); v++) {
            double dx = shapes.x(v) - shapes.x(v - 1);
            double y = (shapes.y(v) + shapes.y(v - 1)) / 2;
            sum += dx * (degrees ? Math.toDegrees(Math.sin(Math.toRadians(y))) : y - shapes.y(first));
        }
        return Math.abs(sum);
    }
}
