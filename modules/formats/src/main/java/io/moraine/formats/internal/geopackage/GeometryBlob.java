package io.moraine.formats.internal.geopackage;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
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

    private GeometryBlob() {}

    static Geometry decode(byte[] blob) throws ParseException {
        int envelope = blob.length < HEADER || blob[0] != 'G' || blob[1] != 'P' ? 7 : (blob[3] >> 1) & 7;
        if (envelope >= ENVELOPE_BYTES.length || blob.length < HEADER + ENVELOPE_BYTES[envelope]) {
            throw new ParseException("it has no GeoPackage header");
        }
        byte[] wkb = Arrays.copyOfRange(blob, HEADER + ENVELOPE_BYTES[envelope], blob.length);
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

    /** JTS writes heights in PostGIS's dialect, which a GeoPackage does not allow. */
    static byte[] encode(Geometry geometry, int srs) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var out = new DataOutputStream(bytes);
        out.write(new byte[] {'G', 'P', 0, (byte) (geometry.isEmpty() ? 0x10 : 0x02)});
        out.writeInt(srs);
        Envelope box = geometry.getEnvelopeInternal();
        for (double bound : geometry.isEmpty()
                ? new double[0]
                : new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()}) {
            out.writeDouble(bound);
        }
        write(out, geometry, hasZ(geometry), hasM(geometry));
        return bytes.toByteArray();
    }

    private static void write(DataOutputStream out, Geometry geometry, boolean z, boolean m) throws IOException {
        out.write(0);
        out.writeInt(TYPES.indexOf(typeName(geometry)) + (z ? 1000 : 0) + (m ? 2000 : 0));
        if (geometry instanceof Point point) {
            position(out, point.isEmpty() ? new Coordinate(Double.NaN, Double.NaN) : point.getCoordinate(), z, m);
        } else if (geometry instanceof LineString line) {
            positions(out, line, z, m);
        } else if (geometry instanceof Polygon polygon) {
            int rings = polygon.isEmpty() ? 0 : 1 + polygon.getNumInteriorRing();
            out.writeInt(rings);
            for (int r = 0; r < rings; r++) {
                positions(out, r == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r - 1), z, m);
            }
        } else {
            out.writeInt(geometry.getNumGeometries());
            for (int g = 0; g < geometry.getNumGeometries(); g++) {
                write(out, geometry.getGeometryN(g), z, m);
            }
        }
    }

    private static void positions(DataOutputStream out, LineString line, boolean z, boolean m) throws IOException {
        out.writeInt(line.getNumPoints());
        for (int k = 0; k < line.getNumPoints(); k++) {
            position(out, line.getCoordinateN(k), z, m);
        }
    }

    private static void position(DataOutputStream out, Coordinate point, boolean z, boolean m) throws IOException {
        out.writeDouble(point.x);
        out.writeDouble(point.y);
        if (z) {
            out.writeDouble(point.getZ());
        }
        if (m) {
            out.writeDouble(point.getM());
        }
    }
}
