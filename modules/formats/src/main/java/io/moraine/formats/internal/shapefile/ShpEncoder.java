package io.moraine.formats.internal.shapefile;

import io.moraine.InputException;
import io.moraine.layer.support.Layer;
import io.moraine.support.Vectors;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Encodes JTS geometries as shape records. Shells are wound clockwise and holes the other way, as the format demands.
 */
final class ShpEncoder {
    final ShapeType type;
    /** Least and greatest x, y, z and m so far. */
    private final DoubleSummaryStatistics[] ranges =
            Stream.generate(DoubleSummaryStatistics::new).limit(4).toArray(DoubleSummaryStatistics[]::new);

    ShpEncoder(Layer layer) {
        Set<Integer> bases = new TreeSet<>();
        boolean z = false;
        boolean m = false;
        for (int row = 0; row < layer.size(); row++) {
            Geometry geometry = layer.geometry(row);
            for (Geometry simple : simpleParts(geometry)) {
                bases.add(
                        simple instanceof Polygon
                                ? ShapeType.POLYGON
                                : simple instanceof LineString
                                        ? ShapeType.LINE
                                        : geometry instanceof Point ? ShapeType.POINT : ShapeType.MULTIPOINT);
                z |= !Double.isNaN(simple.getCoordinate().getZ());
                m |= !Double.isNaN(simple.getCoordinate().getM());
            }
        }
        if (bases.contains(ShapeType.MULTIPOINT)) {
            bases.remove(ShapeType.POINT);
        }
        if (bases.size() > 1) {
            throw mixed(layer);
        }
        type = new ShapeType(bases.isEmpty() ? ShapeType.NULL : bases.iterator().next() + (z ? 10 : m ? 20 : 0));
    }

    static InputException mixed(Layer layer) {
        return new InputException("A shapefile holds points, lines or polygons, but " + layer.name()
                + " mixes them. Write a .gpkg or .geojson instead.");
    }

    private static List<Geometry> simpleParts(@Nullable Geometry geometry) {
        if (geometry instanceof GeometryCollection) {
            return IntStream.range(0, geometry.getNumGeometries())
                    .boxed()
                    .flatMap(g -> simpleParts(geometry.getGeometryN(g)).stream())
                    .toList();
        }
        return geometry == null || geometry.isEmpty() ? List.of() : List.of(geometry);
    }

    private static Coordinate[] wound(LinearRing ring, boolean clockwise) {
        Coordinate[] points = ring.getCoordinates().clone();
        if ((Area.ofRingSigned(points) > 0) != clockwise) {
            CoordinateArrays.reverse(points);
        }
        return points;
    }

    ByteBuffer encode(@Nullable Geometry geometry) {
        List<Coordinate[]> parts = new ArrayList<>();
        for (Geometry simple : simpleParts(geometry)) {
            if (simple instanceof Polygon polygon) {
                parts.add(wound(polygon.getExteriorRing(), true));
                for (int h = 0; h < polygon.getNumInteriorRing(); h++) {
                    parts.add(wound(polygon.getInteriorRingN(h), false));
                }
            } else {
                parts.add(simple.getCoordinates());
            }
        }
        // Plain loops, because streams here took most of the time of writing points.
        List<Coordinate> points = new ArrayList<>();
        for (Coordinate[] part : parts) {
            Collections.addAll(points, part);
        }
        ByteBuffer out =
                ByteBuffer.allocate(80 + 4 * parts.size() + 32 * points.size()).order(ByteOrder.LITTLE_ENDIAN);
        if (points.isEmpty()) {
            return out.putInt(ShapeType.NULL).flip();
        }
        out.putInt(type.code());
        DoubleSummaryStatistics x = range(0, Vectors.of(points.size(), k -> points.get(k).x));
        DoubleSummaryStatistics y = range(1, Vectors.of(points.size(), k -> points.get(k).y));
        if (type.base() != ShapeType.POINT) {
            out.putDouble(x.getMin())
                    .putDouble(y.getMin())
                    .putDouble(x.getMax())
                    .putDouble(y.getMax());
        }
        if (type.base() == ShapeType.MULTIPOINT) {
            out.putInt(points.size());
        } else if (type.base() != ShapeType.POINT) {
            out.putInt(parts.size()).putInt(points.size());
            int start = 0;
            for (Coordinate[] part : parts) {
                out.putInt(start);
                start += part.length;
            }
        }
        points.forEach(point -> out.putDouble(point.x).putDouble(point.y));
        if (type.hasZ()) {
            ordinates(
                    out,
                    2,
                    points.stream()
                            .mapToDouble(point -> Double.isNaN(point.getZ()) ? 0 : point.getZ())
                            .toArray());
        }
        if (type.mayHaveM() && (!type.hasZ() || points.stream().anyMatch(point -> !Double.isNaN(point.getM())))) {
            ordinates(
                    out,
                    3,
                    points.stream()
                            .mapToDouble(point -> Double.isNaN(point.getM()) ? 10 * ShpReader.NO_MEASURE : point.getM())
                            .toArray());
        }
        return out.flip();
    }

    private DoubleSummaryStatistics range(int axis, double[] values) {
        var range = new DoubleSummaryStatistics();
        for (double value : values) {
            range.accept(value);
        }
        ranges[axis].combine(range);
        return range;
    }

    private void ordinates(ByteBuffer out, int axis, double[] values) {
        DoubleSummaryStatistics range = range(axis, values);
        if (type.base() != ShapeType.POINT) {
            out.putDouble(range.getMin()).putDouble(range.getMax());
        }
        Arrays.stream(values).forEach(out::putDouble);
    }

    /** The file header for the records so far, without its length. */
    ByteBuffer header() {
        ByteBuffer header = ByteBuffer.allocate(ShpReader.HEADER)
                .putInt(0, ShpReader.FILE_CODE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(28, 1000)
                .putInt(32, type.code());
        int[] minimumAt = {36, 44, 68, 84};
        for (int axis = 0; axis < 4; axis++) {
            if (ranges[axis].getCount() > 0) {
                header.putDouble(minimumAt[axis], ranges[axis].getMin())
                        .putDouble(minimumAt[axis] + (axis < 2 ? 16 : 8), ranges[axis].getMax());
            }
        }
        return header;
    }
}
