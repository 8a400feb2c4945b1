package io.moraine.formats.internal.geopackage;

import io.moraine.layer.support.Geometries;
import io.moraine.support.IntList;
import io.moraine.weights.support.Shapes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;

/**
 * The geometries of a GeoPackage table. Plain 2D geometries go straight from their blobs into packed coordinates, and
 * JTS objects are made on demand.
 *
 * @param multiple the rows that are of a Multi type
 * @param others by row, the geometries that packed coordinates cannot represent: those with heights, empty or curved
 *     ones, and mixed collections
 */
record BlobGeometries(
        @Override String name,
        @Override Class<? extends Geometry> type,
        @Override Shapes shapes,
        BitSet multiple,
        Map<Integer, Geometry> others)
        implements Geometries {
    private static final GeometryFactory FACTORY = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

    /** The 2D geometry types, indexed by their code in well-known binary. */
    private static final List<Class<? extends Geometry>> FLAT = List.of(
            Geometry.class,
            Point.class,
            LineString.class,
            Polygon.class,
            MultiPoint.class,
            MultiLineString.class,
            MultiPolygon.class);

    @Override
    public @Nullable Geometry get(int row) {
        Geometry other = others.get(row);
        Geometry geometry = other != null ? other : shapes.geometry(row, FACTORY);
        if (!multiple.get(row) || geometry instanceof GeometryCollection) {
            return geometry;
        }
        return geometry instanceof Point point
                ? FACTORY.createMultiPoint(new Point[] {point})
                : geometry instanceof LineString line
                        ? FACTORY.createMultiLineString(new LineString[] {line})
                        : FACTORY.createMultiPolygon(new Polygon[] {(Polygon) geometry});
    }

    static final class Builder {
        private final Shapes.Builder shapes;
        private final BitSet multiple = new BitSet();
        private final Map<Integer, Geometry> others = new HashMap<>();
        private final Set<Class<? extends Geometry>> types = new HashSet<>();

        /**
         * The kind, offset and vertex count of each part of the current blob. They are packed only once the whole blob
         * has proved to be a plain 2D geometry.
         */
        private final IntList parts = new IntList();

        private int rows;

        Builder(int expectedVertices) {
            shapes = new Shapes.Builder(expectedVertices);
        }

        void add(byte @Nullable [] blob) throws ParseException {
            if (blob == null) {
                shapes.endFeature();
            } else if (!addFlat(ByteBuffer.wrap(blob).position(GeometryBlob.start(blob)))) {
                Geometry geometry = GeometryBlob.decode(blob);
                others.put(rows, geometry);
                types.add(geometry.getClass());
                shapes.addFeature(geometry);
            }
            rows++;
        }

        private boolean addFlat(ByteBuffer wkb) {
            parts.clear();
            if (!wkb.hasRemaining()) {
                return false;
            }
            byte order = wkb.get(wkb.position());
            wkb.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            int code = code(wkb, order);
            if (code < 1 || code >= FLAT.size() || !(code <= 3 ? single(wkb, code) : several(wkb, code - 3, order))) {
                return false;
            }
            for (int p = 0; p < parts.size(); p += 3) {
                shapes.addPart(
                        (byte) parts.get(p), wkb.position(parts.get(p + 1)).asDoubleBuffer(), 0, parts.get(p + 2));
            }
            shapes.endFeature();
            multiple.set(rows, code > 3);
            types.add(FLAT.get(code));
            return true;
        }

        private static int code(ByteBuffer wkb, byte order) {
            return wkb.remaining() >= 5 && (order & ~1) == 0 && wkb.get() == order ? wkb.getInt() : -1;
        }

        private static int count(ByteBuffer wkb) {
            return wkb.remaining() < 4 ? 0 : wkb.getInt();
        }

        private boolean several(ByteBuffer wkb, int member, byte order) {
            int count = count(wkb);
            for (int g = 0; g < count; g++) {
                if (code(wkb, order) != member || !single(wkb, member)) {
                    return false;
                }
            }
            return count > 0;
        }

        private boolean single(ByteBuffer wkb, int code) {
            if (code < 3) {
                return code == 1 ? part(wkb, Shapes.POINT, 1, 1) : part(wkb, Shapes.LINE, count(wkb), 2);
            }
            int rings = count(wkb);
            for (int r = 0; r < rings; r++) {
                if (!part(wkb, r == 0 ? Shapes.SHELL : Shapes.HOLE, count(wkb), 4)) {
                    return false;
                }
            }
            return rings > 0;
        }

        /**
         * Notes a part, or returns false if it is too short or truncated, or starts with NaN as an empty point does.
         */
        private boolean part(ByteBuffer wkb, byte kind, int count, int least) {
            int at = wkb.position();
            if (count < least
                    || count > wkb.remaining() / 16
                    || Double.isNaN(wkb.getDouble(at) + wkb.getDouble(at + 8))) {
                return false;
            }
            parts.add(kind);
            parts.add(at);
            parts.add(count);
            wkb.position(at + 16 * count);
            return true;
        }

        BlobGeometries build(String name) {
            return new BlobGeometries(
                    name,
                    types.size() == 1 ? types.iterator().next() : Geometry.class,
                    shapes.build(),
                    multiple,
                    others);
        }
    }
}
