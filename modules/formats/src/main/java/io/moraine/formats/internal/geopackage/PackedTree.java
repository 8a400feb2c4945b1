package io.moraine.formats.internal.geopackage;

import io.moraine.support.Workers;
import io.moraine.weights.support.HilbertOrder;
import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Fills an empty R-tree of SQLite's at once, with nodes packed along a Hilbert curve, by writing the three tables that
 * hold it. Inserting the boxes one by one takes ten times as long.
 *
 * <p>A node is its depth (in the root alone) and its count of cells in two bytes each, then the cells: an id in eight
 * bytes and minX, maxX, minY, maxY as floats, all big-endian.
 */
final class PackedTree {
    private static final int CELL = 24;

    private static final int ROWS_AT_ONCE = 65_536;

    private final long[] ids;
    private final float[] boxes;
    private int count;

    PackedTree(int most) {
        ids = new long[most];
        boxes = new float[4 * most];
    }

    /** Adds a feature's box. The tree stores floats, so the box is rounded outward. */
    void add(long id, Envelope box) {
        double[] bounds = {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()};
        for (int k = 0; k < 4; k += 2) {
            float low = (float) bounds[k];
            float high = (float) bounds[k + 1];
            boxes[4 * count + k] = low > bounds[k] ? Math.nextDown(low) : low;
            boxes[4 * count + k + 1] = high < bounds[k + 1] ? Math.nextUp(high) : high;
        }
        ids[count++] = id;
    }

    private double centre(int low) {
        return boxes[low] / 2.0 + boxes[low + 1] / 2.0;
    }

    private Envelope box(int cell) {
        return new Envelope(boxes[4 * cell], boxes[4 * cell + 1], boxes[4 * cell + 2], boxes[4 * cell + 3]);
    }

    void write(Database database, String name, Envelope extent) throws SQLException {
        String nodes = Database.quote(name + "_node");
        int size = ((byte[]) Objects.requireNonNull(
                        database.run("SELECT data FROM " + nodes).get(0)[0]))
                .length;
        int most = (size - 4) / CELL;
        PackedTree level = this;
        int[] order = HilbertOrder.of(
                count,
                cell -> centre(4 * cell),
                cell -> centre(4 * cell + 2),
                extent,
                Workers.all().nested());
        long next = 2;
        try (PreparedStatement insert =
                database.connection.prepareStatement("INSERT OR REPLACE INTO " + nodes + " VALUES (?, ?)")) {
            for (int depth = 0; level.count > (depth == 0 ? 0 : 1); depth++) {
                var parents = new PackedTree((level.count + most - 1) / most);
                long[] owners = new long[level.count];
                for (int p = 0, many = parents.ids.length; p < many; p++) {
                    long node = many == 1 ? 1 : next++;
                    int[] cells = Arrays.copyOfRange(
                            order, (int) ((long) level.count * p / many), (int) (level.count * (p + 1L) / many));
                    var all = new Envelope();
                    for (int cell : cells) {
                        owners[cell] = node;
                        all.expandToInclude(level.box(cell));
                    }
                    parents.add(node, all);
                    insert.setLong(1, node);
                    insert.setBytes(2, level.node(cells, many == 1 ? depth : 0, size));
                    insert.executeUpdate();
                }
                level.list(database, name + (depth == 0 ? "_rowid" : "_parent"), owners);
                level = parents;
                order = IntStream.range(0, level.count).toArray();
            }
        }
    }

    private byte[] node(int[] cells, int depth, int size) {
        ByteBuffer node = ByteBuffer.allocate(size).putShort((short) depth).putShort((short) cells.length);
        for (int cell : cells) {
            node.putLong(ids[cell]);
            for (int k = 0; k < 4; k++) {
                node.putFloat(boxes[4 * cell + k]);
            }
        }
        return node.array();
    }

    /**
     * Writes the table that maps each cell to its node. A run of consecutive ids is passed as one array, which saves a
     * call for each id.
     */
    private void list(Database database, String table, long[] owners) throws SQLException {
        try (PreparedStatement insert = database.connection.prepareStatement(
                "INSERT INTO " + Database.quote(table) + " SELECT ? + key, value FROM json_each(?)")) {
            int to;
            for (int from = 0; from < count; from = to) {
                to = from + 1;
                while (to < count && to - from < ROWS_AT_ONCE && ids[to] == ids[to - 1] + 1) {
                    to++;
                }
                insert.setLong(1, ids[from]);
                insert.setString(2, Arrays.toString(Arrays.copyOfRange(owners, from, to)));
                insert.executeUpdate();
            }
        }
    }
}
