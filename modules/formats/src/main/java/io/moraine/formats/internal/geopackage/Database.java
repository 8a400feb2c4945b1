package io.moraine.formats.internal.geopackage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** An SQLite file, with values always bound and names always quoted. */
final class Database implements AutoCloseable {
    final Connection connection;

    Database(Path file, boolean readOnly) throws SQLException {
        var config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        config.setGetGeneratedKeys(false);
        // The driver locks already, and SQLite would do so again for every cell.
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        if (!readOnly) {
            // The file is a private copy that is thrown away on failure, so it needs no journal.
            config.setJournalMode(SQLiteConfig.JournalMode.OFF);
            config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
            // A new file gets larger pages, which take fewer writes.
            config.setPageSize(16_384);
        }
        // A reader of a file in WAL mode would leave a log behind, which looks like another program's. Without a log,
        // all is in the file.
        boolean alone = readOnly
                && !Files.exists(file.resolveSibling(file.getFileName() + "-wal"))
                && !Files.exists(file.resolveSibling(file.getFileName() + "-journal"));
        connection =
                config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri() + (alone ? "?immutable=1" : ""));
    }

    static String quote(String name) {
        return "\"" + name.replace("\"", "\"\"") + "\"";
    }

    /** Runs a statement, and returns its rows if it has any. */
    List<@Nullable Object[]> run(String sql, @Nullable Object... parameters) throws SQLException {
        List<@Nullable Object[]> rows = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int p = 0; p < parameters.length; p++) {
                statement.setObject(p + 1, parameters[p]);
            }
            if (statement.execute()) {
                try (ResultSet result = statement.getResultSet()) {
                    int width = result.getMetaData().getColumnCount();
                    while (result.next()) {
                        @Nullable Object[] row = new Object[width];
                        for (int c = 0; c < width; c++) {
                            row[c] = result.getObject(c + 1);
                        }
                        rows.add(row);
                    }
                }
            }
        }
        return rows;
    }

    boolean hasTable(String name) throws SQLException {
        return !run("SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE", name)
                .isEmpty();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
