package io.moraine.formats.internal.shapefile;

import io.moraine.support.IntList;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.Shapes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads the records of a .shp straight into packed coordinates. Every length is checked against the file's size. */
final class ShpReader {
    static final int HEADER = 100;
    static final int FILE_CODE = 9994;
    /** Measures below this mean "no data". */
    static final double NO_MEASURE = -1e38;

    private final ShapefilePart shp;
    private final ShapeType type;
    private final Shapes.Builder shapes;
    private final DoubleStream.Builder zm = DoubleStream.builder();
    /** Offset and content length of each record, in 16-bit words, as a .shx has them. */
    private final IntList index;

    private ShpReader(ShapefilePart shp, ShapeType type, int records) {
        this.shp = shp;
        this.type = type;
        index = new IntList(2 * records);
        shapes = new Shapes.Builder(
                (int) Math.max(
                        0,
                        (shp.size - (type.base() == ShapeType.POINT ? 12L : 44L) * records)
                                / (type.mayHaveM() ? 24 : 16)),
                records);
    }

    static ShpGeometries read(ShapefilePart shp, @Nullable ShapefilePart shx, Workers workers) throws IOException {
        try (ShapefilePart.Cursor cursor = shp.open()) {
            if (shp.size < HEADER || Integer.reverseBytes(cursor.at(0, HEADER).getInt(0)) != FILE_CODE) {
                throw shp.broken("it is truncated, or not a shapefile");
            }
            if (shp.size > 2L * Integer.MAX_VALUE) {
                throw shp.broken("it is larger than 4 GB, the limit of the format");
            }
            long declared = 2L * Integer.reverseBytes(cursor.at(0, HEADER).getInt(24));
            var type = new ShapeType(cursor.at(0, HEADER).getInt(32));
            if (!type.isSupported()) {
                throw shp.broken("its shape type " + type.code() + " is not a point, line, polygon or multipoint");
            }
            if (shx == null && declared > shp.size) {
                throw shp.broken("it is truncated: " + Formatting.count(shp.size) + " of "
                        + Formatting.count(declared, "byte") + " are there");
            }
            ByteBuffer offsets = ByteBuffer.wrap(shx == null ? new byte[HEADER] : shx.readAll());
            if (shx != null
                    && (shx.size < HEADER
                            || (shx.size - HEADER) % 8 != 0
                            || offsets.getInt(0) != FILE_CODE
                            || 2L * offsets.getInt(24) > shx.size)) {
                throw shx.broken("it is truncated, or not a shapefile index; Moraine can do without it");
            }
            int records = (offsets.limit() - HEADER) / 8;
            var reader = new ShpReader(shp, type, records);
            long offset = HEADER;
            long consumed = 0;
            for (int record = 0; shx == null ? offset < declared : record < records; record++) {
                if (record % 8192 == 0) {
                    workers.report("Reading", (double) offset / shp.size);
                }
                offset = shx == null ? offset : 2L * offsets.getInt(HEADER + 8 * record);
                long length = reader.record(cursor, offset, record + 1);
                offset += length;
                consumed += length;
                // An index that points at one large record many times would otherwise fill the memory.
                if (consumed > shp.size) {
                    throw shp.broken("its records overlap");
                }
            }
            return new ShpGeometries(
                    shp, type, reader.shapes.build(), reader.zm.build().toArray(), reader.index.toArray());
        }
    }

    /** Reads a record, and returns its length with its header. */
    private long record(ShapefilePart.Cursor cursor, long offset, int number) throws IOException {
        long length = offset < HEADER || offset + 12 > shp.size
                ? -1
                : 2L * Integer.reverseBytes(cursor.at(offset, 8).getInt(4));
        if (length < 4 || length > Integer.MAX_VALUE || offset + 8 + length > shp.size) {
            throw shp.broken(
                    "it is truncated or damaged at shape " + number + " (byte " + offset + " of " + shp.size + ")");
        }
        ByteBuffer content = cursor.at(offset + 8, (int) length);
        int code = content.getInt(0);
        if (code != ShapeType.NULL && (code != type.code() || !shape(content))) {
            throw shp.broken(
                    "shape " + number + " (byte " + offset + ") is damaged: its type or counts contradict the file");
        }
        shapes.endFeature();
        index.add((int) (offset / 2));
        index.add((int) (length / 2));
        return 8 + length;
    }

    /** Reads one shape, and returns whether its counts fit its record. */
    private boolean shape(ByteBuffer content) {
        int base = type.base();
        boolean hasParts = base == ShapeType.LINE || base == ShapeType.POLYGON;
        int fixed = base == ShapeType.POINT ? 4 : hasParts ? 44 : 40;
        if (content.limit() < fixed) {
            return false;
        }
        int parts = hasParts ? content.getInt(36) : 0;
        int points = base == ShapeType.POINT ? 1 : content.getInt(fixed - 4);
        long xyAt = fixed + 4L * parts;
        int range = base == ShapeType.POINT ? 0 : 16;
        long zAt = xyAt + 16L * points + range;
        long mAt = type.hasZ() ? zAt + 8L * points + range : zAt;
        if (parts < 0
                || points < 0
                || (points > 0 && mAt - range > content.limit())
                || xyAt > content.limit()
                || (hasParts && parts == 0 && points > 0)) {
            return false;
        }
        int[] starts = new int[(hasParts ? parts : points) + 1];
        for (int p = 0; p < starts.length; p++) {
            starts[p] = p == starts.length - 1 ? points : hasParts ? content.getInt(fixed + 4 * p) : p;
            if (p == 0 ? starts[p] != 0 : starts[p] < starts[p - 1]) {
                return false;
            }
        }
        DoubleBuffer xy = content.slice((int) xyAt, 16 * points)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        int[] order = base == ShapeType.POLYGON && parts > 1 ? RingNesting.order(xy, starts) : null;
        for (int k = 0; k < starts.length - 1; k++) {
            int part = order == null ? k : order[k] < 0 ? ~order[k] : order[k];
            byte kind = !hasParts
                    ? Shapes.POINT
                    : base == ShapeType.LINE ? Shapes.LINE : order != null && order[k] < 0 ? Shapes.HOLE : Shapes.SHELL;
            int count = starts[part + 1] - starts[part];
            int before = shapes.vertexCount();
            shapes.addPart(kind, xy, 2 * starts[part], count);
            for (int v = 0; type.mayHaveM() && v < shapes.vertexCount() - before; v++) {
                int source = starts[part] + v % count;
                double m =
                        mAt + 8L * points <= content.limit() ? content.getDouble((int) mAt + 8 * source) : Double.NaN;
                zm.add(type.hasZ() ? content.getDouble((int) zAt + 8 * source) : Double.NaN)
                        .add(m < NO_MEASURE ? Double.NaN : m);
            }
        }
        return true;
    }
}
