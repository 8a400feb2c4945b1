package io.moraine.formats.internal.shapefile;

import io.moraine.layer.support.Geometries;
import io.moraine.weights.support.Shapes;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * The shapes of a .shp, packed. JTS objects are made on demand.
 *
 * @param zm z and m of each vertex, or nothing for a plain type
 * @param index offset and content length of each record in {@code file}, in 16-bit words
 */
record ShpGeometries(ShapefilePart file, ShapeType shapeType, @Override Shapes shapes, double[] zm, int[] index)
        implements Geometries {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    @Override
    public Class<? extends Geometry> type() {
        return switch (shapeType.base()) {
            case ShapeType.POINT -> Point.class;
            case ShapeType.MULTIPOINT -> MultiPoint.class;
            case ShapeType.LINE -> MultiLineString.class;
            default -> MultiPolygon.class;
        };
    }

    @Override
    public @Nullable Geometry get(int row) {
        if (shapes.isEmpty(row)) {
            return null;
        }
        int first = shapes.firstPart(row);
        int end = shapes.firstPart(row + 1);
        return switch (shapeType.base()) {
            case ShapeType.POINT -> FACTORY.createPoint(sequence(first, 1));
            case ShapeType.MULTIPOINT ->
                FACTORY.createMultiPoint(IntStream.range(first, end)
                        .mapToObj(p -> FACTORY.createPoint(sequence(p, 1)))
                        .toArray(Point[]::new));
            case ShapeType.LINE ->
                FACTORY.createMultiLineString(IntStream.range(first, end)
                        .mapToObj(p -> FACTORY.createLineString(sequence(p, 2)))
                        .toArray(LineString[]::new));
            default ->
                FACTORY.createMultiPolygon(IntStream.range(first, end)
                        .filter(p -> shapes.kind(p) == Shapes.SHELL)
                        .mapToObj(p -> polygon(p, end))
                        .toArray(Polygon[]::new));
        };
    }

    private Polygon polygon(int shell, int end) {
        return FACTORY.createPolygon(
                ring(shell),
                IntStream.range(shell + 1, end)
                        .takeWhile(p -> shapes.kind(p) == Shapes.HOLE)
                        .mapToObj(this::ring)
                        .toArray(LinearRing[]::new));
    }

    private LinearRing ring(int part) {
        int first = shapes.firstVertex(part);
        if (Double.isNaN(shapes.x(first)) || Double.isNaN(shapes.y(first))) {
            throw file.broken("a ring has coordinates that are not numbers");
        }
        return FACTORY.createLinearRing(sequence(part, 4));
    }

    /** Repeats the last vertex of a part that has fewer than JTS allows. */
    private CoordinateSequence sequence(int part, int least) {
        int first = shapes.firstVertex(part);
        int count = shapes.firstVertex(part + 1) - first;
        int measures = shapeType.mayHaveM() && (!shapeType.hasZ() || !Double.isNaN(zm[2 * first + 1])) ? 1 : 0;
        int dimension = 2 + (shapeType.hasZ() ? 1 : 0) + measures;
        double[] packed = new double[dimension * Math.max(count, least)];
        for (int at = 0; at < packed.length; at += dimension) {
            int v = first + Math.min(at / dimension, count - 1);
            packed[at] = shapes.x(v);
            packed[at + 1] = shapes.y(v);
            if (shapeType.hasZ()) {
                packed[at + 2] = zm[2 * v];
            }
            if (measures > 0) {
                packed[at + dimension - 1] = zm[2 * v + 1];
            }
        }
        return new PackedCoordinateSequence.Double(packed, dimension, measures);
    }
}
