package io.moraine.formats.internal.geopackage;

import io.moraine.InputException;
import io.moraine.formats.internal.ForeignFormats;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteErrorCode;

/** Reads one table of a GeoPackage. */
final class GeoPackageReader {
    /** A column with the SQL type that it was declared as. */
    record Declared(@Override String name, String sqlType, @Override Class<?> type, StoredValues values)
            implements Column {
        @Override
        public double typedNumber(int row) {
            return values.number(row);
        }

        @Override
        public double number(int row) {
            return isNumeric() ? values.number(row) : Double.NaN;
        }

        @Override
        public boolean mayHoldTimes() {
            return sqlType.startsWith("DATE");
        }

        @Override
        public @Nullable Object get(int row) {
            Object value = values.get(row);
            if (!(value instanceof Number number) || type == byte[].class) {
                return value;
            }
            if (type == Boolean.class) {
                return number.intValue() != 0;
            }
            return type == Long.class
                    ? (Object) number.longValue()
                    : type == Double.class ? (Object) number.doubleValue() : Column.spell(value);
        }
    }

    private GeoPackageReader() {}

    static Layer read(Path file, ReadSettings settings) {
        try (var database = Database.forReading(file, settings.workers().progress())) {
            List<String> tables = new ArrayList<>();
            for (String kind : List.of("features", "attributes")) {
                if (tables.isEmpty() || settings.layer() != null) {
                    database.run("SELECT table_name FROM gpkg_contents WHERE data_type = ?", kind)
                            .forEach(row -> tables.add(String.valueOf(row[0])));
                }
            }
            if (tables.isEmpty() && !database.run("SELECT 1 FROM gpkg_contents").isEmpty()) {
                throw ForeignFormats.raster(file);
            }
            return read(file, database, settings.choose(file, tables), settings);
        } catch (SQLException e) {
            throw unreadable(file, e);
        }
    }

    static InputException unreadable(Path file, SQLException failure) {
        if (Database.is(failure, SQLiteErrorCode.SQLITE_READONLY)
                || Database.is(failure, SQLiteErrorCode.SQLITE_CANTOPEN)) {
            return new InputException(
                    "Cannot open " + file
                            + (Database.hasLog(file)
                                    ? ": another program left changes unfinished, and undoing them needs leave to write the file and its directory. Open it once as a user who has that."
                                    : ": permission denied."),
                    failure);
        }
        return new InputException(file + " is damaged, or not a GeoPackage: " + failure.getMessage(), failure);
    }

    /** Whether a table still has the rows that were read from it. */
    static boolean isUnchanged(Path file, Database database, Layer before) throws SQLException {
        if (!database.hasTable(before.name())) {
            return false;
        }
        Layer now = read(file, database, before.name(), ReadSettings.NONE.with(next -> next.crs = Crs.UNKNOWN));
        return now.size() == before.size()
                && now.columns().stream()
                        .map(Column::name)
                        .toList()
                        .equals(before.columns().stream().map(Column::name).toList())
                && IntStream.range(0, now.size())
                        .allMatch(row -> values(now, row).equals(values(before, row)));
    }

    private static List<@Nullable Object> values(Layer layer, int row) {
        List<@Nullable Object> values = new ArrayList<>();
        Stream.concat(Stream.ofNullable(layer.ids()), layer.columns().stream())
                .forEach(column -> values.add(column.text(row)));
        Geometry geometry = layer.geometry(row);
        values.add(geometry == null ? null : ByteBuffer.wrap(GeometryBlob.encode(geometry, 0)));
        return values;
    }

    private static Layer read(Path file, Database database, String table, ReadSettings settings) throws SQLException {
        List<@Nullable Object[]> spatial = !database.hasTable("gpkg_geometry_columns")
                ? List.of()
                : database.run(
                        "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE",
                        table);
        List<@Nullable Object[]> fields =
                database.run("SELECT name, upper(type), pk FROM pragma_table_xinfo(?) WHERE hidden <> 1", table);
        List<String> names =
                fields.stream().map(field -> String.valueOf(field[0])).toList();
        int shape = IntStream.range(0, names.size())
                .filter(c -> !spatial.isEmpty() && names.get(c).equalsIgnoreCase(String.valueOf(spatial.get(0)[0])))
                .findFirst()
                .orElse(-1);
        var rows = new TableRows(file, database, table, names, shape, settings.workers());
        List<Column> columns = new ArrayList<>();
        Geometries geometries = null;
        Column ids = null;
        for (int c = 0; c < fields.size(); c++) {
            String name = names.get(c);
            String sqlType = String.valueOf(fields.get(c)[1]);
            if (c == shape) {
                geometries = rows.geometries.build(name);
            } else if (Objects.equals(fields.get(c)[2], 1) && sqlType.equals("INTEGER")) {
                ids = new Declared(name, sqlType, Long.class, rows.values(c));
            } else {
                columns.add(new Declared(name, sqlType, type(sqlType, rows.values(c)), rows.values(c)));
            }
        }
        List<String> warnings = new ArrayList<>();
        Crs crs = spatial.isEmpty() || settings.crs() != null
                ? Crs.UNKNOWN
                : SpatialReferences.read(database, spatial.get(0)[1], file, warnings);
        return new Layer(new Layer.Origin(table, warnings, null), rows.count, columns, geometries, crs, ids);
    }

    /**
     * Returns the Java type of a column. SQLite does not enforce declared types, so the stored values overrule them.
     */
    private static Class<?> type(String sqlType, StoredValues values) {
        if (sqlType.startsWith("BLOB")) {
            return byte[].class;
        }
        if (sqlType.matches("(TEXT|DATE).*") || !values.areNumbers()) {
            return String.class;
        }
        if (sqlType.equals("BOOLEAN")) {
            return Boolean.class;
        }
        return sqlType.contains("INT") && !values.hasReals() ? Long.class : Double.class;
    }
}
