package io.moraine.cartography.internal;

import io.moraine.InputException;
import io.moraine.layer.spi.Crs;
import io.moraine.layer.spi.Globe;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.Ruler;
import io.moraine.layer.spi.earth.EqualEarth;
import io.moraine.weights.spi.Antimeridian;
import io.moraine.weights.spi.Distances;
import io.moraine.weights.spi.Shapes;
import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A layer in a plane. Longitude and latitude get an equal-area projection of the sphere that suits their extent, so
 * that no cluster looks larger than it is.
 *
 * @param name empty for a layer that was planar already
 * @param ruler the unit of the plane, or null where one scale bar would mislead
 */
public record Projection(Shapes shapes, String name, @Nullable Ruler ruler) {
    @FunctionalInterface
    private interface Formula {
        Point2D of(double lambda, double phi);
    }

    public static Projection of(Layer layer) {
        Shapes source = layer.shapes();
        if (source.vertexCount() == 0) {
            throw new InputException(layer.name() + " has no geometry to map.");
        }
        if (!layer.crs().isGeographic()) {
            return new Projection(source, "", rulerOfPlane(layer.crs(), source.bounds()));
        }
        Shapes shapes = Antimeridian.unwrap(source);
        Shapes pacific = shifted(shapes, 180);
        shapes = shifted(shapes, 0);
        Envelope box = shapes.bounds();
        if (pacific.bounds().getWidth() < Math.min(box.getWidth() - 1, 250)) {
            shapes = pacific;
            box = pacific.bounds();
        }
        double middle = Math.toRadians(box.centre().y);
        boolean world = box.getWidth() > 200 || box.getHeight() > 130;
        boolean conic =
                Math.abs(box.centre().y) > 15 && Math.abs(box.centre().y) < 70 && box.getWidth() > box.getHeight();
        Formula formula = world
                ? Projection::equalEarth
                : conic ? albers(middle, Math.toRadians(box.getHeight()) / 3) : azimuthal(middle);
        double[] xy = shapes.coordinates();
        for (int k = 0; k < xy.length; k += 2) {
            Point2D point = formula.of(Math.toRadians(xy[k] - box.centre().x), Math.toRadians(xy[k + 1]));
            xy[k] = Distances.EARTH_RADIUS * point.getX();
            xy[k + 1] = Distances.EARTH_RADIUS * point.getY();
        }
        return new Projection(
                shapes.withCoordinates(xy),
                world ? "Equal Earth" : conic ? "Albers equal-area" : "Lambert azimuthal equal-area",
                world ? null : Ruler.of(layer.crs()));
    }

    /** On Mercator, the scale at the middle of the map; none if it changes by more than a third from there. */
    private static @Nullable Ruler rulerOfPlane(Crs crs, Envelope box) {
        Globe globe = crs.isMercator() ? crs.globe().orElse(null) : null;
        if (globe == null) {
            return Ruler.of(crs);
        }
        DoubleUnaryOperator scale = y -> globe.metres(box.centre().x, y, 1, 0);
        double middle = scale.applyAsDouble(box.centre().y);
        boolean even = DoubleStream.of(box.getMinY(), box.getMaxY())
                .map(scale)
                .allMatch(edge -> Math.abs(edge / middle - 1) < 1 / 3.0);
        return even ? new Ruler(middle, false, Double.NaN, "") : null;
    }

    /** Moves each part, with its holes, to within 180° of a meridian. */
    private static Shapes shifted(Shapes shapes, double meridian) {
        double[] xy = shapes.coordinates();
        double shift = 0;
        for (int part = 0; part < shapes.partCount(); part++) {
            DoubleSummaryStatistics x = IntStream.range(shapes.firstVertex(part), shapes.firstVertex(part + 1))
                    .mapToDouble(shapes::x)
                    .summaryStatistics();
            shift = shapes.kind(part) == Shapes.HOLE
                    ? shift
                    : Antimeridian.towards(meridian, (x.getMin() + x.getMax()) / 2);
            for (int v = shapes.firstVertex(part); v < shapes.firstVertex(part + 1); v++) {
                xy[2 * v] += shift;
            }
        }
        return shapes.withCoordinates(xy);
    }

    private static Formula albers(double middle, double offset) {
        double first = Math.sin(middle - offset);
        double cone = (first + Math.sin(middle + offset)) / 2;
        double constant = 1 - first * first + 2 * cone * first;
        return (lambda, phi) -> {
            double rho = Math.sqrt(Math.max(0, constant - 2 * cone * Math.sin(phi))) / cone;
            return new Point2D.Double(rho * Math.sin(cone * lambda), -rho * Math.cos(cone * lambda));
        };
    }

    private static Formula azimuthal(double middle) {
        return (lambda, phi) -> {
            double k = Math.sqrt(
                    2 / (1 + Math.sin(middle) * Math.sin(phi) + Math.cos(middle) * Math.cos(phi) * Math.cos(lambda)));
            return new Point2D.Double(
                    k * Math.cos(phi) * Math.sin(lambda),
                    k * (Math.cos(middle) * Math.sin(phi) - Math.sin(middle) * Math.cos(phi) * Math.cos(lambda)));
        };
    }

    private static Point2D equalEarth(double lambda, double phi) {
        double[] xy = EqualEarth.project(lambda, phi);
        return new Point2D.Double(xy[0], xy[1]);
    }
}
