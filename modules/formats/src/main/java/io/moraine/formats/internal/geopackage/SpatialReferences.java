package io.moraine.formats.internal.geopackage;

import io.moraine.layer.support.Crs;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of a GeoPackage's coordinate systems. Version 2 of well-known text has a column of its own. */
final class SpatialReferences {
    private static final int FIRST_CUSTOM_ID = 100_000;
    private static final String WKT_2 = "definition_12_063";
    private static final String UNDEFINED = "undefined";

    private SpatialReferences() {}

    private static boolean holdsWkt2(Database database) throws SQLException {
        return !database.run("SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = ?", WKT_2)
                .isEmpty();
    }

    /**
     * Reads the system with an id, from either version of well-known text. One that cannot be understood gives a
     * warning.
     */
    static Crs read(Database database, @Nullable Object id, Path file, List<String> warnings) throws SQLException {
        List<@Nullable Object[]> found = database.run(
                "SELECT upper(organization), organization_coordsys_id, definition, "
                        + (holdsWkt2(database) ? WKT_2 : "NULL") + " FROM gpkg_spatial_ref_sys WHERE srs_id = ?",
                id);
        if (id instanceof Number number && number.intValue() <= 0) {
            return Crs.UNKNOWN;
        }
        for (@Nullable Object[] row : found) {
            String code = row[0] + ":" + row[1];
            for (Object text : Arrays.asList(row[2], row[3])) {
                Crs crs = Crs.ofWkt(String.valueOf(text), code.startsWith("EPSG:") ? code : null);
                if (crs.isWellFormed()) {
                    return crs.isKnown() ? crs : Crs.UNKNOWN;
                }
            }
            if (code.matches("(EPSG|ESRI):\\d+")) {
                return Crs.parse(code);
            }
        }
        warnings.add(file + " does not define its CRS " + id
                + " in a form that can be read, so the CRS is unknown. Name it with {--crs}.");
        return Crs.UNKNOWN;
    }

    /** The id of a system, which is added if the file lacks it. */
    static int register(Database database, Crs crs) throws SQLException {
        if (!crs.isKnown()) {
            return -1;
        }
        if (crs.isWkt2() && !holdsWkt2(database)) {
            database.run("ALTER TABLE gpkg_spatial_ref_sys ADD " + WKT_2 + " TEXT NOT NULL DEFAULT 'undefined'");
            Extension.CRS_WKT.register(database, "gpkg_spatial_ref_sys", WKT_2);
        }
        String code = crs.code();
        Integer epsg = code == null ? null : Integer.valueOf(code.substring(code.indexOf(':') + 1));
        List<@Nullable Object[]> known = database.run(
                "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE (upper(organization) = 'EPSG' AND organization_coordsys_id = ?) OR "
                        + (crs.isWkt2() ? WKT_2 : "definition") + " = ?",
                epsg,
                crs.wkt());
        return known.isEmpty() ? insert(database, crs, epsg) : first(known);
    }

    private static int insert(Database database, Crs crs, @Nullable Integer epsg) throws SQLException {
        int id = first(database.run(
                "SELECT CASE WHEN ?1 IS NULL OR ?1 IN (SELECT srs_id FROM gpkg_spatial_ref_sys) THEN max(?2, max(srs_id) + 1) ELSE ?1 END FROM gpkg_spatial_ref_sys",
                epsg,
                FIRST_CUSTOM_ID));
        List<@Nullable Object> values = new ArrayList<>(Arrays.asList(
                crs.name(),
                id,
                epsg == null ? "NONE" : "EPSG",
                epsg == null ? id : epsg,
                crs.isWkt2() ? UNDEFINED : crs.wkt()));
        if (holdsWkt2(database)) {
            values.add(crs.isWkt2() ? crs.wkt() : UNDEFINED);
        }
        database.run(
                "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition"
                        + (holdsWkt2(database) ? ", " + WKT_2 + ") VALUES (?, " : ") VALUES (") + "?, ?, ?, ?, ?)",
                values.toArray());
        return id;
    }

    private static int first(List<@Nullable Object[]> rows) {
        return Integer.parseInt(String.valueOf(rows.get(0)[0]));
    }
}
