package io.moraine.formats.internal.geopackage;

import java.sql.SQLException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * The R-tree of a table, as version 1.3 of the standard has it, with the triggers by which other programs keep it
 * current.
 */
final class SpatialIndex {
    private final Database database;
    private final String table;
    private final String column;
    private final String name;
    private final PackedTree tree;

    SpatialIndex(Database database, String table, String column, int rows) throws SQLException {
        this.database = database;
        this.table = table;
        this.column = column;
        name = "rtree_" + table + "_" + column;
        database.run("CREATE VIRTUAL TABLE " + Database.quote(name) + " USING rtree(id, minx, maxx, miny, maxy)");
        tree = new PackedTree(rows);
    }

    void add(long id, Envelope box) {
        if (!box.isNull() && !Double.isNaN(box.getMinX() + box.getMinY())) {
            tree.add(id, box);
        }
    }

    /**
     * Completes the index and creates its triggers. They call functions that plain SQLite lacks, so this must follow
     * the last insert.
     */
    void finish(String key, Envelope extent) throws SQLException {
        tree.write(database, name, extent);
        Extension.RTREE.register(database, table, column);
        String id = Database.quote(key);
        String shape = "NEW." + Database.quote(column);
        String on = " ON " + Database.quote(table) + " WHEN ";
        String ofShape = "UPDATE OF " + Database.quote(column) + on + "OLD." + id + " = NEW." + id + " AND ";
        String ofId = "UPDATE" + on + "OLD." + id + " != NEW." + id + " AND ";
        String present = "(" + shape + " NOT NULL AND NOT ST_IsEmpty(" + shape + "))";
        String absent = "(" + shape + " IS NULL OR ST_IsEmpty(" + shape + "))";
        String put = "INSERT OR REPLACE INTO " + Database.quote(name) + " VALUES (NEW." + id
                + Stream.of("MinX", "MaxX", "MinY", "MaxY")
                        .map(bound -> ", ST_" + bound + "(" + shape + ")")
                        .collect(Collectors.joining())
                + ");";
        String remove = "DELETE FROM " + Database.quote(name) + " WHERE id = OLD." + id + ";";
        trigger("insert", "INSERT" + on + present, put);
        trigger("update1", ofShape + present, put);
        trigger("update2", ofShape + absent, remove);
        trigger("update3", ofId + present, remove + put);
        trigger("update4", ofId + absent, remove + remove.replace("= OLD.", "= NEW."));
        trigger("delete", "DELETE" + on + "OLD." + Database.quote(column) + " NOT NULL", remove);
    }

    private void trigger(String suffix, String event, String action) throws SQLException {
        database.run("CREATE TRIGGER " + Database.quote(name + "_" + suffix) + " AFTER " + event + " BEGIN " + action
                + " END");
    }
}
