package io.moraine.formats.internal.geopackage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** The GeoPackage geometry encoding: a short header, then ISO well-known binary. */
final class GeometryBlob {
    static final List<String> TYPES = List.of(
            "Geometry",
            "Point",
            "LineString",
            "Polygon",
            "MultiPoint",
            "MultiLineString",
            "MultiPolygon",
            "GeometryCollection");
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int HEADER = 8;
    private static final CoordinateSequence EMPTY_POINT =
            new PackedCoordinateSequence.Double(new double[] {Double.NaN, Double.NaN}, 2, 0);

    private GeometryBlob() {}

    /** Returns the offset at which the well-known binary begins, after the header. */
    static int start(byte[] blob) throws ParseException {
        int envelope = blob.length < HEADER || blob[0] != 'G' || blob[1] != 'P' ? 7 : (blob[3] >> 1) & 7;
        if (envelope >= ENVELOPE_BYTES.length || blob.length < HEADER + ENVELOPE_BYTES[envelope]) {
            throw new ParseException("it has no GeoPackage header");
        }
        return HEADER + ENVELOPE_BYTES[envelope];
    }

    static Geometry decode(byte[] blob) throws ParseException {
        byte[] wkb = Arrays.copyOfRange(blob, start(blob), blob.length);
        return new WKBReader(new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY))
                .read(StraightCurves.mayApply(wkb) ? StraightCurves.plain(wkb) : wkb);
    }

    static boolean hasZ(Geometry geometry) {
        return !geometry.isEmpty() && !Double.isNaN(geometry.getCoordinate().getZ());
    }

    static boolean hasM(Geometry geometry) {
        return !geometry.isEmpty() && !Double.isNaN(geometry.getCoordinate().getM());
    }

    static String typeName(Geometry geometry) {
        return geometry instanceof LineString ? "LineString" : geometry.getGeometryType();
    }

    /**
     * Encodes a geometry. JTS's writer is not used, because it marks heights in PostGIS's dialect, which a GeoPackage
     * does not allow.
     */
    static byte[] encode(Geometry geometry, int srs) {
        boolean z = hasZ(geometry);
        boolean m = hasM(geometry);
        ByteBuffer out = ByteBuffer.allocate(
                HEADER + ENVELOPE_BYTES[geometry.isEmpty() ? 0 : 1] + length(geometry, 16 + (z ? 8 : 0) + (m ? 8 : 0)));
        out.put(new byte[] {'G', 'P', 0, (byte) (geometry.isEmpty() ? 0x10 : 0x02)});
        out.putInt(srs);
        Envelope box = geometry.getEnvelopeInternal();
        for (double bound : geometry.isEmpty()
                ? new double[0]
                : new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()}) {
            out.putDouble(bound);
        }
        write(out, geometry, z, m);
        return out.array();
    }

    private static int length(Geometry geometry, int vertex) {
        if (geometry instanceof Point) {
            return 5 + vertex;
        }
        if (geometry instanceof GeometryCollection) {
            int length = 9;
            for (int g = 0; g < geometry.getNumGeometries(); g++) {
                length += length(geometry.getGeometryN(g), vertex);
            }
            return length;
        }
        int rings = geometry instanceof Polygon polygon && !polygon.isEmpty() ? 1 + polygon.getNumInteriorRing() : 0;
        return 9 + 4 * rings + vertex * geometry.getNumPoints();
    }

    private static void write(ByteBuffer out, Geometry geometry, boolean z, boolean m) {
        out.put((byte) 0);
        out.putInt(TYPES.indexOf(typeName(geometry)) + (z ? 1000 : 0) + (m ? 2000 : 0));
        if (geometry instanceof Point point) {
            position(out, point.isEmpty() ? EMPTY_POINT : point.getCoordinateSequence(), 0, z, m);
        } else if (geometry instanceof LineString line) {
            positions(out, line, z, m);
        } else if (geometry instanceof Polygon polygon) {
            int rings = polygon.isEmpty() ? 0 : 1 + polygon.getNumInteriorRing();
            out.putInt(rings);
            for (int r = 0; r < rings; r++) {
                positions(out, r == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r - 1), z, m);
            }
        } else {
            out.putInt(geometry.getNumGeometries());
            for (int g = 0; g < geometry.getNumGeometries(); g++) {
                write(out, geometry.getGeometryN(g), z, m);
            }
        }
    }

    private static void positions(ByteBuffer out, LineString line, boolean z, boolean m) {
        out.putInt(line.getNumPoints());
        for (int k = 0; k < line.getNumPoints(); k++) {
            position(out, line.getCoordinateSequence(), k, z, m);
        }
    }

    private static void position(ByteBuffer out, CoordinateSequence points, int k, boolean z, boolean m) {
        out.putDouble(points.getX(k));
        out.putDouble(points.getY(k));
        if (z) {
            out.putDouble(points.getZ(k));
        }
        if (m) {
            out.putDouble(points.getM(k));
        }
    }
}
