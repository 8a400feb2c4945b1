package io.moraine.formats.internal.geopackage;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.locationtech.jts.io.ParseException;

/**
 * Rewrites well-known binary with the plain types that JTS reads. QGIS and ArcGIS often store polygons as MultiSurface
 * although no edge is curved. Every count is checked against the bytes that are left.
 */
final class StraightCurves {
    private static final int DEEPEST = 200;
    private static final int COMPOUND_CURVE = 9;
    private static final int CURVE_POLYGON = 10;

    private final ByteBuffer in;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int dimensions;

    private StraightCurves(byte[] wkb) {
        in = ByteBuffer.wrap(wkb);
    }

    /** Whether the geometry is of a type that may hold curves. */
    static boolean mayApply(byte[] wkb) {
        return wkb.length > 5
                && Integer.remainderUnsigned(
                                ByteBuffer.wrap(wkb)
                                        .order(wkb[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                                        .getInt(1),
                                1000)
                        >= 7
                && wkb[wkb[0] == 0 ? 1 : 4] == 0;
    }

    static byte[] plain(byte[] wkb) throws ParseException {
        var curves = new StraightCurves(wkb);
        try {
            curves.geometry(0);
        } catch (BufferUnderflowException e) {
            throw new ParseException(e);
        }
        return curves.out.toByteArray();
    }

    private int header() throws ParseException {
        int code = in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt();
        if (code < 0 || code >= 4000 || code % 1000 == 0 || code % 1000 == 8 || code % 1000 > 12) {
            throw new ParseException(
                    "it has arcs or surfaces, which must be converted to lines first, as ogr2ogr -nlt CONVERT_TO_LINEAR does");
        }
        dimensions = 2 + (code / 1000 + 1) / 2;
        return code;
    }

    private void put(int value) {
        out.writeBytes(ByteBuffer.allocate(4).putInt(value).array());
    }

    private void geometry(int depth) throws ParseException {
        if (depth > DEEPEST) {
            throw new ParseException("it is nested more than " + DEEPEST + " deep");
        }
        int code = header();
        int type = code % 1000;
        out.write(0);
        put(code - type + (type < COMPOUND_CURVE ? type : List.of(2, 3, 5, 6).get(type - COMPOUND_CURVE)));
        if (type == 1) {
            out.writeBytes(positions(1));
        } else if (type == 2 || type == COMPOUND_CURVE) {
            line(type);
        } else {
            int parts = in.getInt();
            put(parts);
            for (int part = 0; part < parts; part++) {
                if (type == 3 || type == CURVE_POLYGON) {
                    line(type == 3 ? 2 : header() % 1000);
                } else {
                    geometry(depth + 1);
                }
            }
        }
    }

    /**
     * Copies a line, or joins the pieces of a compound curve into one. Each piece starts where the last ended, so that
     * vertex is written once.
     */
    private void line(int type) throws ParseException {
        var joined = new ByteArrayOutputStream();
        int pieces = type == COMPOUND_CURVE ? in.getInt() : 1;
        for (int piece = 0; piece < pieces; piece++) {
            if ((type == COMPOUND_CURVE ? header() % 1000 : type) != 2) {
                throw new ParseException("a ring or a piece of it is no line");
            }
            byte[] positions = positions(in.getInt());
            int shared = piece == 0 ? 0 : Math.min(positions.length, 8 * dimensions);
            joined.write(positions, shared, positions.length - shared);
        }
        put(joined.size() / (8 * dimensions));
        out.writeBytes(joined.toByteArray());
    }

    private byte[] positions(int count) {
        if (count < 0 || count > in.remaining() / (8 * dimensions)) {
            throw new BufferUnderflowException();
        }
        ByteBuffer copy = ByteBuffer.allocate(8 * dimensions * count);
        while (copy.hasRemaining()) {
            copy.putDouble(in.getDouble());
        }
        return copy.array();
    }
}
