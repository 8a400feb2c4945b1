package io.moraine.formats.internal.geopackage;

import java.sql.SQLException;

/** The extensions of the GeoPackage standard that the writer uses. Each use must be registered in the file. */
enum Extension {
    RTREE("gpkg_rtree_index", "extension_rtree", "write-only"),
    CRS_WKT("gpkg_crs_wkt", "extension_crs_wkt", "read-write");

    private final String name;
    private final String section;
    private final String scope;

    Extension(String name, String section, String scope) {
        this.name = name;
        this.section = section;
        this.scope = scope;
    }

    void register(Database database, String table, String column) throws SQLException {
        database.run(
                "CREATE TABLE IF NOT EXISTS gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL, CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name))");
        database.run(
                "INSERT INTO gpkg_extensions VALUES (?, ?, ?, ?, ?)",
                table,
                column,
                name,
                "http://www.geopackage.org/spec120/#" + section,
                scope);
    }
}
