package io.moraine.formats.internal.geopackage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.Reprojection;
import io.moraine.formats.internal.TimeType;
import io.moraine.formats.support.WriteReport;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.UniqueNames;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Writes a layer as a table of a GeoPackage, in place of any of that name. The other tables stay as they are. */
final class GeoPackageWriter {
    /** SQLite's limit on columns, less the primary key and the geometry. */
    private static final int MOST_FIELDS = 1998;

    private final Layer layer;
    private final String table;
    private final @Nullable Layer original;

    private final List<String> fields;
    private final WriteReport changes;

    /**
     * {@code original} is the table as it was read, if the features are to replace the table that they came from;
     * otherwise null.
     */
    GeoPackageWriter(Layer source, String table, @Nullable Layer original) {
        check(source);
        this.original = original;
        this.table = table;
        layer = Reprojection.eastFirst(keepsIds(source) ? source : Cells.withIds(source));
        var names = new UniqueNames();
        fields = layer.columns().stream()
                .map(column -> names.claim(column.name()))
                .toList();
        changes = new WriteReport(
                Map.copyOf(names.changed()),
                names.warnings("GeoPackage field names must differ by more than case, so some were changed"));
    }

    static void check(Layer layer) {
        if (layer.columns().size() > MOST_FIELDS) {
            throw new InputException("A GeoPackage layer holds at most " + Formatting.count(MOST_FIELDS, "field")
                    + ". Write a .geojson or .csv instead.");
        }
    }

    @Nullable
    Layer original() {
        return original;
    }

    String table() {
        return table;
    }

    /**
     * Returns the renamed fields and the warnings. They are known before writing, because a style needs the final
     * names.
     */
    WriteReport changes() {
        return changes;
    }

    /** Whether the layer's ids can serve as the table's primary key. */
    private static boolean keepsIds(Layer layer) {
        return layer.ids() != null && layer.ids().source() instanceof GeoPackageReader.Declared;
    }

    /** Writes the table. The caller commits. */
    void write(Database database, Workers workers) throws SQLException {
        if (database.isEmpty()) {
            database.run("PRAGMA application_id = 1196444487");
            database.run("PRAGMA user_version = 10300");
        }
        for (String statement : schema().strip().split(";\n", -1)) {
            database.run(statement);
        }
        // A layer that replaces its own source table keeps that table's description and metadata.
        List<@Nullable Object[]> listed = original == null
                ? List.of()
                : database.run(
                        "SELECT identifier, description, srs_id FROM gpkg_contents WHERE table_name = ? COLLATE NOCASE",
                        table);
        drop(database, table, listed.isEmpty());
        boolean undefined = !listed.isEmpty() && !layer.crs().isKnown() && Objects.equals(listed.get(0)[2], 0);
        create(database, undefined ? 0 : SpatialReferences.register(database, layer.crs()), workers);
        for (@Nullable Object[] old : listed) {
            database.run(
                    "UPDATE gpkg_contents SET identifier = ?, description = ? WHERE table_name = ?",
                    old[0],
                    old[1],
                    table);
        }
    }

    private static String schema() {
        try (InputStream in = Objects.requireNonNull(GeoPackageWriter.class.getResourceAsStream("schema.sql"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void drop(Database database, String table, boolean withMetadata) throws SQLException {
        for (@Nullable
        Object[] row : database.run(
                "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE", table)) {
            database.run("DROP TABLE IF EXISTS " + Database.quote("rtree_" + table + "_" + row[0]));
        }
        database.run("DROP TABLE IF EXISTS " + Database.quote(table));
        for (String registry : List.of(
                "gpkg_geometry_columns",
                "gpkg_extensions",
                "gpkg_ogr_contents",
                "gpkg_data_columns",
                "gpkg_metadata_reference",
                "gpkg_contents")) {
            if (database.hasTable(registry)
                    && (withMetadata || !registry.matches("gpkg_(data_columns|metadata_reference)"))) {
                database.run("DELETE FROM " + registry + " WHERE table_name = ? COLLATE NOCASE", table);
            }
        }
    }

    private void create(Database database, int srs, Workers workers) throws SQLException {
        List<String> definitions = new ArrayList<>();
        var timestampColumns = new BitSet();
        for (int c = 0; c < fields.size(); c++) {
            Column column = layer.columns().get(c);
            String type = sqlType(column, layer.size());
            definitions.add(Database.quote(fields.get(c)) + " " + type);
            timestampColumns.set(c, type.equals("DATETIME") && !(column.source() instanceof GeoPackageReader.Declared));
        }
        var taken = new UniqueNames();
        fields.forEach(taken::claim);
        Column ids = keepsIds(layer) ? layer.ids() : null;
        String key = taken.claim(ids == null ? "fid" : ids.source().name());
        definitions.add(0, Database.quote(key) + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
        Geometries geometries = layer.geometries();
        String shape =
                taken.claim(geometries == null || geometries.name().equals("the_geom") ? "geom" : geometries.name());
        String type = geometries == null
                        || !GeometryBlob.TYPES.contains(geometries.type().getSimpleName())
                ? "GEOMETRY"
                : geometries.type().getSimpleName().toUpperCase(Locale.ROOT);
        if (geometries != null) {
            definitions.add(Database.quote(shape) + " " + type);
        }
        database.run("CREATE TABLE " + Database.quote(table) + " (" + String.join(", ", definitions) + ")");

        SpatialIndex index = geometries == null ? null : new SpatialIndex(database, table, shape, layer.size());
        var rows = new RowInserter(layer, ids, timestampColumns, srs, index);
        rows.insertInto(database, table, workers);
        list(database, table, geometries == null ? null : srs, rows.extent);
        if (index != null) {
            index.finish(key, rows.extent);
            database.run(
                    "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, ?)",
                    table,
                    shape,
                    type,
                    srs,
                    rows.heights(),
                    rows.measures());
        }
    }

    /**
     * Registers a table in gpkg_contents. Its identifier must be unique but is optional, so it is left null if taken.
     */
    private static void list(Database database, String table, @Nullable Integer srs, Envelope extent)
            throws SQLException {
        boolean taken = !database.run("SELECT 1 FROM gpkg_contents WHERE identifier = ?", table)
                .isEmpty();
        database.run(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, ?, ?, ?)",
                table,
                srs == null ? "attributes" : "features",
                taken ? null : table,
                srs);
        if (!extent.isNull()) {
            database.run(
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                    extent.getMinX(),
                    extent.getMinY(),
                    extent.getMaxX(),
                    extent.getMaxY(),
                    table);
        }
    }

    private static String sqlType(Column column, int rows) {
        if (column.source() instanceof GeoPackageReader.Declared declared
                && declared.sqlType().matches("[A-Z]+(\\(\\d+\\))?")) {
            return declared.sqlType();
        }
        Class<?> type = column.type();
        if (column.isNumeric()) {
            return type == Long.class ? "INTEGER" : type == Integer.class || type == Short.class ? "MEDIUMINT" : "REAL";
        }
        return switch (TimeType.of(column, rows)) {
            case DATES -> "DATE";
            case LOCAL, ZONED ->
                IntStream.range(0, rows).mapToObj(column::text).allMatch(TimeType::fitsUtc) ? "DATETIME" : "TEXT";
            case NONE -> type == Boolean.class ? "BOOLEAN" : type == byte[].class ? "BLOB" : "TEXT";
        };
    }
}
