package io.moraine.formats.internal.geopackage;

import io.moraine.formats.internal.TimeType;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Inserts the rows of a layer. While one thread hands a batch to SQLite, the others encode the next. */
final class RowInserter {
    private static final int BLOCK = 128;
    /** Batches are kept small, because every garbage collection copies the rows that are in memory. */
    private static final int BATCH = 8 * BLOCK;

    /**
     * The values of a row in the order of the table's columns. The last is the encoded geometry, whose envelope is
     * {@code box}.
     */
    private record Row(long id, @Nullable Object[] values, @Nullable Envelope box, boolean hasZ, boolean hasM) {}

    final Envelope extent = new Envelope();
    private final Layer layer;
    private final @Nullable Column ids;
    private final int srs;
    private final BitSet timestampColumns;
    private final @Nullable SpatialIndex index;
    private int shapes;
    private int withZ;
    private int withM;

    /**
     * Without {@code ids}, rows are numbered from 1. {@code index} is null for a table without geometry.
     * {@code timestampColumns} marks the columns whose times must be converted to the GeoPackage notation.
     */
    RowInserter(Layer layer, @Nullable Column ids, BitSet timestampColumns, int srs, @Nullable SpatialIndex index) {
        this.layer = layer;
        this.ids = ids;
        this.srs = srs;
        this.timestampColumns = timestampColumns;
        this.index = index;
    }

    private int width() {
        return 1 + layer.columns().size() + (index == null ? 0 : 1);
    }

    void insertInto(Database database, String table, Workers workers) throws SQLException {
        try (PreparedStatement one = statement(database, table, 1);
                PreparedStatement many = statement(database, table, rowsPerStatement())) {
            List<Row> ready = List.of();
            for (int start = 0; start < layer.size() || !ready.isEmpty(); start += BATCH) {
                workers.report("Writing", Math.min(1, (double) start / layer.size()));
                List<Row> last = ready;
                int offset = start - BLOCK;
                ready = workers
                        .quiet()
                        .map(
                                "",
                                BLOCK + Math.max(0, Math.min(BATCH, layer.size() - start)),
                                BLOCK,
                                (from, to) -> from == 0
                                        ? store(last, one, many)
                                        : IntStream.range(offset + from, offset + to)
                                                .mapToObj(this::encode)
                                                .toList())
                        .stream()
                        .flatMap(List::stream)
                        .toList();
            }
        } catch (UncheckedSqlException e) {
            throw (SQLException) Objects.requireNonNull(e.getCause());
        }
    }

    /**
     * How many rows one INSERT takes. Several are faster, since each execution also updates the table's sequence;
     * SQLite allows 32,766 values in a statement.
     */
    private int rowsPerStatement() {
        return Integer.highestOneBit(Math.max(1, Math.min(64, 4096 / width())));
    }

    private PreparedStatement statement(Database database, String table, int rows) throws SQLException {
        String row = "(" + String.join(", ", Collections.nCopies(width(), "?")) + ")";
        return database.connection.prepareStatement("INSERT INTO " + Database.quote(table) + " VALUES "
                + String.join(", ", Collections.nCopies(rows, row)));
    }

    /** Carries a checked SQL exception out of a worker thread. */
    private static final class UncheckedSqlException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UncheckedSqlException(SQLException cause) {
            super(cause);
        }
    }

    private Row encode(int row) {
        long id = ids != null && ids.get(row) instanceof Number own ? own.longValue() : row + 1;
        @Nullable Object[] values = new Object[width()];
        values[0] = id;
        for (int c = 0; c < layer.columns().size(); c++) {
            Object value = layer.columns().get(c).get(row);
            values[c + 1] = value instanceof Number || value instanceof Boolean || value instanceof byte[]
                    ? value
                    : timestampColumns.get(c) ? TimeType.inUtc(Column.spell(value)) : Column.spell(value);
        }
        Geometry geometry = layer.geometry(row);
        if (geometry == null) {
            return new Row(id, values, null, false, false);
        }
        values[values.length - 1] = GeometryBlob.encode(geometry, srs);
        return new Row(
                id, values, geometry.getEnvelopeInternal(), GeometryBlob.hasZ(geometry), GeometryBlob.hasM(geometry));
    }

    /** Inserts a batch. It returns an empty list so that it can run as one of the tasks that encode and return rows. */
    private List<Row> store(List<Row> rows, PreparedStatement one, PreparedStatement many) {
        try {
            for (int first = 0, count; first < rows.size(); first += count) {
                count = rows.size() - first >= rowsPerStatement() ? rowsPerStatement() : 1;
                run(count == 1 ? one : many, rows.subList(first, first + count));
            }
            for (Row row : rows) {
                if (row.box != null && index != null) {
                    index.add(row.id, row.box);
                    extent.expandToInclude(row.box);
                    shapes++;
                    withZ += row.hasZ ? 1 : 0;
                    withM += row.hasM ? 1 : 0;
                }
            }

            return List.of();
        } catch (SQLException e) {
            throw new UncheckedSqlException(e);
        }
    }

    private static void run(PreparedStatement insert, List<Row> rows) throws SQLException {
        int parameter = 0;
        for (Row row : rows) {
            for (Object value : row.values) {
                insert.setObject(++parameter, value);
            }
        }
        insert.executeUpdate();
    }

    /** Whether the geometries have z values, in the codes of the standard: 0 for none, 1 for all and 2 for some. */
    int heights() {
        return presence(withZ);
    }

    int measures() {
        return presence(withM);
    }

    private int presence(int count) {
        return count == 0 ? 0 : count == shapes ? 1 : 2;
    }
}
