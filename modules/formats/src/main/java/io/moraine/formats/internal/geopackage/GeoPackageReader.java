package io.moraine.formats.internal.geopackage;

import io.moraine.InputException;
import io.moraine.formats.internal.Hints;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Crs;
import io.moraine.layer.spi.Geometries;
import io.moraine.layer.spi.Layer;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;

/** Reads one table of a GeoPackage. */
final class GeoPackageReader {
    /** A column with the SQL type that it was declared as. */
    record Declared(
            @Override String name, String sqlType, @Override Class<?> type, List<@Nullable Object[]> rows, int index)
            implements Column {
        @Override
        public double typedNumber(int row) {
            return rows.get(row)[index] instanceof Number number ? number.doubleValue() : Double.NaN;
        }

        @Override
        public boolean mayHoldTimes() {
            return sqlType.startsWith("DATE");
        }

        @Override
        public @Nullable Object get(int row) {
            Object value = rows.get(row)[index];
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

    static Layer read(Path file, Hints hints) {
        try (var database = new Database(file, true)) {
            List<String> tables = new ArrayList<>();
            for (String kind : List.of("features", "attributes")) {
                if (tables.isEmpty() || hints.layer() != null) {
                    database.run("SELECT table_name FROM gpkg_contents WHERE data_type = ?", kind)
                            .forEach(row -> tables.add(String.valueOf(row[0])));
                }
            }
            return read(file, database, hints.choose(file, tables));
        } catch (SQLException e) {
            throw new InputException(file + " is damaged, or not a GeoPackage: " + e.getMessage(), e);
        }
    }

    private static Layer read(Path file, Database database, String table) throws SQLException {
        List<@Nullable Object[]> spatial = !database.hasTable("gpkg_geometry_columns")
                ? List.of()
                : database.run(
                        "SELECT column_name, definition, organization, organization_coordsys_id, srs_id FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE table_name = ? COLLATE NOCASE",
                        table);
        List<@Nullable Object[]> fields =
                database.run("SELECT name, upper(type), pk FROM pragma_table_xinfo(?) WHERE hidden <> 1", table);
        List<@Nullable Object[]> rows = database.run("SELECT "
                + fields.stream()
                        .map(field -> Database.quote(String.valueOf(field[0])))
                        .collect(Collectors.joining(", "))
                + " FROM " + Database.quote(table));
        List<Column> columns = new ArrayList<>();
        Geometries geometries = null;
        Column ids = null;
        for (int c = 0; c < fields.size(); c++) {
            String name = String.valueOf(fields.get(c)[0]);
            String sqlType = String.valueOf(fields.get(c)[1]);
            if (!spatial.isEmpty() && name.equalsIgnoreCase(String.valueOf(spatial.get(0)[0]))) {
                geometries = Geometries.of(name, geometries(file, rows, c));
            } else if (Objects.equals(fields.get(c)[2], 1) && sqlType.equals("INTEGER")) {
                ids = new Declared(name, sqlType, Long.class, rows, c);
            } else {
                columns.add(new Declared(name, sqlType, type(sqlType, rows, c), rows, c));
            }
        }
        return new Layer(
                new Layer.Origin(table),
                rows.size(),
                columns,
                geometries,
                spatial.isEmpty() ? Crs.UNKNOWN : crs(spatial.get(0)),
                ids);
    }

    /** SQLite lets any cell hold anything, so the values have the last word. */
    private static Class<?> type(String sqlType, List<@Nullable Object[]> rows, int c) {
        if (sqlType.startsWith("BLOB")) {
            return byte[].class;
        }
        if (sqlType.matches("(TEXT|DATE).*")
                || rows.stream().anyMatch(row -> row[c] != null && !(row[c] instanceof Number))) {
            return String.class;
        }
        if (sqlType.equals("BOOLEAN")) {
            return Boolean.class;
        }
        return sqlType.contains("INT") && rows.stream().noneMatch(row -> row[c] instanceof Double)
                ? Long.class
                : Double.class;
    }

    private static Crs crs(@Nullable Object[] system) {
        String code = "EPSG".equalsIgnoreCase(String.valueOf(system[2])) ? "EPSG:" + system[3] : null;
        Crs crs = Crs.ofWkt(String.valueOf(system[1]), code);
        return system[4] instanceof Number id && id.intValue() <= 0
                ? Crs.UNKNOWN
                : crs.isKnown() ? crs : code != null ? Crs.parse(code) : Crs.UNKNOWN;
    }

    private static List<@Nullable Geometry> geometries(Path file, List<@Nullable Object[]> rows, int c) {
        List<@Nullable Geometry> geometries = new ArrayList<>();
        for (@Nullable Object[] row : rows) {
            try {
                geometries.add(row[c] instanceof byte[] blob ? GeometryBlob.decode(blob) : null);
            } catch (ParseException | IllegalArgumentException e) {
                throw new InputException(
                        "Cannot read the geometry in row " + (geometries.size() + 1) + " of " + file + ": "
                                + e.getMessage() + ".",
                        e);
            }
            row[c] = null;
        }
        return geometries;
    }
}
