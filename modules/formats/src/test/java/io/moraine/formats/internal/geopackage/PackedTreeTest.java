package io.moraine.formats.internal.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/** SQLite judges the tree: by its own check, by a search, and by changing it. */
class PackedTreeTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 51, 52, 2601, 2602, 9000})
    void sqliteAcceptsSearchesAndEditsIt(int count) throws SQLException {
        var random = new Random(count);
        Map<Long, Envelope> boxes = new TreeMap<>();
        var tree = new PackedTree(count);
        for (long id = -3; boxes.size() < count; id += random.nextInt(20) == 0 ? 5_000_000_000L : 1) {
            double x = random.nextDouble(-100, 100);
            double y = random.nextDouble(-50, 50);
            boxes.put(id, new Envelope(x, x + random.nextDouble(), y, y));
            tree.add(id, boxes.get(id));
        }
        try (var database = Database.scratch(directory.resolve("tree.db"))) {
            database.run("CREATE VIRTUAL TABLE t USING rtree(id, minx, maxx, miny, maxy)");
            tree.write(database, "t", new Envelope(-100, 101, -50, 50));
            database.commit();
        }
        try (var database = Database.scratch(directory.resolve("tree.db"))) {
            assertThat(database.run("SELECT rtreecheck('t'), count(*) FROM t").get(0))
                    .containsExactly("ok", count);
            for (long id : boxes.keySet().stream().limit(60).toList()) {
                Envelope box = boxes.get(id);
                assertThat(database.run(
                                "SELECT id FROM t WHERE minx <= ? AND maxx >= ? AND miny <= ?3 AND maxy >= ?3",
                                box.getMinX(),
                                box.getMaxX(),
                                box.getMinY()))
                        .map(row -> ((Number) row[0]).longValue())
                        .containsExactly(id);
            }
            database.run("DELETE FROM t WHERE id % 3 = 0");
            database.run("INSERT INTO t VALUES (-9, 0, 1, 0, 1)");
            assertThat(database.run("SELECT rtreecheck('t')").get(0)).containsExactly("ok");
        }
    }
}
