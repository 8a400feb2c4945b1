package io.moraine.formats.internal.geopackage;

import io.moraine.InputException;
import io.moraine.support.Workers;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.io.ParseException;

/** The rows of a table, read in one pass into columns. */
final class TableRows {
    /**
     * The most vertices to allocate in advance. The number of rows is estimated from their ids, which overstates it if
     * they have gaps.
     */
    private static final int MAX_RESERVED_VERTICES = 32_000_000;

    final int count;
    final BlobGeometries.Builder geometries;
    private final List<StoredValues> columns;

    /** {@code shape} is the index of the geometry column, or −1 if there is none. */
    TableRows(Path file, Database database, String table, List<String> names, int shape, Workers workers)
            throws SQLException {
        String from = " FROM " + Database.quote(table);
        // The row count is only estimated: counting would read the whole table again, and it only sizes an array and a
        // progress bar.
        boolean keyed = !database.run("SELECT 1 FROM pragma_table_list(?) WHERE type = 'table' AND NOT wr", table)
                .isEmpty();
        double rows = keyed
                ? Math.max(
                        1,
                        number(database, "SELECT max(_rowid_)" + from)
                                - number(database, "SELECT min(_rowid_)" + from)
                                + 1)
                : 1;
        double bytes = shape < 0
                ? 0
                : number(
                        database,
                        "SELECT avg(length(g)) FROM (SELECT " + Database.quote(names.get(shape)) + " AS g" + from
                                + " LIMIT 1000)");
        geometries = new BlobGeometries.Builder((int)
                Math.min(Math.min((double) file.toFile().length() / 16, MAX_RESERVED_VERTICES), bytes * rows / 16));
        columns = IntStream.range(0, names.size())
                .mapToObj(c -> new StoredValues())
                .toList();
        int row = 0;
        try (Statement statement = database.connection.createStatement();
                ResultSet result = statement.executeQuery(
                        "SELECT " + names.stream().map(Database::quote).collect(Collectors.joining(", ")) + from)) {
            for (; result.next(); row++) {
                if (row % 8192 == 0) {
                    workers.report("Reading", Math.min(1, row / rows));
                }
                read(result, row, shape);
            }
        } catch (ParseException | IllegalArgumentException e) {
            throw new InputException(
                    "Cannot read the geometry in row " + (row + 1) + " of " + file + ": " + e.getMessage() + ".", e);
        }
        count = row;
    }

    private static double number(Database database, String query) throws SQLException {
        return database.run(query).get(0)[0] instanceof Number number ? number.doubleValue() : 0;
    }

    private void read(ResultSet result, int row, int shape) throws SQLException, ParseException {
        for (int c = 0; c < columns.size(); c++) {
            Object value = result.getObject(c + 1);
            if (c == shape) {
                geometries.add(value instanceof byte[] blob ? blob : null);
            } else {
                columns.get(c).set(row, value);
            }
        }
    }

    StoredValues values(int column) {
        return columns.get(column);
    }
}
